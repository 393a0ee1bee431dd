namespace Kronecker.Tests;

public class SpoiledNumberTests
{
    private const string Members = """
        [PolynomialRing("Q", "t")] public partial class Q;
        [PolynomialRing("Z/2^32", "t")] public partial class Word;
        const int Modulus = 3329, Mask = 6;
        static int n = 3;
        static Polynomial g = Q.t.ToUntyped();
        static int Own(int value) => value;
        """;

    [Theory]
    [InlineData("Q.t.Evaluate(1/2)", "1/2")]
    [InlineData("x.Evaluate(1 << 70, 0, 0)", "1180591620717411303424")]
    [InlineData("x.Pow(2^8)", "x^256")]
    [InlineData("Monomial(z: 2^3, x: 0, y: 0)", "z^8")]
    [InlineData("(Rational)(1/2)*Q.t", "1/2*t")]
    [InlineData("(long)(1 << 40)*x", "1099511627776*x")]
    [InlineData("new BigInteger(1 << 40)*x", "1099511627776*x")]
    [InlineData("BigInteger.Pow(2, 2^3)*x", "256*x")]
    [InlineData("(BigInteger.One + (2^3))*x", "9*x")]
    [InlineData("(n > 0 ? 1 << 40 : 1)*x", "1099511627776*x")]
    [InlineData("(n switch { 3 => 2^3, _ => 1 })*x", "8*x")]
    [InlineData("x-3/2*-2", "x + 3")]
    [InlineData("(1 << 32)*Word.t", "0")]
    [InlineData("(1 << 31)/(BigInteger)4*Word.t", "536870912*t")]
    [InlineData("1/Modulus*Q.t", "1/3329*t")]
    [InlineData("(Modulus/2 + (1 << 32))*x", "4294968960*x")]
    [InlineData("(2^-1)*Q.t", "1/2*t")]
    [InlineData("1/2*g", "1/2*t")]
    [InlineData("g - (1 << 40)", "t - 1099511627776")]
    [InlineData("(-1 << 70)/3*g", "-1180591620717411303424/3*t")]
    [InlineData("g *= 1/2", "1/2*t")]
    [InlineData("g.Evaluate(1/2)", "1/2")]
    [InlineData("g.Evaluate([1/2])", "1/2")]
    [InlineData("g.Ring.Constant(1/2)", "1/2")]
    [InlineData("g.Ring.Monomial(2^3)", "t^8")]
    [InlineData("g.Ring.Monomial([2^3])", "t^8")]
    [InlineData("g.Ring.Monomial(new[] { 2^3 })", "t^8")]
    [InlineData("new Rational(1, 2^10)", "1/1024")]
    [InlineData("new Pair(2^3, x)", "[8, x]")]
    [InlineData("new SolverOptions { MaxSteps = 10^6 }.MaxSteps", "1000000")]
    [InlineData("PolynomialRing.Create(\"Z\", \"t\", gamma: 2^3).Gamma", "8")]
    public async Task A_number_is_mended_wherever_it_enters(string expression, string value)
    {
        Build build = Snippet.Of($"return {expression};", Members);
        Assert.Equal("KRN012", build.Ids());
        Assert.Equal(value, (await build.Fix("KRN012"))!.Run());
    }

    [Theory]
    [InlineData("x.Evaluate(1/2, 0, 0)")]
    [InlineData("x.Pow(1/2)")]
    [InlineData("x.Pow(1 << 40)")]
    [InlineData("(Zxyz)(Rational)(1/2)")]
    [InlineData("(BigInteger)(1/2)*Q.t")]
    [InlineData("(2^30)*n*x")]
    [InlineData("(n > 0 ? 1/2 : 1)*Q.t")]
    public async Task A_place_that_cannot_hold_the_value_gets_no_fix(string expression)
    {
        Build build = Snippet.Of($"return {expression};", Members);
        Assert.Equal("KRN012", build.Ids());
        Assert.Null(await build.Fix("KRN012"));
    }

    [Fact]
    public void What_is_meant_is_left_alone() => Assert.Empty(Snippet.Of(
        """
        _ = (1 << 31)*Word.t + Word.t.Evaluate(1 << 31) + (BigInteger)(3 << 31)*Word.t;
        _ = (Modulus/2)*x + (Modulus - 1)/3*y + int.MaxValue/2*z + 100/Mask*x + x.Pow(Modulus/1000);
        _ = (Modulus ^ Mask)*x + ((1 << 4) ^ 3)*y + (n & (1 << 31))*z + ((1 << 31) | 1)*x;
        _ = (int)(7/2)*x + Own(2^3)*y + Ideal(x, y).Generators[1/2];
        _ = (n > 1/2 ? 1 : 2)*x + new[] { 1, 2 }[1/2]*y + x.Pow(4/2) + (2^3^2)*z;
        _ = new SolverOptions { MaxSteps = 1000/3 };
        _ = object.Equals(x, 1/2);
        BigInteger unrelated = BigInteger.Pow(1 << 40, 2^3);
        """,
        Members).Problems());

    [Fact]
    public void An_attribute_is_checked_too() => Assert.Equal(
        "KRN012", new Build("""[Kronecker.PolynomialRing("Z", "t", Gamma = 2^3)] partial class R;""").Ids());
}
