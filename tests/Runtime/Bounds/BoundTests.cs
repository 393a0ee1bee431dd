using Kronecker.Bounds;
using static Kronecker.Tests.Zxyz;

namespace Kronecker.Tests;

public class BoundTests
{
    [Theory]
    [InlineData(1, 1, 2, 1, "7904")]
    [InlineData(1, 1, 1024, 1, "22592")]
    [InlineData(1, 2, 10, 1, "740544")]
    [InlineData(1, 1, 2, 2, "1077504")]
    [InlineData(2, 1, 2, 1, "2046709779219465804884069407584044125388800")]
    [InlineData(0, 5, 9, 1, "0")]
    [InlineData(5, 0, 9, 1, "0")]
    public void Gamma_has_its_known_values(int variables, int degree, int coefficient, int equations, string value) =>
        Assert.Equal(
            BigInteger.Parse(value, null), DegreeBounds.Gamma(variables, degree, coefficient, equations).Value);

    [Theory]
    [InlineData(2, 2, 10, 270)]
    [InlineData(3, 2, 10, 3804)]
    [InlineData(4, 3, 100, 77461)]
    public void Gamma_has_its_known_sizes(int variables, int degree, int coefficient, int bits)
    {
        Bound gamma = DegreeBounds.Gamma(variables, degree, coefficient);
        Assert.Equal((bits, $"2^{bits}"), (gamma.Value?.GetBitLength(), gamma.ToString()));
    }

    [Fact]
    public void The_other_bounds_follow_their_formulas()
    {
        Bound[] bounds =
        [
            DegreeBounds.Hermann(2, 3), DegreeBounds.Kollar(3, 4), DegreeBounds.Kollar(2, 1), DegreeBounds.Sombra(3),
            DegreeBounds.SyzygyDegree(1, 1), DegreeBounds.SyzygyHeight(1, 1, 2), DegreeBounds.Bezout(1, 1, 1024),
        ];
        Assert.Equal([1296, 64, 9, 16, 4, 24, 264], bounds);
    }

    [Fact]
    public void Bounds_grow_and_print_at_any_size()
    {
        int[] variables = [1, 2, 4, 5, 6, 20, 139, 141, 5000, 100_000];
        Bound[] bounds = [.. variables.Select(n => DegreeBounds.Gamma(n, int.MaxValue, 10, int.MaxValue))];
        Assert.All(
            bounds.Zip(bounds.Skip(1)), pair => Assert.True(pair.First < pair.Second && pair.Second > long.MaxValue));
        Assert.Matches(@"^2\^2\^166\d{4}\.\d$", bounds[^1].ToString());
    }

    [Fact]
    public void An_estimate_is_never_below_the_truth() => Gen.Select(Gen.Int[2, 1000], Gen.Int[14_000, 70_000]).ForAll(
        (radix, exponent) =>
        {
            BigInteger truth = BigInteger.Pow(radix, exponent);
            Magnitude estimate = ((Magnitude)radix).Pow(exponent);
            Assert.InRange(
                (estimate * estimate + estimate).Lg().Exact!.Value - (truth * truth + truth).GetBitLength(), 0, 3);
        },
        cases: 10);

    [Theory]
    [InlineData("x^2 + y*z, x^3", "x^7", "5", "homogeneous generators")]
    [InlineData("x^2 + 1, 0", "x^7", "5", "one generator over a domain")]
    [InlineData("1 - 2x, 1024x", "1", "264", "Aschenbrenner's Proposition 6.2")]
    [InlineData("1 - 2x, 1024x", "3", "22592", "Aschenbrenner's Theorem A")]
    public void The_best_bound_is_chosen(string generators, string target, string size, string theorem)
    {
        Bound bound = Ideal(ParseList(generators)).CofactorBound(Parse(target));
        Assert.Equal((size, theorem), (bound.ToString(), bound.Theorem));
    }

    [Theory]
    [InlineData("Z", "x", 3)]
    [InlineData("Z", "x,y", 1)]
    [InlineData("Q", "x,y", 2)]
    [InlineData("GF(3)", "x,y", 2)]
    [InlineData("Z/8", "x", 3)]
    [InlineData("Z_(2)", "x", 3)]
    public void No_least_degree_exceeds_its_bound_and_none_is_beaten(
        string coefficients, string variables, int exponent)
    {
        var ring = PolynomialRing.Create(coefficients, variables);
        Some.Question(ring, terms: 2, exponent).ForAll((generators, target) =>
        {
            Ideal<Polynomial> ideal = ring.Ideal(generators);
            if (ideal.LeastDegreeCofactors(target) is { } least && least.Any(cofactor => cofactor.Degree >= 0))
            {
                int degree = least.Max(cofactor => cofactor.Degree);
                Assert.Equal(target, Combination.Of(ring, least, generators));
                Assert.True(ideal.CofactorBound(target) >= degree);
                Assert.True(ideal.Require(target).Max(cofactor => cofactor.Degree) >= degree);
                Assert.True(degree == 0 || ideal.LeastDegreeCofactors(target, degree - 1) is null);
            }
        });
    }

    [Fact]
    public void At_run_time_cofactors_are_within_gamma_whenever_any_are()
    {
        var ring = PolynomialRing.Create("Z", "x", gamma: 1);
        Ideal<Polynomial> ideal = ring.Ideal(ring.ParseList("x - 1, x^5 - 1"));
        Polynomial target = ring.Parse("x^6 - x");
        Assert.Equal(["0", "x"], ideal.Require(target).Select(cofactor => cofactor.ToString()));
#pragma warning disable KRN020 // The call is meant to exceed γ.
        Membership<Polynomial> tight = ideal.Membership(target, new SolverOptions { Gamma = 0 });
#pragma warning restore KRN020
        Assert.Equal((true, true, false), (tight.IsMember, tight.ExceedsGamma, ideal.Membership(target).ExceedsGamma));
    }
}
