using Kronecker.Certificates;
using Kronecker.Polynomials;

namespace Kronecker.Tests;

/// <summary>Proofs in steps: true ones verify, and no change to one lets a false claim through.</summary>
public class DerivationTests
{
    private static readonly PolynomialRing Ring = PolynomialRing.Create("Z", "x,y");
    private static readonly PolynomialRing Wider = Derivation.Extend(Ring, ["s", "t"]);

    public static TheoryData<string> Rings =>
        ["Z", "Q", "GF(7)", "GF(2^61 - 1)", "Z/12", "Z_(2)", "Z[i]/(i^2+1)", "O(Q[a]/(a^2-5))"];

    [Theory]
    [MemberData(nameof(Rings))]
    public void Every_verdict_is_proved_for_ideals_and_modules(string coefficients)
    {
        var ring = PolynomialRing.Create(coefficients, "x,y");
        Polynomial unit = ring.Coefficients.Admits(5) ? ring.Constant(new Rational(1, 5)) : ring.One;
        Some.Question(ring).ForAll(
            (generators, target) =>
            {
                Ideal<Polynomial> ideal = ring.Ideal(generators.Select(generator => unit * generator));
                var module = ring.Span(2, generators.Select(generator => ring.Vector(generator, unit * generator)));
                AssertProves(ideal.Contains(target), ideal.Prove(unit * target));
                AssertProves(ideal.Contains(target), module.Prove(ring.Vector(target, unit * target)));
            },
            cases: 40);
    }

    [Fact]
    public void The_engine_gives_its_trace_as_lemmas()
    {
        Ideal<Polynomial> ideal = Systems.Cyclic("Z", 5);

        Certificate proof = ideal.Prove(ideal.GroebnerBasis()[^1]);

        AssertProves(isMember: true, proof);
        Assert.InRange(proof.Claim.Derivation!.Steps.Length, 10, 1000);
    }

    [Fact]
    public void The_classical_method_proves_in_one_step()
    {
        Ideal<Polynomial> ideal = Forcing.Ideal("Z", "x", "1 - 2x, 8x");
        SolverOptions classical = new() { Method = SolverMethod.Classical };

        AssertProves(isMember: true, ideal.Prove(ideal.Ring.One, classical));
        AssertProves(isMember: false, ideal.Ring.Ideal(ideal.Generators[1]).Prove(ideal.Ring.One, classical));
    }

    [Fact]
    public void A_change_to_one_lemma_is_noticed()
    {
        Claim claim = CircuitProof();
        ProofStep[] steps = claim.Derivation!.Steps;
        RingArithmetic ring = claim.Ring.Arithmetic;
        int[] lemmas = [.. Enumerable.Range(0, steps.Length).Where(i => steps[i] is Lemma)];
        Gen<int> someLemma = Gen.Int[0, lemmas.Length - 1].Select(i => lemmas[i]);
        Gen.Select(someLemma, Gen.Int[0, 1000], Gen.Int[0, 3]).ForAll((index, pick, kind) =>
        {
            var lemma = (Lemma)steps[index];
            Summand[] summands = [.. lemma.Summands];
            ref Summand summand = ref summands[pick % summands.Length];
            VectorValue value = lemma.Value;
            int number = claim.Generators.Count + index;
            switch (kind)
            {
                case 0:
                    value = [ring.Add(value[0], TermList.Variable(pick % claim.Ring.Variables.Count))];
                    break;
                case 1:
                    summand = summand with { Cofactor = ring.Add(summand.Cofactor, TermList.One) };
                    break;
                default:
                    summand = summand with { Premise = kind == 2 ? number : number + 1 + pick };
                    break;
            }

            ProofStep[] changed = [.. steps];
            changed[index] = new Lemma(value, summands);
            Assert.NotNull(Flaw(claim with { Derivation = claim.Derivation with { Steps = changed } }));
        });
    }

