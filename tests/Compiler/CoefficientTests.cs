namespace Kronecker.Tests;

public class CoefficientTests
{
    private const string Rings = """
        [PolynomialRing("Q", "x,y,z")] public partial class Q;
        [PolynomialRing("GF(7)", "x,y,z")] internal partial class F7;
        [PolynomialRing("Z/4", "x,y,z")] public partial class Z4;
        [PolynomialRing("Z_(3)", "x,y,z")] private partial class Local;
        [PolynomialRing("O(Q[a]/(a^2-5))", "t")] public partial class Gold;
        """;

    [Theory]
    [InlineData("(Q)(2*x + 1) / 4 + new Rational(1, 4)", "1/2*x + 1/2")]
    [InlineData("(Zxyz)((F7)(9*x - 3) / 2)", "x + 2")]
    [InlineData("(Q.Parse(\"x/3\").Evaluate(new Rational(1, 2), 0, 0), (3 * Z4.x).Evaluate(1, 0, 0))", "(1/6, 3)")]
    [InlineData("Local.Ideal(Local.From(6*x)).Multiplier(Local.x / 2)", "3")]
    [InlineData("((1 + Gold.a) / 2 * Gold.t).Pow(2).Evaluate(t: Gold.a)", "5/2*a + 15/2")]
    [InlineData("((x*x - 1).Factor(), F7.Ideal(F7.x * F7.x + 1).IsPrime())", "((x - 1)*(x + 1), True)")]
    public void Typed_rings_compute_and_convert(string expression, string value) =>
        Assert.Equal(value, Snippet.Of($"return {expression};", Rings).Run());

    [Theory]
    [InlineData("_ = Z4.x / Z4.y;", "CS0019")]
    [InlineData("Q.Ideal(Q.x).Multiplier(Q.y);", "CS0311")]
    [InlineData("F7.Ideal(F7.x).Contract();", "CS0311")]
    [InlineData("Q q = x;", "CS0266")]
    [InlineData("_ = (F7)Z4.x;", "CS0030")]
    [InlineData("Z4.Parse(\"1/2\");", "KRN010")]
    [InlineData("_ = 1 / 2 * Z4.x;", "KRN012")]
    [InlineData("Z4.Ideal(2*Z4.x).Require((Z4)(5*x));", "KRN023")]
    [InlineData("Q.Ideal(Q.x * Q.x - new Rational(1, 4), Q.x * Q.y).Contains(Q.y, new() { Gamma = 0 });", "KRN020")]
    [InlineData("Local.Ideal(1 - 3*Local.x, 54*Local.x).Contains(1, new() { Gamma = 1 });", "KRN020")]
    [InlineData("Z4.x.Factor();", "CS0311")]
    [InlineData("Gold.Ideal(1 - Gold.a * Gold.t, 25 * Gold.t).Contains(1, new() { Gamma = 2 });", "KRN020")]
    public void What_has_no_meaning_is_caught_at_compile_time(string statements, string id) =>
        Assert.Equal(id, Snippet.Of(statements, Rings).Ids());

    [Fact]
    public async Task A_fraction_is_restored_where_the_ring_has_it() =>
        Assert.Equal("1/2*x", (await Snippet.Of("return 1 / 2 * Q.x;", Rings).Fix("KRN012"))!.Run());
}
