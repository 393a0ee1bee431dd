using System.Diagnostics;
using Kronecker.Certificates;
using Kronecker.Polynomials;

namespace Kronecker.Tests;

/// <summary>Other systems check proofs in steps, and refuse one in which any step is false.</summary>
public class StepsExportTests
{
    private static readonly Dictionary<string, Func<Certificate>> Makers = new()
    {
        ["a circuit"] = CircuitProof,
        ["a trace"] = () => Prove("Z", "S,Z,fun", "1 - 2S, 64S, Z*fun - S", "Z*fun + 1"),
        ["fractions"] = () => Prove("Q", "x,y", "3x - 1, x*y - 5/7", "y/2 - 15/14"),
        ["a local ring"] = () => Prove("Z_(3)", "x", "2x + 4, 5x^2", "x/2 + 1"),
        ["a number ring"] = () => Prove("Z[i]/(i^2+1)", "x", "i*x - 1, x + 1", "2"),
        ["a number field"] = () => Prove("Q[i]/(i^2+1)", "x", "i*x - 1, x + 1/2", "i"),
        ["a finite field"] = () => Prove("GF(3)[a]/(a^2+1)", "x", "a*x - 1, x + 1", "a"),
        ["a module"] = ModuleProof,
        ["cofactors"] = () => Forcing.Ideal("Z/4", "x", "2x + 1").Bezout().Certify(),
    };

    public static TheoryData<string> Proofs => [.. Makers.Keys];

    [Needs("coqc")]
    [Trait("Category", "SlowProver")]
    [MemberData(nameof(Proofs))]
    public void Coq_accepts_the_proof_and_no_false_one(string name)
    {
        Certificate proof = Makers[name]();

        Assert.Equal((0, ""), Run(proof.Export(ProofFormat.Coq), "coqc", "-w", "none"));
        (int status, string output) = Run(Falsified(proof).Export(ProofFormat.Coq), "coqc");
        Assert.Equal(1, status);
        Assert.Contains("not a valid ring equation", output);
    }

    [Needs("Singular")]
    [MemberData(nameof(Proofs))]
    public void Singular_accepts_the_proof_and_no_false_one(string name)
    {
        string Verdict(Certificate proof) =>
            Run(proof.Export(ProofFormat.Singular), "Singular", "-q", "--no-rc").Output;

        Assert.Equal(("proved", "failed"), (Verdict(Makers[name]()), Verdict(Falsified(Makers[name]()))));
    }

    [Needs("z3")]
    [MemberData(nameof(Proofs))]
    public void Z3_accepts_the_proof_and_no_false_one(string name)
    {
        string Verdict(Certificate proof) => Run(proof.Export(ProofFormat.SmtLib), "z3", "-T:60").Output;

        Assert.Equal(("unsat", "sat"), (Verdict(Makers[name]()), Verdict(Falsified(Makers[name]()))));
    }

    [Fact]
    public void Lean_gets_one_step_at_a_time() => Assert.Equal(
        """
        import Mathlib.Tactic

        example {Rng : Type*} [CommRing Rng] (a : Rng)
            (hyp_1 : (a^2 - a : Rng) = 0)
            : (a^3 - a^2 : Rng) = 0 := by
          obtain ⟨t, step_2⟩ : ∃ t : Rng, t - (-a + 1 : Rng) = 0 := ⟨_, sub_self _⟩
          have step_3 : (a*t : Rng) = 0 := by linear_combination (a : Rng) * step_2 + (-1 : Rng) * hyp_1
          linear_combination (-a : Rng) * step_3 + (a^2 : Rng) * step_2

        """,
        SmallProof().Export(ProofFormat.Lean));

    [Theory]
    [InlineData(ProofFormat.LpacInput, "6 a-a;\n")]
    [InlineData(ProofFormat.LpacProof, "3 = t, -a+1;\n4 % 3 *(-a), a*t;\n5 % 4 *(-a) + 3 *(-a), 0;\n")]
    [InlineData(ProofFormat.LpacTarget, "0;\n")]
    public void Lpac_takes_squares_for_granted(ProofFormat file, string text) =>
        Assert.Equal(text, SmallProof().Export(file));