    [Fact]
    public void A_variable_in_use_cannot_be_defined_again()
    {
        Claim claim = CircuitProof();
        ProofStep[] steps = claim.Derivation!.Steps;
        int[] variables = [.. steps.OfType<Definition>().Select(step => step.Variable), 0, 5];
        Gen.Int[0, variables.Length - 1].Select(i => variables[i]).ForAll(
            variable =>
            {
                // From v = 0 and v = 1 anything follows, and the sums are right.
                int next = claim.Generators.Count + steps.Length;
                Lemma one = new([TermList.One], [new(next, TermList.One), new(next + 1, TermList.Constant(-1))]);
                ProofStep[] forged =
                    [.. steps, new Definition(variable, TermList.Zero), new Definition(variable, TermList.One), one];
                Claim bad = claim with { Target = one.Value, Derivation = claim.Derivation with { Steps = forged } };

                Assert.Equal($"Premise {next} defines a variable that is already in use.", Flaw(bad));
                Assert.Throws<InvalidOperationException>(() => new Certificate(bad).Export(ProofFormat.Singular));
            },
            cases: 30);
    }

    // The one generator is x, and so premise 0. Each false claim has sums that are right.
    [Theory]
    [InlineData("x*y", "s := y; x*s = 0: s; x*y = 2: 1, 1: -x", null)]
    [InlineData("x", "t := s; x = 0: 1", null)]
    [InlineData("1", "1 = 1: 1", "Premise 1 uses a premise that does not come before it.")]
    [InlineData("1", "1 = 2: 1; 1 = 1: 1", "Premise 1 uses a premise that does not come before it.")]
    [InlineData("y", "y := 0; y = 1: 1", "Premise 1 defines a variable that is already in use.")]
    [InlineData("1", "s := 0; s := 1; 1 = 1: 1, 2: -1", "Premise 2 defines a variable that is already in use.")]
    [InlineData("1", "s := s - 1; 1 = 1: 1", "Premise 1 defines a variable in terms of itself or of a later one.")]
    [InlineData(
        "1", "s := t; t := s - 1; 1 = 1: 1, 2: 1",
        "Premise 1 defines a variable in terms of itself or of a later one.")]
    [InlineData("1", "t := s; s := t - 1; 1 = 1: 1, 2: 1", "Premise 2 defines a variable that is already in use.")]
    [InlineData("1", "1 = 0: 0, 1: 1", "Premise 1 uses a premise that does not come before it.")]
    [InlineData(
        "1", "s := x*y + s - 1; 1 = 0: y, 1: 1",
        "Premise 1 defines a variable in terms of itself or of a later one.")]
    [InlineData("y", "x = 0: 1", "The last step is not the target.")]
    [InlineData("x", "x = 0: 1; s := 0", "The last step is not the target.")]
    [InlineData("x", "", "The last step is not the target.")]
    [InlineData("y", "x = 0: 1; y = 1: 1", "Premise 2 is not the sum of its cofactors times their premises.")]
    public void Each_rule_of_the_checker_holds(string target, string steps, string? flaw)
    {
        string[] texts = steps.Split(';', StringSplitOptions.RemoveEmptyEntries);
        Claim claim = new(Ring, [[Value("x")]], [Value(target)], Cofactors: [], Obstruction: null)
        {
            Derivation = new Derivation(Wider, [.. texts.Select(Step)]),
        };

        Assert.Equal(flaw, Flaw(claim));
    }

    [Theory]
    [InlineData("Q", "x/2 + 1/3", "y/5", "x*y/10 + y/15", true)]
    [InlineData("Q", "x/2", "2/3", "x/3", true)]
    [InlineData("Q", "x/2", "1", "x", false)]
    [InlineData("Q", "x", "1/2", "x", false)]
    [InlineData("Q", "x", "1", "x/2", false)]
    [InlineData("Z/4", "2x + 1", "2", "2", true)]
    [InlineData("Z/8", "2x + 1", "2", "2", false)]
    [InlineData("Z[i]/(i^2+1)", "i*x", "i", "-x", true)]
    [InlineData("Z[i]/(i^2+1)", "i*x", "i", "x", false)]
    public void A_sum_is_taken_in_the_coefficient_ring(
        string coefficients, string generator, string cofactor, string target, bool isValid)
    {
        Claim claim = Claims.Member(coefficients, "x,y", generator, cofactor, target).Claim;
        Derivation oneStep = new(claim.Ring, [Lemma.Of(claim.Target, claim.Cofactors)]);

        Assert.Equal(
            isValid ? null : "Premise 1 is not the sum of its cofactors times their premises.",
            Flaw(claim with { Cofactors = [], Derivation = oneStep }));
    }

