using System.Globalization;

namespace Kronecker.Tests;

public class ParserTests
{
    private static readonly PolynomialRing Ring = PolynomialRing.Create("Z", "x,y,z");

    [Theory]
    [InlineData("")]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    public void What_prints_parses_back(string culture)
    {
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        var ring = PolynomialRing.Create("Z", "e,I,i,α,x1,x_1,ei");
        Some.Polynomial(ring, terms: 8, exponent: 12, Some.Integer(200)).ForAll(f =>
        {
            Assert.Equal(f, ring.Parse(f.ToString()));
            Assert.DoesNotContain('−', f.ToString());
        });
    }

    [Theory]
    [InlineData("3x^2y", "3*x^2*y")]
    [InlineData("2 x y", "2*x*y")]
    [InlineData("xy^2", "x*y^2")]
    [InlineData("x**2 − y³·z × 2", "-2*y^3*z + x^2")]
    [InlineData("2(x+1)(x-1)", "2*x^2 - 2")]
    [InlineData(@"x^{10} \cdot y^(2)", "x^10*y^2")]
    [InlineData("-x^2", "-x^2")]
    [InlineData("-2^2 + (-2)^2*x", "4*x - 4")]
    [InlineData("x*-y - -z", "-x*y + z")]
    [InlineData("\uFEFF x\t+\r\n\u00A0y ;", "x + y")]
    [InlineData("x^2 = y - 1", "x^2 - y + 1")]
    [InlineData("x == -(y + z)", "x + y + z")]
    [InlineData("(2x + 4)/2", "x + 2")]
    [InlineData("x/2 + x/2 + 1e3 + 2.0", "x + 1002")]
    [InlineData("1//2*x + 3//2*x", "2*x")]
    [InlineData("x^0 + 0^0 + x*x*y*x", "x^3*y + 2")]
    public void Text_is_read_as_people_write_it(string text, string value) =>
        Assert.Equal(value, Ring.Parse(text).ToString());

    [Theory]
    [InlineData("x,y", "", 0, "ends")]
    [InlineData("x,y", "x +", 3, "ends")]
    [InlineData("x,y", "x + w", 4, "not a variable")]
    [InlineData("alpha,beta", "2*alpah", 2, "Did you mean 'alpha'")]
    [InlineData("x,y", "3x2y", 1, "short = 0")]
    [InlineData("a,b,ab,c,bc", "1+abc", 2, "could be")]
    [InlineData("x,y", "1/2x", 3, "above or below")]
    [InlineData("x,y", "x^2^3", 3, "ambiguous")]
    [InlineData("x,y", "x/1//2", 3, "ambiguous")]
    [InlineData("A[1]..A[5]", "1+A[7]", 2, "'A[7]' is not a variable")]
    [InlineData("A,A[1]", "A[1][2]", 0, "'A[1][2]' is not a variable")]
    [InlineData("C(1),C(2)", "2C(7)", 1, "'C(7)' is not a variable")]
    [InlineData("a,a'", "a''", 0, "'a''' is not a variable")]
    [InlineData("A[12]", "A[1 2]", 0, "not a variable")]
    [InlineData("e1(1)", "2e1(1)", 0, "power of ten")]
    [InlineData("a2,a_2", "a₂", 0, "could be")]
    [InlineData("x,y", "9^9^9", 3, "ambiguous")]
    [InlineData("x,e", "x+1e3", 2, "power of ten")]
    [InlineData("x,y", "x 2", 2, "operator is missing")]
    [InlineData("x,y", "x^-1", 2, "negative")]
    [InlineData("x,y", "x^y", 2, "whole number")]
    [InlineData("x,y", "y*(x+1", 2, "never closed")]
    [InlineData("x,y", "(x+1}", 4, "closes nothing")]
    [InlineData("x,y", "x + 1/2", 5, "not in Z")]
    [InlineData("x,y", "x + 0.5", 4, "not in Z")]
    [InlineData("x,y", "x/y", 1, "Only a number")]
    [InlineData("x,y", "x/(1-1)", 1, "by zero")]
    [InlineData("x,y", "x, y", 1, "ParseList")]
    [InlineData("x,y", "x = y = 1", 6, "one '='")]
    [InlineData("x,y", "x $ y", 2, "no meaning")]
    public void A_fault_has_its_position_and_a_hint(string variables, string text, int position, string hint)
    {
        var ring = PolynomialRing.Create("Z", variables);
        ParseException fault = Assert.Throws<ParseException>(() => ring.Parse(text));
        Assert.Equal(position, fault.Position);
        Assert.Contains(hint, fault.Message);
        Assert.False(ring.TryParse(text, out _));
    }

    [Fact]
    public void Subscripts_name_variables() =>
        Assert.Equal("y_2*x1 + x1^2", PolynomialRing.Create("Z", "y_2,x1").Parse("x₁² + x_{1}y₂").ToString());

    [Theory]
    [InlineData("x + 1, -y")]
    [InlineData("x + 1\r\n\r\n-y\n")]
    [InlineData("x +\n 1\n-y;")]
    [InlineData("x\n + 1,\n -y;")]
    [InlineData("[x + 1, -y]")]
    [InlineData("{x == -1, 0 == y}")]
    [InlineData("ideal (x + 1, -y);")]
    [InlineData("(x + 1), -(y)")]
    [InlineData("x + 1; -y")]
    [InlineData("x\n + 1;\n-y;\n")]
    [InlineData("[x + 1; -y]")]
    [InlineData("(x + 1;\n -y)")]
    public void Lists_are_split_by_commas_or_lines(string text) =>
        Assert.Equal([Ring.Parse("x + 1"), Ring.Parse("-y")], Ring.ParseList(text));

    [Theory]
    [InlineData("x\n+ y")]
    [InlineData("x\ny, z")]
    [InlineData("x, y,")]
    [InlineData("x; y, z")]
    [InlineData("x, y; z")]
    [InlineData("x\ny; z")]
    [InlineData("x; y;;")]
    public void A_list_that_could_be_misread_is_refused(string text) =>
        Assert.Throws<ParseException>(() => Ring.ParseList(text));
}
