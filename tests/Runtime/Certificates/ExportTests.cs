using System.Diagnostics;

namespace Kronecker.Tests;

public class ExportTests
{
    private const string Awkward = "ring,and,λ,o1,x,x2,E,a_b,fun";

    public static TheoryData<string, string, string, string> Proofs => new()
    {
        { "Z", "x", "1 - 2x, 1024x", "1" },
        { "Z", Awkward, "ring*and - λ, o1^2 + 3000000000*x2, x - E*a_b*fun",
            "(ring*and - λ)*x + (o1^2 + 3000000000*x2)*3000000000 - x + E*a_b*fun" },
        { "Q", "x,y", "3x - 1, x*y - 5/7", "y - 15/7" },
        { "Z/2^32", "x", "1 + 2x", "1" },
        { "GF(7)", "", "3", "1" },
        { "Z_(3)", "x", "2x + 4", "x + 2" },
        { "O(Q[φ]/(φ^2-5))", "x", "(1+φ)/2*x - 1, x", "φ" },
        { "Q[i]/(i^2+1)", "x", "i*x - 1, x + 1/2", "i" },
        { "GF(3)[a]/(a^2+1)", "x", "a*x - 1, x + 1", "a" },
        { "Z", "x", "", "0" },
        { "Z", "a₂ A[1,2] A[12] C(1) a'", "a₂ - A[1,2], A[12] - C(1)*a'", "a₂ - A[1,2] + A[12] - C(1)*a'" },
    };

    [Needs("Singular")]
    [MemberData(nameof(Proofs))]
    public void Singular_accepts_the_proof_and_no_false_one(
        string coefficients, string variables, string generators, string target) =>
        Assert.Equal(
            ("proved", "failed"),
            Judge(
                Prove(coefficients, variables, generators, target),
                ProofFormat.Singular,
                "Singular",
                "-q",
                "--no-rc"));

    [Needs("z3")]
    [MemberData(nameof(Proofs))]
    public void Z3_accepts_the_proof_and_no_false_one(
        string coefficients, string variables, string generators, string target) =>
        Assert.Equal(
            ("unsat", "sat"),
            Judge(Prove(coefficients, variables, generators, target), ProofFormat.SmtLib, "z3", "-T:30"));

    [Needs("M2")]
    [Trait("Category", "SlowProver")]
    [MemberData(nameof(Proofs))]
    public void Macaulay2_accepts_the_proof_and_no_false_one(
        string coefficients, string variables, string generators, string target) =>
        Assert.Equal(
            ("proved", "failed"),
            Judge(Prove(coefficients, variables, generators, target), ProofFormat.Macaulay2, "M2", "--script"));

    [Fact]
    public void Lean_gets_a_linear_combination() => Assert.Equal(
        """
        import Mathlib.Tactic
        -- v1v stands for λ

        example {Rng : Type*} [CommRing Rng] (x v1v : Rng)
            (hyp_1 : (2*x + 1 : Rng) = 0)
            (hyp_2 : (4 : Rng) = 0)
            : (v1v : Rng) = 0 := by
          linear_combination (2*x*v1v + v1v : Rng) * hyp_1 + (-x^2*v1v - x*v1v : Rng) * hyp_2

        """,
        Prove("Z/4", "x,λ", "2x + 1", "λ").Export(ProofFormat.Lean));

    [Fact]
    public void A_finite_field_becomes_two_hypotheses()
    {
        Certificate proof = Prove("GF(3)[a]/(a^2+1)", "x", "a*x - 1, x + 1", "a");

        Assert.Contains("(hyp_3 : (a^2 + 1 : Rng) = 0)\n    (hyp_4 : (3 : Rng) = 0)", proof.Export(ProofFormat.Lean));
        Assert.Contains("align", proof.Export(ProofFormat.Latex));
        Assert.Throws<InvalidOperationException>(() => proof.Export(ProofFormat.LpacInput));
    }

    [Fact]
    public void Latex_sets_names_powers_and_fractions() => Assert.Equal(
        """
        \begin{align*}
        x_{1}^{10} {\alpha} \mathit{a\_b} \tilde{v}_{3} &=
        """ + " " + """
        \left(\tfrac{1}{2} {\alpha} \mathit{a\_b} \tilde{v}_{3}\right) \left(2 x_{1}^{10}\right)
        \end{align*}

        """,
        Prove("Q", "x1,α,a_b,ж", "2x1^10", "x1^10*α*a_b*ж").Export(ProofFormat.Latex));

    [Theory]
    [InlineData(ProofFormat.Latex, @"a_{2} A[1,2] {\alpha}' &=")]
    [InlineData(ProofFormat.Lean, "v1vA12 stands for A[1,2]")]
    [InlineData(ProofFormat.Coq, "v2v stands for α'")]
    [InlineData(ProofFormat.Singular, "a2*v1vA12*v2v")]
    [InlineData(ProofFormat.Macaulay2, "a2*v1vA12*v2v")]
    [InlineData(ProofFormat.SmtLib, "v1vA12")]
    public void Names_with_marks_export(ProofFormat format, string part) =>
        Assert.Contains(part, Prove("Z", "a₂ A[1,2] α'", "a₂", "a₂*A[1,2]*α'").Export(format));

    [Fact]
    public void Only_a_member_exports() =>
        Assert.Throws<InvalidOperationException>(() => Prove("Z", "x", "2x", "x").Export(ProofFormat.Lean));

    private static Certificate Prove(string coefficients, string variables, string generators, string target)
    {
        var ring = PolynomialRing.Create(coefficients, variables);
        return ring.Ideal(ring.ParseList(generators)).Membership(ring.Parse(target)).Certify();
    }

    private static (string, string) Judge(
        Certificate proof, ProofFormat format, string program, params string[] arguments)
    {
        string Run(Certificate certificate)
        {
            string path = Path.GetTempFileName();
            File.WriteAllText(path, certificate.Export(format));
            ProcessStartInfo start = new(program, [.. arguments, path])
            {
                RedirectStandardOutput = true,
                RedirectStandardInput = true,
            };
            using Process process = Process.Start(start)!;
            process.StandardInput.Close();
            string output = process.StandardOutput.ReadToEnd().Trim();
            File.Delete(path);
            return output;
        }

        return (Run(proof), Run(new Certificate(proof.Claim with { Target = [(proof.Target[0] + 1).Value] })));
    }
}