    [Theory]
    [InlineData("s := {0}; x = 0: 1")]
    [InlineData("{0} = 0: 0; x = 0: 1")]
    [InlineData("x = 0: {0}")]
    public void Reading_a_meaning_a_value_or_a_cofactor_counts_as_steps(string pattern)
    {
        string steps = pattern.Replace("{0}", Claims.Join(" + ", 1000, i => $"y^{i}"));
        Claim claim = new(Ring, [[Value("x")]], [Value("x")], Cofactors: [], Obstruction: null)
        {
            Derivation = new Derivation(Wider, [.. steps.Split(';').Select(Step)]),
        };

        Assert.Throws<LimitExceededException>(
            () => new Certificate(claim).Verify(new SolverOptions { MaxSteps = 1000 }));
    }

    [Fact]
    public void Every_component_of_a_lemma_is_checked_and_a_module_has_no_definitions()
    {
        VectorValue generator = [Value("x"), Value("y")];
        string? FlawOf(VectorValue target, params ProofStep[] steps) =>
            Flaw(new Claim(Ring, [generator], target, [], null) { Derivation = new Derivation(Wider, steps) });
        Lemma Once(VectorValue value) => new(value, [new Summand(0, TermList.One)]);
        VectorValue other = [Value("x"), Value("x")];
        VectorValue wrongAtFirst = [Value("y"), Value("y")];

        Assert.Null(FlawOf(generator, Once(generator)));
        Assert.Contains("is not the sum", FlawOf(other, Once(other)));
        Assert.Contains("is not the sum", FlawOf(wrongAtFirst, Once(wrongAtFirst)));
        Assert.Contains("is not the sum", FlawOf(generator, Once(other), Once(generator)));
        Assert.Contains("another rank", FlawOf(generator, Once([Value("x")]), Once(generator)));
        Assert.Contains("another rank", FlawOf(generator, Once([.. generator, Value("x")]), Once(generator)));
        Assert.Contains("only a proof about an ideal", FlawOf(generator, Step("s := 1"), Once(generator)));
    }

    [Fact]
    public void The_root_of_a_number_ring_may_be_used_and_not_defined()
    {
        var ring = PolynomialRing.Create("Z[i]/(i^2+1)", "x");
        PolynomialValue root = ring.Variable("i").Value;
        string? FlawWith(Definition definition) => Flaw(new Claim(ring, [], [TermList.Zero], [], null)
        {
            Derivation = new Derivation(Derivation.Extend(ring, ["s"]), [definition, new Lemma([TermList.Zero], [])]),
        });

        Assert.Null(FlawWith(new Definition(1, root)));
        Assert.Contains("already in use", FlawWith(new Definition(Roots.Variable, TermList.Zero)));
    }

    private static Claim CircuitProof()
    {
        Schematic circuit = new() { HasOnlyAnds = true };
        string claim = circuit.Multiplier(bits: 3, Adder.KoggeStone);
        Ideal<Polynomial> ideal = circuit.Ideal("Z/64");
        Certificate proof = ideal.Prove(ideal.Ring.Parse(claim));
        AssertProves(isMember: true, proof);
        Assert.Contains(proof.Claim.Derivation!.Steps, step => step is Definition);
        return proof.Claim;
    }

    private static void AssertProves(bool isMember, Certificate proof)
    {
        Assert.Equal((isMember, "valid"), (proof.IsMember, proof.Verify().ToString()));
#if !PORTABLE
        Assert.Equal(proof, Certificate.FromJson(proof.ToJson()));
#endif
    }

    private static string? Flaw(Claim claim) => new Certificate(claim).Verify().Flaw;

    private static PolynomialValue Value(string text) => Wider.Parse(text).Value;

    /// <summary>Reads "v := meaning", or "value = premise: cofactor, ...".</summary>
    private static ProofStep Step(string text)
    {
        if (text.Split(":=") is [string name, string meaning])
        {
            return new Definition(Wider.IndexOf(Wider.Parse(name)), Value(meaning));
        }

        string[] sides = text.Split('=');
        IEnumerable<string[]> parts = sides[1].Split(',').Select(part => part.Split(':'));
        Summand[] summands = [.. parts.Select(part => new Summand(int.Parse(part[0], null), Value(part[1])))];
        return new Lemma([Value(sides[0])], summands);
    }
}
