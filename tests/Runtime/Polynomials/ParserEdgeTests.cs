using Kronecker.Polynomials;

namespace Kronecker.Tests;

/// <summary>Rare spellings, both sides of each limit, and the exact characters that a fault points at.</summary>
public class ParserEdgeTests
{
    private static readonly PolynomialRing Ring = PolynomialRing.Create("Z", "x,y,z");

    [Theory]
    [InlineData("Z", "x¹⁰ + y⁰", "x^10 + 1")]
    [InlineData("Z", "x{2}", "2*x")]
    [InlineData("Z", "x^2147483647", "x^2147483647")]
    [InlineData("Z", "1e+3*x + 2.5E1", "1000*x + 25")]
    [InlineData("Z", "3000e-3*x", "3*x")]
    [InlineData("Z", "0e100000 + x", "x")]
    [InlineData("Q", "25e-2", "1/4")]
    [InlineData("GF(7)", "2.0*x + 1e1", "2*x + 3")]
    [InlineData("Z[i]/(i^2+1)", "i^2*x + i*i*i*i", "-x + 1")]
    public void A_rare_spelling_has_its_value(string coefficients, string text, string value) =>
        Assert.Equal(value, PolynomialRing.Create(coefficients, "x,y").Parse(text).ToString());

    [Fact]
    public void A_subscript_may_hold_a_zero() =>
        Assert.Equal("x0*x10", PolynomialRing.Create("Z", "x0,x10").Parse("x₀x₁₀").ToString());

    [Theory]
    [InlineData("Z", "x 25", 2, 2, "operator is missing")]
    [InlineData("Z", "x^2³⁴", 3, 2, "power of a power")]
    [InlineData("Z", "x + omega", 4, 5, "not a variable")]
    [InlineData("Z", "x + *y", 4, 1, "in place of '*'")]
    [InlineData("Z", "x $ y", 2, 1, "'$' has no meaning")]
    [InlineData("Z", "x \u0001 y", 2, 1, "U+0001 has no meaning")]
    [InlineData("Z", "x + \U0001F600", 4, 1, "U+D83D has no meaning")]
    [InlineData("Z", "x + 1e100001", 4, 8, "at most 100000")]
    [InlineData("Q", "x + 1e-100001", 4, 9, "at most 100000")]
    [InlineData("GF(7)", "x + 0.5", 4, 3, "A decimal has no meaning")]
    [InlineData("Z", "x_{1", 4, 0, "closing '}'")]
    [InlineData("Z", "x_{1 + y", 4, 1, "closing '}'")]
    [InlineData("Z", "x^2147483648", 2, 10, "This exponent passes the limit")]
    [InlineData("Z", "x + 2^2000000000", 6, 10, "would expand")]
    [InlineData("Z", "x^(2}", 2, 1, "one whole number")]
    [InlineData("Z", "x^{2 + 1}", 2, 1, "one whole number")]
    [InlineData("Z/4", "x/6", 1, 1, "2 has no inverse in Z/4")]
    [InlineData("Z", "0.5x + 0.25", 0, 3, "not in Z")]
    [InlineData("Z", "x/2 + y/3", 1, 1, "not in Z")]
    [InlineData("Z[i]/(i^2+1)", "i/2", 1, 1, "not integral")]
    public void A_fault_covers_its_characters(string coefficients, string text, int position, int length, string hint)
    {
        var ring = PolynomialRing.Create(coefficients, "x,y");
        ParseException fault = Assert.Throws<ParseException>(() => ring.Parse(text));
        Assert.Equal((position, length), (fault.Position, fault.Length));
        Assert.Contains(hint, fault.Message);
    }

    [Theory]
    [InlineData("alpha,beta", "alpah", "alpha")]
    [InlineData("x,y", "omega", null)]
    [InlineData("x,y", "omega2", null)]
    public void An_unknown_word_gets_a_hint_only_if_a_name_is_near(string variables, string word, string? nearest)
    {
        var ring = PolynomialRing.Create("Z", variables);
        ParseException fault = Assert.Throws<ParseException>(() => ring.Parse(word));
        Assert.Equal(nearest, fault.Suggestion);
        Assert.EndsWith(nearest is null ? $"is not a variable of {ring}." : $"'{nearest}'?", fault.Message);
    }

    [Fact]
    public void An_underscore_is_not_added_to_a_word_without_a_subscript() =>
        Assert.False(PolynomialRing.Create("Z", "x_,y").TryParse("x", out _));

    [Fact]
    public void A_word_of_up_to_256_letters_is_a_product()
    {
        Assert.Equal(Ring.Parse("x^256"), Ring.Parse(new string('x', 256)));
        Assert.False(Ring.TryParse(new string('x', 257), out _));
    }

    [Fact]
    public void Brackets_nest_up_to_the_limit()
    {
        static string Nested(int depth) => new string('(', depth) + "x" + new string(')', depth);

        Assert.Equal(Ring.Parse("x"), Ring.Parse(Nested(Parser.MaxNesting)));
        ParseException fault = Assert.Throws<ParseException>(() => Ring.Parse(Nested(Parser.MaxNesting + 1)));
        Assert.Equal(Parser.MaxNesting, fault.Position);
    }

    [Theory]
    [InlineData("", "")]
    [InlineData(" \n ", "")]
    [InlineData("()", "")]
    [InlineData("[x, y] ;\n", "x | y")]
    [InlineData("(x\n-y)", "x - y")]
    [InlineData("(x\r-y)", "x - y")]
    [InlineData("[x\n-y]", "x | -y")]
    [InlineData("(x,\n-y)", "x | -y")]
    [InlineData("ideal(x = y)", "x - y")]
    public void A_list_has_the_items_that_its_brackets_and_lines_give(string text, string items) =>
        Assert.Equal(items, string.Join(" | ", Ring.ParseList(text)));

    [Theory]
    [InlineData("(x + y", 0, "never closed")]
    [InlineData("ideal", 0, "not a variable")]
    public void A_list_that_ends_too_soon_is_a_fault_of_the_text(string text, int position, string hint)
    {
        ParseException fault = Assert.Throws<ParseException>(() => Ring.ParseList(text));
        Assert.Equal(position, fault.Position);
        Assert.Contains(hint, fault.Message);
    }

    [Fact]
    public void The_items_of_a_list_share_its_room()
    {
        static List<PolynomialValue> Read(int items)
        {
            string text = string.Join(",", Enumerable.Repeat("2^100000", items));
            return new Parser(Ring, text, Allowance.ForOneOfMany(text.Length)).ReadList();
        }

        Assert.Equal(10, Read(10).Count);
        Assert.Contains("expands to more", Assert.Throws<ParseException>(() => Read(30)).Message);
    }
}
