namespace Kronecker.Tests;

public class LiteralTests
{
    [Theory]
    [InlineData("""Parse("x + w + y")""", "w")]
    [InlineData("""Parse("\u0078\t+\x20\U00000079 $ 1")""", "$")]
    [InlineData("""Parse("x + \u0077")""", @"\u0077")]
    [InlineData("Parse(@\"x +\n y \"\" 1\")", "\"")]
    [InlineData("Parse(\"\"\"x + w\"\"\")", "w")]
    [InlineData("Parse(\"\"\"\n    x +\n      y^y\n    \"\"\")", "y")]
    [InlineData("""Parse("x + " + (Term + " + ww"))""", "ww")]
    [InlineData("""Parse($"x^{{2}} + {Term}\t+ w")""", "w")]
    [InlineData("""Parse("x +")""", "+")]
    [InlineData("""Parse("")""", "\"\"")]
    [InlineData("""Parse(Bad)""", "Bad")]
    [InlineData("""ParseList("x, 1/2")""", "/")]
    [InlineData("""Ideal(x).Contains(Parse("(x+y+z)^100000"))""", "100000")]
    public void The_squiggle_is_on_the_character(string call, string marked)
    {
        Diagnostic error = Assert.Single(Snippet.Of(call + ";", """const string Term = "2y", Bad = "w";""").Problems());
        Assert.Equal(("KRN010", marked), (error.Id, error.Marked()));
    }

    [Theory]
    [InlineData("""Parse("3x²y"); TryParse("w", out _); var text = Console.ReadLine(); Parse(text);""")]
    [InlineData("_ = 6 / 2 * x + (1 << 30) * x + (1L << 40) * y + (0xFF ^ 0x0F) * z + 7 % 2 * x + -3 * x;")]
    [InlineData("int n = 7; _ = (n ^ 2) * x + n / 2 * y; _ = (x == y) ^ (y == z);")]
    public void Sound_code_is_left_alone(string statements) => Assert.Equal("", Snippet.Of(statements).Ids());

    [Theory]
    [InlineData("KRN011", "x^2 + 2*y^3 - 1", "2*y^3 + x^2 - 1")]
    [InlineData("KRN011", "-x ^ 2 * y - (x^2 + 1)^(1 + 1)", "-x^4 - x^2*y - 2*x^2 - 1")]
    [InlineData("KRN011", "2^10 * x + (Zxyz)3^2", "1024*x + 9")]
    [InlineData("KRN011", "x * x == x^2", "True")]
    [InlineData("KRN012", "(2 ^ 10) * x + (2^3 + 1) * y", "1024*x + 9*y")]
    [InlineData(
        "KRN012",
        "(1 << 40) * x - (1L << 70) + 3 / 2 * 2 * y",
        "1099511627776*x + 3*y - 1180591620717411303424")]
    [InlineData("KRN010", "Parse(\"X + 1\") * Parse(@\"2*Y\")", "2*x*y + 2*y")]
    public async Task A_fix_gives_what_the_author_meant(string id, string expression, string value)
    {
        Build? mended = await Snippet.Of($"return {expression};").Fix(id, all: true);
        Assert.Empty(mended!.Problems());
        Assert.Equal(value, mended.Run());
    }

    [Theory]
    [InlineData("KRN011", "x^2^3")]
    [InlineData("KRN012", "1 / 2 * x")]
    public async Task No_fix_guesses(string id, string expression) =>
        Assert.Null(await Snippet.Of($"return {expression};").Fix(id));

    [Fact]
    public async Task Partial_is_added_wherever_it_is_missing()
    {
        Build build = new(
            """public static class Outer { [Kronecker.PolynomialRing("Z", "x")] internal sealed class R; }""");
        Assert.Empty((await build.Fix("KRN003", all: true))!.Problems());
    }
}
