namespace Kronecker.Tests;

public class TupleTests
{
    private const string Named = " Ideal(t.F).Require(2*x);";
    private const string Local = " Ideal(f).Require(2*x);";
    private const string Problem = "static (Zxyz[] All, Zxyz Target) Problem(int n) => ([n*x], 2*x);";

    [Theory]
    [InlineData("Ideal((y, 4*x).Item2).Require(2*x);", "")]
    [InlineData("var t = (F: 4*x, G: y);" + Named, "")]
    [InlineData("(Zxyz F, Zxyz G) t = (4*x, 1); var copy = t; copy.F = x; var (a, b) = t;" + Named, "")]
    [InlineData("var n = (4, 1); (Zxyz, long) t = n; Ideal(t.Item1 * x).Require(2*x);", "")]
    [InlineData("var t = (1, 2, 3, 5, 6, 7, 9, 10, F: 4*x);" + Named, "")]
    [InlineData("var (f, g) = (4*x, Environment.TickCount);" + Local, "")]
    [InlineData("var t = (y, (1, 4)); (_, (var k, Zxyz n)) = t; Ideal(n*x).Require(2*x);", "")]
    [InlineData("var (f, r) = (4*x*y + z).DivRem(y);" + Local, "")]
    [InlineData("var t = (4*x*y + z).DivRem(y); Ideal(t.Quotient).Require(2*x);", "")]
    [InlineData("var (all, target) = Problem(4); Ideal(all).Require(target);", Problem)]
    [InlineData("var p = Problem(4); Ideal(p.All).Require(p.Target);", Problem)]
    [InlineData(Named, "static readonly (Zxyz F, int N) t = (4*x, 1);")]
    [InlineData("Ideal(new[] { (N: 4, V: x) }.Select(t => t.N * t.V)).Require(2*x);", "")]
    [InlineData(
        "var (f, _) = Swap(60);" + Local,
        "static (Zxyz, Zxyz) Swap(int n) => n == 0 ? (4*x, x) : Step(n); "
        + "static (Zxyz, Zxyz) Step(int n) { var (a, b) = Swap(n - 1); return (b, a); }")]
    public void A_tuple_is_followed(string statements, string members) => Operand.AssertSeen(statements, members);

    [Theory]
    [InlineData("var t = (F: 4*x, G: y); t.F = x;" + Named, "")]
    [InlineData("var t = (F: 4*x, G: y); (t.Item1, _) = (x, 0);" + Named, "")]
    [InlineData("var t = (F: 4*x, G: y); ref Zxyz f = ref t.F; f = x;" + Named, "")]
    [InlineData("var t = (y, In: (F: 4*x, 0)); t.In.F /= 2; Ideal(t.In.F).Require(2*x);", "")]
    [InlineData("var t = (1, 2, 3, 5, 6, 7, 9, 10, F: 4*x); t.Rest.Item2 = x;" + Named, "")]
    [InlineData("var (f, g) = (4*x, x); (f, g) = (g, f);" + Local, "")]
    [InlineData("var f = 4*x; (f, var g) = (x, y);" + Local, "")]
    [InlineData("var s = new[] { (F: 4*x, 0) }; s[0].F = x; Ideal(s[0].F).Require(2*x);", "")]
    [InlineData("var p = Problem(4); p.All[0] = x; Ideal(p.All).Require(p.Target);", Problem)]
    [InlineData("var p = Problem(4); var (all, _) = p; all[0] = x; Ideal(p.All).Require(p.Target);", Problem)]
    [InlineData("var (all, target) = Problem(4); all[0] = x; Ideal(all).Require(target);", Problem)]
    [InlineData("Zxyz[] s = [4*x]; var (a, b) = (s, s); a[0] = x; Ideal(b).Require(2*x);", "")]
    [InlineData(Named, "static readonly (Zxyz F, int N) t = (4*x, 1); static Program() { t.F = x; }")]
    [InlineData(
        "Ideal(F((4*x, 0))).Require(2*x);",
        "static Zxyz F((Zxyz, int) t) { var f = t.Item1 = x; return t.Item1; }")]
    [InlineData("var n = (65538, 0); var t = ((short, int))n; Ideal(t.Item1 * x).Require(2*x);", "")]
    [InlineData(
        "var (f, g) = new[] { 4*x, x };" + Local,
        "static void Deconstruct(this Zxyz[] all, out Zxyz f, out Zxyz g) => (f, g) = (all[1], all[0]);")]
    public void What_may_differ_is_unknown(string statements, string members) =>
        Operand.AssertUnknown(statements, members);

    [Fact]
    public void Gamma_is_checked() =>
        Assert.Equal("KRN020", Snippet.Of("var (f, g) = (1 - 2*x, 1024*x); Ideal(f, g).Contains(1);").Ids());
}
