namespace Kronecker.Tests;

public class ClassicalTests
{
    private static readonly SolverOptions Classical = new()
    {
        Method = SolverMethod.Classical,
        Progress = new Reports(progress => Assert.True(progress.Degree == 0, "The engine was called.")),
    };

    public static TheoryData<string> OneVariable =>
        [.. ((string[])["member", "syzygies"]).SelectMany(task => Corpus.Ids(task).Cast<string>())
            .Where(id => Corpus.Get(id).Ring is { Variables.Count: 1 } ring && ring.Coefficients.ToString() == "Z")];

    [Theory]
    [MemberData(nameof(OneVariable))]
    public void It_agrees_with_the_engine_on_the_corpus(string id)
    {
        var problem = Corpus.Get(id);
        AssertAgrees(problem.Span, problem.Fields["target"] is null ? null : problem.Target);
    }

    [Theory]
    [InlineData("Z", "x", 3, 250)]
    [InlineData("Z", "x,y", 1, 100)]
    [InlineData("Q", "x,y", 1, 40)]
    [InlineData("GF(2)", "x,y", 1, 60)]
    [InlineData("GF(3)", "x", 4, 40)]
    public void It_agrees_with_the_engine_on_random_ideals(
        string coefficients, string variables, int exponent, int cases)
    {
        var ring = PolynomialRing.Create(coefficients, variables);
        Some.Question(ring, terms: 2, exponent)
            .Where(question => ring.Variables.Count == 1 || question.Target.Degree <= 2)
            .ForAll(
                (generators, target) =>
                    AssertAgrees(ring.Span(1, generators.Select(f => ring.Vector(f))), ring.Vector(target)),
                cases);
    }

    [Fact]
    public void It_agrees_with_the_engine_on_systems_and_contractions()
    {
        var ring = PolynomialRing.Create("Z", "x");
        Some.Polynomial(ring, terms: 2, exponent: 1).Array[2].Select(entries => ring.Vector(entries)).Array[4].ForAll(
            v =>
            {
                UntypedSpan span = ring.Span(2, [v[0], v[1], ring.Parse("4") * v[2]]);
                AssertAgrees(span, v[3][0] * v[0] + v[3][1] * v[2]);
                Assert.Equal(span.Contract(), span.Contract(Classical));
            },
            cases: 50);
    }

    [Fact]
    public void A_small_field_needs_no_linear_change_of_variables()
    {
        // The top form x²y + xy² vanishes on all of GF(2)².
        var ring = PolynomialRing.Create("GF(2)", "x,y");
        AssertAgrees(
            ring.Span(1, ring.ParseList("x^2*y + x*y^2, x^2*y + x*y^2 + 1").Select(f => ring.Vector(f))),
            ring.Vector(ring.Parse("x")));
    }

    [Fact]
    public void The_account_shows_each_step()
    {
        var ring = PolynomialRing.Create("Z", "x");
        string[] account = ring.Ideal(ring.ParseList("1 - 6x, 36x")).Bezout(Classical).Account!.Split('\n');
        Assert.Equal(["Over Q: δ·b = A·[6, 1] with δ = 6.", "The primes of δ: 2, 3."], account[..2]);
        Assert.Equal(["At 2", "Combining", "At 3", "Combining"], account[2..^1].Select(line => line.Split(':')[0]));
        Assert.Matches(@"^The solution has degree \d; the bound of Aschenbrenner's Theorem A is \d+\.$", account[^1]);
    }

    [Fact]
    public void Larger_input_is_refused_with_its_size_and_so_is_what_needs_a_basis()
    {
        Ideal<Polynomial> ideal = Systems.Cyclic("Z", 5);
        SolverOptions brief = Classical with { MaxSteps = 5_000_000 };
        Assert.Matches(
            @"system of \d+ equations in \d+ unknowns",
            Assert.Throws<LimitExceededException>(() => ideal.Bezout(brief)).Message);
        Assert.Throws<NotSupportedException>(() => ideal.GroebnerBasis(Classical));
    }

    private static void AssertAgrees(UntypedSpan span, UntypedVector? target)
    {
        int degree = Math.Max(1, span.Generators.Max(generator => generator.Degree));
        int variables = span.Ring.Variables.Count;
        UntypedSpan syzygies = span.Syzygies(Classical);
        Assert.Equal(span.Syzygies(), syzygies);
        Assert.All(syzygies.Generators, relation =>
            Assert.True(DegreeBounds.SyzygyDegree(variables, degree, span.Rank) >= relation.Degree));
        if (target is null)
        {
            return;
        }

        Membership<Polynomial> answer = span.Membership(target, Classical);
        Assert.Equal(span.Contains(target), answer.IsMember);
        Assert.Null(answer.Certify().Verify().Flaw);
        Bound bound = Kronecker.Bounds.BestBound.OfConstruction(span.Ring, span.Solver.Generators, target.Values);
        Assert.True(!answer.IsMember || answer.Cofactors.All(cofactor => cofactor.IsZero || bound >= cofactor.Degree));
    }
}