    [Theory]
    [InlineData("Z", "x^2 - x, x*y", "'y' is not seen to be one")]
    [InlineData("Q", "x^2 - x, y^2 - y, x*y", "over Z, Z/n or GF(p)")]
    public void Lpac_refuses_what_it_cannot_state(string coefficients, string generators, string cause)
    {
        Certificate proof = Prove(coefficients, "x,y", generators, "x*y");

        var refusal = Assert.Throws<InvalidOperationException>(() => proof.Export(ProofFormat.LpacProof));
        Assert.Contains(cause, refusal.Message);
    }

    private static Certificate Prove(string coefficients, string variables, string generators, string target)
    {
        Ideal<Polynomial> ideal = Forcing.Ideal(coefficients, variables, generators);
        return ideal.Prove(ideal.Ring.Parse(target));
    }

    private static Certificate CircuitProof()
    {
        Schematic circuit = new();
        string[] x = circuit.Inputs("x", 4);
        string[] y = circuit.Inputs("y", 4);
        string[] sum = circuit.Add(x, y, Adder.KoggeStone);
        string claim = $"{Schematic.Number(sum)} - {Schematic.Number(x)} - {Schematic.Number(y)}";
        Ideal<Polynomial> ideal = circuit.Ideal("Z/16");
        Certificate proof = ideal.Prove(ideal.Ring.Parse(claim));
        Assert.Contains(proof.Claim.Derivation!.Steps, step => step is Definition);
        return proof;
    }

    private static Certificate ModuleProof()
    {
        var ring = PolynomialRing.Create("Z/6", "x,y");
        PolynomialVector<Polynomial> Vector(string text) => ring.Vector([.. ring.ParseList(text)]);
        return ring.Span(2, [Vector("x, 2"), Vector("y, 3")]).Prove(Vector("0, 2y + 3x"));
    }

    private static Certificate SmallProof()
    {
        var ring = PolynomialRing.Create("Z", "a");
        PolynomialRing wider = Derivation.Extend(ring, ["t"]);
        PolynomialValue Value(string text) => wider.Parse(text).Value;
        Lemma last = new([Value("a^3 - a^2")], [new(2, Value("-a")), new(1, Value("a^2"))]);
        ProofStep[] steps =
        [
            new Definition(1, Value("1 - a")),
            new Lemma([Value("a*t")], [new(1, Value("a")), new(0, Value("-1"))]),
            last,
        ];
        Certificate proof = new(new Claim(ring, [[Value("a^2 - a")]], last.Value, [], null)
        {
            Derivation = new Derivation(wider, steps),
        });
        Assert.True(proof.Verify().IsValid);
        return proof;
    }

    /// <summary>The proof with 1 added to its first lemma, which is the target if there is no other.</summary>
    private static Certificate Falsified(Certificate proof)
    {
        Claim claim = proof.Claim;
        VectorValue Raised(VectorValue value) => value.Map(entry => claim.Ring.Arithmetic.Add(entry, TermList.One));
        if (claim.Derivation is not { } derivation)
        {
            return new Certificate(claim with { Target = Raised(claim.Target) });
        }

        ProofStep[] steps = [.. derivation.Steps];
        int first = Array.FindIndex(steps, step => step is Lemma);
        steps[first] = (Lemma)steps[first] with { Value = Raised(((Lemma)steps[first]).Value) };
        return new Certificate(
            claim with { Target = ((Lemma)steps[^1]).Value, Derivation = derivation with { Steps = steps } });
    }

    private static (int Status, string Output) Run(string script, string program, params string[] arguments)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        File.WriteAllText(Path.Combine(folder.FullName, "Proof.v"), script);
        ProcessStartInfo start = new(program, [.. arguments, "Proof.v"])
        {
            WorkingDirectory = folder.FullName,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process process = Process.Start(start)!;
        process.StandardInput.Close();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd() + errors.Result;
        process.WaitForExit();
        folder.Delete(recursive: true);
        return (process.ExitCode, output.Trim());
    }
}
