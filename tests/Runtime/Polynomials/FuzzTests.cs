namespace Kronecker.Tests;

public class FuzzTests
{
    private static readonly Gen<string> Texts = Fuzz.From(
        "x", "y", "xy", "e", "a", "0", "1", "2", "12", "2147483647", "99999999999", "+", "-", "*", "**", "/", "^",
        "²", "(", ")", "{", "}", "[", "]", ",", ";", "=", ".", " ", "\n", "_", "₁", "⁻", "\\", "\0", "\uD800",
        "ideal", "1e9", "(x+1)");

    [Theory]
    [InlineData("Z")]
    [InlineData("Q")]
    [InlineData("Z/4")]
    [InlineData("O(Q[a]/(a^2-5))")]
    public void Polynomials(string coefficients)
    {
        var ring = PolynomialRing.Create(coefficients, "x,y,e");
        Texts.EndsOnlyIn<ParseException>(
            text => Assert.Equal(ring.Parse(text), ring.Parse(ring.Parse(text).ToString())));
        Texts.EndsOnlyIn<ParseException>(text => ring.ParseList(text));
    }

    [Theory]
    [InlineData("Z/12Z")]
    [InlineData("GF(2^7 - 1)")]
    [InlineData("Z_(5)")]
    [InlineData("Z[a]/(a^2+5)")]
    [InlineData("O(Q[a]/(a^3-4a+8))")]
    public void Rings(string name)
    {
        string[] pieces =
            ["", "Z", "Q", "O", "/", "(", ")", "[", "]", "^", "0", "1", "4", "-", "a", "b", "a^2", " ", "9^9^9", "é"];
        Fuzz.Mutations(name, pieces).EndsOnlyIn<ParseException>(text => PolynomialRing.Create(text, "x"), cases: 500);
    }
}
