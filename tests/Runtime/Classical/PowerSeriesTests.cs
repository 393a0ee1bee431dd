namespace Kronecker.Tests;

public class PowerSeriesTests
{
    private static readonly PolynomialRing Ring = PolynomialRing.Create("Z", "x,y");

    [Theory]
    [InlineData(2, 5)]
    [InlineData(3, 3)]
    [InlineData(7, 1)]
    public void Division_and_preparation_hold_and_are_unique(int prime, int precision)
    {
        Gen<RestrictedPowerSeries> some = Some.Polynomial(Ring, terms: 3, exponent: 1)
            .Select(f => RestrictedPowerSeries.From(f, prime, precision));
        Gen.Select(some, some.Where(g => g.Valuation == 0), some).ForAll((f, given, h) =>
        {
            RestrictedPowerSeries g = given.Twist(3);
            Assert.Equal(given, g.Untwist(3));

            (RestrictedPowerSeries q, RestrictedPowerSeries r) = f.DivRem(g);
            Assert.Equal(f, q * g + r);
            Assert.True(DegreeInLast(r) < g.RegularDegree);
            Assert.Equal((h, r), (h * g + r).DivRem(g));

            (RestrictedPowerSeries u, RestrictedPowerSeries w) = g.Prepare();
            Assert.Equal((g, 0, g.RegularDegree!.Value), (u * w, u.RegularDegree!.Value, DegreeInLast(w)));
            RestrictedPowerSeries unit =
                RestrictedPowerSeries.From(prime * Ring.From(h.Approximation) - 1, prime, precision);
            Assert.Equal((unit, w), (unit * w).Prepare());
        });
    }

    [Fact]
    public void Known_values()
    {
        static RestrictedPowerSeries Of(string text) => RestrictedPowerSeries.From(Ring.Parse(text), 2, 4);
        Assert.Equal("8*y^3 + 4*y^2 + 2*y + 1 + O(2^4)", Of("1").DivRem(Of("1 - 2y")).Quotient.ToString());
        Assert.Equal((2, null), (Of("12x + 8").Valuation, Of("16x").Valuation));
        Assert.Equal((1, null), (Of("2x*y^3 + (1 + 2x)*y + x^5").RegularDegree, Of("(1 + x)*y").RegularDegree));
        Assert.Throws<ArgumentException>(() => Of("y").DivRem(Of("x*y")));
    }

    private static int DegreeInLast(RestrictedPowerSeries series) =>
        series.Approximation.DegreeIn(series.Approximation.Ring.Variable("y"));
}
