namespace Kronecker.Tests;

public class CaretFixTests
{
    private const string Members = """
        const int N = 3;
        static int n = 3;
        static Zxyz f = x + 1;
        static Polynomial g = x.ToUntyped();
        static Zxyz Same(Zxyz value) => value;
        """;

    [Theory]
    [InlineData("Q", "1/2^3*x", "1/8*x")]
    [InlineData("Q", "1/2*(x^2) + (2^3)*y", "1/2*x^2 + 8*y")]
    [InlineData("Q", "1/2^3*g", "1/8*x")]
    [InlineData("Q", "f^2/n - 2^n*y", "1/3*x^2 + 2/3*x - 8*y + 1/3")]
    [InlineData("Z", "x^N + y^(n + 1) + z^(2^2) + n^2", "y^4 + z^4 + x^3 + 9")]
    [InlineData("Z", "x^2L - 100000*100000*y", "x^2 - 10000000000*y")]
    [InlineData("Z", "(x^2 - 1)/(x - 1) + (2*y^2)/2", "y^2 + x + 1")]
    [InlineData("Z", "(0xF0 ^ 0xF3)*x^2 + (1 << 2)*y + 7 % 4 * z", "3*x^2 + 4*y + 3*z")]
    [InlineData("Z", "x^2 * new Pair(1, y)", "[x^2, x^2*y]")]
    [InlineData("Z", "(x^2)^3 == x^6", "True")]
    [InlineData("Z/9", "x^2/2", "-4*x^2")]
    public async Task The_fix_has_the_value_on_paper(string ring, string expression, string value)
    {
        Build? mended = await Program(ring, expression).Fix("KRN011", all: true);
        Assert.Empty(mended!.Problems());
        Assert.Equal(value, mended.Run());
    }

    [Theory]
    [InlineData("Q", "2^-1*x")]
    [InlineData("Q", "x^-n")]
    [InlineData("Q", "x^(1/2)")]
    [InlineData("Q", "x^y")]
    [InlineData("Q", "x^2.5")]
    [InlineData("Q", "x^3000000000")]
    [InlineData("Q", "0.5*x^2")]
    [InlineData("Q", "x^2/0")]
    [InlineData("Q", "1/x^2")]
    [InlineData("Q", "n/2*x^2")]
    [InlineData("Q", "N/2*x^2")]
    [InlineData("Q", "(n ^ 2)*x^2")]
    [InlineData("Q", "x^7 % 2")]
    [InlineData("Z", "1/2*x^2")]
    [InlineData("Z", "x^2/2*2")]
    [InlineData("Z", "f^2/2")]
    [InlineData("GF(7)", "x^2/7")]
    public async Task There_is_no_fix_that_might_differ(string ring, string expression) =>
        Assert.Null(await Program(ring, expression).Fix("KRN011"));

    [Fact]
    public async Task Layout_comments_and_names_stay()
    {
        Build? mended = await Program("Z", "N * x ^ N // first\n    + 2^10*y^/* odd */3").Fix("KRN011");
        Assert.Contains("N * x.Pow(N) // first\n    + BigInteger.Pow(2, 10)*y.Pow(/* odd */3);", mended!.Sources[0]);
    }

    [Fact]
    public async Task A_formula_inside_an_operand_of_another_is_mended_in_turn()
    {
        Build? once = await Program("Z", "y^2 + Same(x^2)").Fix("KRN011", all: true);
        Build? twice = await once!.Fix("KRN011", all: true);
        Assert.Equal("x^2 + y^2", twice!.Run());
    }

    [Fact]
    public async Task A_long_polynomial_is_mended()
    {
        string text = string.Join(" + ", Enumerable.Range(1, 200).Select(i => $"{i}*x^{i}"));
        Build? mended = await Program("Z", text).Fix("KRN011");
        Assert.Equal(PolynomialRing.Create("Z", "x").Parse(text).ToString(), mended!.Run());
    }

    private static Build Program(string ring, string expression) =>
        Snippet.Of($"return {expression};", Members, $"\"{ring}\", \"x,y,z\"");
}
