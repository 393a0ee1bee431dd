using Kronecker.Engine;
using Kronecker.Limits;
using Kronecker.Polynomials;

namespace Kronecker.Tests;

/// <summary>Dampers must keep numbers short, and change no result.</summary>
public class DamperTests
{
    private const string Katsura = """
        a + 2b + 2c + 2d + 2e + 2f - 1, a^2 + 2b^2 + 2c^2 + 2d^2 + 2e^2 + 2f^2 - a,
        2a*b + 2b*c + 2c*d + 2d*e + 2e*f - b, b^2 + 2a*c + 2b*d + 2c*e + 2d*f - c,
        2b*c + 2a*d + 2b*e + 2c*f - d, c^2 + 2b*d + 2a*e + 2b*f - e
        """;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_step_finds_what_pivots_alone_would(bool isHomogenised)
    {
        Grading grading = isHomogenised ? Grading.Homogeneous : Grading.Affine;
        var ring = PolynomialRing.Create("Z", "x,y,z");
        int dampers = 0;
        Some.Polynomial(ring, terms: 5, exponent: 2, Gen.Int[-99, 99].Select(c => (BigInteger)c)).Array[2, 3].ForAll(
            generators => Interlocked.Add(ref dampers, CheckSteps(generators, grading)), cases: 300);
        Assert.True(dampers > 100, $"Only {dampers} dampers were met.");
    }

    [Fact]
    public void Threads_do_not_change_cofactors_that_dampers_shape()
    {
        var ring = PolynomialRing.Create("Z", "a,b,c,d,e,f");
        IReadOnlyList<Polynomial> generators = ring.ParseList(Katsura);
        Polynomial target = ring.Ideal(generators).GroebnerBasis()[^1];
        IReadOnlyList<Polynomial> Cofactors(int threads) =>
            ring.Ideal(generators).Membership(target, new SolverOptions { MaxThreads = threads }).Cofactors;

        Assert.NotEqual(0, CheckSteps(generators, Grading.Homogeneous));
        Assert.Equal(target, Combination.Of(ring, Cofactors(threads: 1), generators));
        Assert.Equal(Cofactors(threads: 1), Cofactors(threads: 3));
    }

    /// <summary>Does each step again without dampers, and returns how many it has with them.</summary>
    private static int CheckSteps(IReadOnlyList<Polynomial> generators, Grading grading)
    {
        const int MaxDegree = 8;
        Budget budget = Budget.Unlimited;
        VectorList vectors = new([.. generators.Select(generator => new VectorValue([generator.Value]))]);
        Completion run = new(new TermOrder(MonomialOrder.Grevlex), IntegerKernel.Z, vectors, grading, budget);
        run.CompleteThrough(MaxDegree, budget);
        int dampers = 0;
        foreach ((int index, Step step) in run.Steps.Index())
        {
            dampers += run.Rebuild(index, tagged: false, budget).Pivots.Count(pivot => pivot?.Damper is not null);
            DegreeCap cap = run.IsHomogeneous ? new DegreeCap(step.Degree) : DegreeCap.None;
            PivotRule plain = run.RuleBefore(index, cap) with { Preferred = step.Halves, Damps = false };
            Matrix matrix = run.Builder.Build(step.UsefulRows, plain, tagged: false, budget);
            List<Row> pivots = run.Kernel.Echelonize(matrix, budget).Pivots;
            Assert.Equal(step.Found.Select(Show), pivots.Select(pivot => Show(matrix.ToElement(run.Table, pivot)!)));
        }

        return dampers;
    }

    private static string Show(Element element) =>
        string.Join(" ", element.Monomials.Select((monomial, i) => $"{monomial}:{element.Coefficients[i]}"));
}
