using Kronecker.NumberFields;
using Kronecker.Polynomials;

namespace Kronecker.Tests;

public class PlaceOrderTests
{
    private const double Tolerance = 1e-11;

    private static readonly PolynomialRing Ring = PolynomialRing.Create("Z", "a");

    [Fact]
    public void Close_real_roots_ascend()
    {
        var field = NumberField.Create("Q[a]/(a^3 - 2*(9900a - 1)^2)");
        AlgebraicNumber number = field.Parse("a - 975185207/9654353151300");

        // The fraction lies 1.3e-10 below the first root, and 2.8e-10 below the second.
        double[] logs = [.. field.InfinitePlaces.Select(place => place.LogNorm(number))];
        Assert.Equal([-22.744, -22.005, 19.094], logs, (a, b) => Math.Abs(a - b) < 0.001);
    }

    [Theory]
    [InlineData(3, 4)]
    [InlineData(3, 100)]
    [InlineData(5, 12)]
    [InlineData(7, 30)]
    public void Real_roots_ascend_however_close(int degree, int digits)
    {
        // For c = 10^digits, two roots lie at about 1/c ± d/√2, where d = c^(-degree/2 - 1). The probe is at 1/c - d.
        ComplexRoots roots = RootsOf($"a^{degree} - 2*(10^{digits}*a - 1)^2");
        int scale = digits * degree / 2;
        BigInteger[] probe = Dense($"10^{scale + digits}*a - 10^{scale} + 1");
        Assert.Equal(3, roots.RealCount);
        Assert.Equal(Math.Log(1 - Math.Sqrt(0.5)), roots.LogAbsolute(0, probe), 1e-5);
        Assert.Equal(Math.Log(1 + Math.Sqrt(0.5)), roots.LogAbsolute(1, probe), 1e-5);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(-1)]
    public void The_least_difference_of_real_parts_outranks_imaginary_parts(int difference)
    {
        // The upper roots are 10^60·i and difference + 2·10^60·i.
        ComplexRoots roots = RootsOf($"(a^2 + 10^120)*((a - ({difference}))^2 + 4*10^120)*(a - 5)");
        double ratio = roots.LogAbsolute(2, [0, 1]) - roots.LogAbsolute(1, [0, 1]);
        Assert.Equal(difference < 0 ? -Math.Log(2) : Math.Log(2), ratio, Tolerance);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Real_parts_that_differ_far_behind_the_point_are_told_apart(int sign)
    {
        // The small change moves the roots near 10^40·i and 2·10^40·i sideways, by ∓sign/(6·10^80).
        ComplexRoots roots = RootsOf($"(a^2 + 10^80)*(a^2 + 4*10^80) + ({sign})*a");
        double ratio = roots.LogAbsolute(1, [0, 1]) - roots.LogAbsolute(0, [0, 1]);
        Assert.Equal(sign * Math.Log(2), ratio, Tolerance);
    }

    [Theory]
    [InlineData("a^4 + 3a^2 + 1", 0)]
    [InlineData("(a - 3)^4 + 3(a - 3)^2 + 1", 3)]
    public void Roots_on_one_vertical_line_go_by_imaginary_part(string polynomial, int realPart)
    {
        var field = NumberField.Create($"Q[a]/({polynomial})");
        double golden = 2 * Math.Log((1 + Math.Sqrt(5)) / 2);
        AlgebraicNumber imaginary = field.Parse($"a - {realPart}");
        Assert.Equal(-golden, field.InfinitePlaces[0].LogNorm(imaginary), Tolerance);
        Assert.Equal(golden, field.InfinitePlaces[1].LogNorm(imaginary), Tolerance);
    }

    [Fact]
    public void Equal_irrational_real_parts_go_by_imaginary_part()
    {
        // The product of (a ± √2)^4 + 3(a ± √2)^2 + 1.
        ComplexRoots roots = RootsOf("((a^2 + 2)^2 + 8a^2 + 3(a^2 + 2) + 1)^2 - 2(4a(a^2 + 2) + 6a)^2");
        double golden = (1 + Math.Sqrt(5)) / 2;
        double root = Math.Sqrt(2);
        Complex[] expected = [new(-root, 1 / golden), new(-root, golden), new(root, 1 / golden), new(root, golden)];
        Assert.Equal(expected.Length, roots.PlaceCount);
        Assert.All(
            expected, (z, i) => Assert.Equal(Math.Log((z + 1).Magnitude), roots.LogAbsolute(i, [1, 1]), Tolerance));
    }

    [Fact]
    public void Known_roots_on_a_grid_come_in_order() =>
        Gen.Select(Gen.Int[-2, 2], Gen.Int[0, 3]).Array[1, 6].ForAll(
            points =>
            {
                (int Re, int Im)[] sorted = [.. points.Distinct().OrderBy(z => (z.Item2 > 0, z.Item1, z.Item2))];
                ComplexRoots roots = RootsOf(string.Join(
                    "*", sorted.Select(z => z.Im == 0 ? $"(a - ({z.Re}))" : $"((a - ({z.Re}))^2 + {z.Im}^2)")));
                Assert.All(sorted, (z, i) => Assert.Equal(
                    Math.Log(new Complex(z.Re + 20, z.Im).Magnitude), roots.LogAbsolute(i, [20, 1]), Tolerance));
            },
            cases: 40);

    [Fact]
    public void A_logarithm_keeps_its_accuracy_after_a_call_that_needed_much_precision()
    {
        var field = NumberField.Create("Q[a]/(a^2 - 5)");
        double golden = Math.Log((1 + Math.Sqrt(5)) / 2);
        Assert.Equal(-10_000 * golden, field.InfinitePlaces[0].LogNorm(field.Parse("((1 + a)/2)^10000")), 1e-8);
        Assert.Equal(Math.Log(5) / 2, field.InfinitePlaces[0].LogNorm(field.Parse("a")), 1e-14);
    }

    private static BigInteger[] Dense(string polynomial) => Univariate.ToDense(Ring.Parse(polynomial).Numerator);

    private static ComplexRoots RootsOf(string polynomial) => new(Dense(polynomial));
}
