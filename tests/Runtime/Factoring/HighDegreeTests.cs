namespace Kronecker.Tests;

[Collection(nameof(HeapWatchers))]
public class HighDegreeTests
{
    private static readonly PolynomialRing Ring = PolynomialRing.Create("Z", "x,y");

    [Theory]
    [InlineData("Z", "x^2000000 - 1", "x^1000000 - 1", "x^1000000 - 1")]
    [InlineData("Z", "x^2000000000 - 1", "x^1234567890 - 1", "x^10 - 1")]
    [InlineData("Z", "x^2000000000 - 1", "x^1999999999 - 1", "x - 1")]
    [InlineData("Z", "6x^2000000001 + 6", "4x^4 + 4x", "2x^3 + 2")]
    [InlineData("Q", "x^2000000000 + x + 1", "x^3 - 1", "x^2 + x + 1")]
    [InlineData("GF(7)", "x^2000000000 - 2", "x - 3", "x - 3")]
    [InlineData("Z", "x^2000000000 - y^2000000", "(x^1000000000 + y^1000000)^2", "x^1000000000 + y^1000000")]
    [InlineData("Z", "(x^2000000000 + x + 1)*(y + 1)", "y^2 - 1", "y + 1")]
    public void A_sparse_gcd_takes_few_steps(string coefficients, string f, string g, string gcd)
    {
        var ring = PolynomialRing.Create(coefficients, "x,y");
        Assert.Equal(ring.Parse(gcd), ring.Parse(f).Gcd(ring.Parse(g), new SolverOptions { MaxSteps = 20_000 }));
    }

    [Theory]
    [InlineData("Z")]
    [InlineData("GF(2)")]
    [InlineData("GF(7)")]
    public void A_gcd_of_sparse_polynomials_commutes_with_a_shift(string coefficients)
    {
        var ring = PolynomialRing.Create(coefficients, "x");
        Polynomial Shift(Polynomial f) => f.Substitute(ring.Parse("x + 1"));
        Gen<Polynomial> sparse = Some.Polynomial(ring, 3, 12, Gen.Int[-2, 2].Select(c => (BigInteger)c));
        Gen.Select(sparse, sparse).ForAll((f, g) => Assert.Equal(Shift(f).Gcd(Shift(g)), Shift(f.Gcd(g))));
    }

    [Theory]
    [InlineData("x^2000000 + x + 1", "x^1000001 + x^7 + 3")]
    [InlineData("x^2000000 + x*y + 1", "x^1000001 + y^2000000 + y")]
    [InlineData("(x + y^2000000)*(x + y + 1)", "(x + y^2000000)*(x + y + 2)")]
    public void A_gcd_that_needs_every_coefficient_heeds_its_limits(string left, string right)
    {
        Polynomial f = Ring.Parse(left);
        Polynomial g = Ring.Parse(right);
        AssertPasses(Limit.Steps, () => f.Gcd(g, new SolverOptions { MaxSteps = 10_000 }));
        AssertPasses(Limit.Time, () => f.Gcd(g, new SolverOptions { Timeout = TimeSpan.Zero }));

        // Garbage from before the call would count as room.
        GC.Collect();
        AssertPasses(Limit.Memory, () => f.Gcd(g, new SolverOptions { MaxMemoryBytes = 1 << 20, MaxSteps = 1 << 26 }));
    }

    [Theory]
    [InlineData("Z", "x^2000000000 - 1")]
    [InlineData("Z", "x^2000000 - 1")]
    [InlineData("GF(3)", "x^2000000 + x + 1")]
    [InlineData("Z", "x^2 - y^2000000000")]
    public void Factors_that_are_out_of_reach_are_refused(string coefficients, string text) =>
        AssertPasses(Limit.Expansion, () => PolynomialRing.Create(coefficients, "x,y").Parse(text).Factor());

    [Fact]
    public void A_gcd_that_is_out_of_reach_is_refused() =>
        AssertPasses(Limit.Expansion, () => Ring.Parse("x^2000000000 + x + 1").Gcd(Ring.Parse("x^1999999 + x + 3")));

    [Fact]
    public void A_high_power_of_the_characteristic_is_found_from_the_exponents() => Assert.Equal(
        "(x + 1)^1073741824*(y + 1)",
        PolynomialRing.Create("GF(2)", "x,y").Parse("(x^1073741824 + 1)*(y + 1)").Factor().ToString());

    private static void AssertPasses(Limit limit, Func<object> call) =>
        Assert.Equal(limit, Assert.Throws<LimitExceededException>(call).Limit);
}
