namespace Kronecker.Tests;

public class FormatTests
{
    [Theory]
    [InlineData("L", @"x^{12} y - \frac{1}{2} z + 3")]
    [InlineData("LaTeX", @"x^{12} y - \frac{1}{2} z + 3")]
    [InlineData("u", "x¹²·y - 1/2·z + 3")]
    [InlineData("Unicode", "x¹²·y - 1/2·z + 3")]
    [InlineData("F2", "x^12*y - 1/2*z + 3")]
    [InlineData(null, "x^12*y - 1/2*z + 3")]
    public void A_format_picks_the_notation(string? format, string text)
    {
        Polynomial f = PolynomialRing.Create("Q", "x y z").Parse("x^12*y - z/2 + 3");
        Assert.Equal(text, f.ToString(format));
        Assert.Equal(text, f.ToString(format, null));
    }

    [Fact]
    public void Every_value_takes_a_format()
    {
        Zxyz f = -3 * Zxyz.x.Pow(2);
        Rational r = new(-7, 3);
        Assert.Equal("-3 x^{2} -3·x² -3*x^2", $"{f:L} {f:U} {f:F2}");
        Assert.Equal(@"\left[-3 x^{2}, 0\right]", new Pair(f, 0).ToString("L"));
        Assert.Equal("[-3·x², 0]", $"{new Pair(f, 0):U}");
        Assert.Equal("-3·x²", f.Terms[0].ToString("U"));
        Assert.Equal(@"-\frac{7}{3} -7/3 -7/3", $"{r:L} {r:U} {r:F2}");
        Assert.Equal(@"-\frac{7}{3}", r.ToString("latex"));
    }

    [Theory]
    [InlineData("x1 y_2 a₃ α4 Δ", @"x_{1} y_{2} a_{3} {\alpha}_{4} {\Delta}")]
    [InlineData("A[1,2] B[1][2] w_(3,1) C(1) a''", "A_{1,2} B_{1,2} w_{3,1} C(1) a''")]
    [InlineData("x1 x_1 x[1] A[1,2] A[1][2]", @"x_{1} \mathit{x\_}_{1} x[1] A[1,2] A[1][2]")]
    [InlineData("ж alpha α a_b", @"\textit{ж} \mathit{alpha} {\alpha} \mathit{a\_b}")]
    public void Latex_keeps_names_apart(string variables, string product) =>
        Assert.Equal(product, PolynomialRing.Create("Z", variables).Parse(variables).ToString("L"));

    [Theory]
    [InlineData("Z", "1")]
    [InlineData("Q", "1/6")]
    [InlineData("GF(7)", "1/2")]
    [InlineData("Z_(3)", "1/2")]
    [InlineData("O(Q[r]/(r^2-5))", "(1 + r)/2")]
    public void Unicode_parses_back(string coefficients, string factor)
    {
        var ring = PolynomialRing.Create(coefficients, "e e1 x x₂ x_2 ex₂ a' C(1)");
        Some.Polynomial(ring, exponent: 12).Select(f => f * ring.Parse(factor)).ForAll(
            f =>
            {
                Assert.Equal(f, ring.Parse(f.ToString("U")));
                Assert.Equal(f, ring.Parse(f.ToString("G")));
            },
            cases: 50);
    }

    [Fact]
    public void Latex_without_fractions_parses_back()
    {
        var ring = PolynomialRing.Create("Z", "x y1 z_2");
        Some.Polynomial(ring, exponent: 12).ForAll(f => Assert.Equal(f, ring.Parse(f.ToString("L"))));
    }
}
