namespace Kronecker.Tests;

public class HelperMethodTests
{
    private const string Call = " Ideal(F(4)).Require(2*x);";
    private const string Spoil = " static int Spoil(Zxyz[] l) { l[0] = x; return 0; }";

    [Theory]
    [InlineData(Call, "static Zxyz F(int n) => n*x;")]
    [InlineData(Call, "static Zxyz F(int n) { var f = n*x; Zxyz g; g = f + f; return g - f; }")]
    [InlineData(Call + "static Zxyz F(int n) => n*x;", "")]
    [InlineData("int k = 1;" + Call + "Zxyz F(int n) => k*n*x;", "")]
    [InlineData(Call, "static Zxyz F(int n) { return G(2); Zxyz G(int k) => k == 0 ? n*x : G(k - 1); }")]
    [InlineData(Call, "static Zxyz F(int n, int k = 1) => G(b: 2*n, a: k*n); static Zxyz G(int a, int b) => (b-a)*x;")]
    [InlineData(Call, "static Zxyz F(int n) => G(n) - G(2) + G(2); static Zxyz G(int n) { var f = n*x; return f; }")]
    [InlineData(Call, "static Zxyz F(int n) => n <= 2 || !(n < 9 && n != 7) ? x : 2 * F(n - 1);")]
    [InlineData(Call, "static Zxyz F(int n) => n >= 0 ? n*x : throw new ArgumentException();")]
    [InlineData(Call, "static Zxyz[] F(int n) { Zxyz[] all = [n*x]; return all; }")]
    [InlineData("F(4*x, y).Require(2*x);", "static Ideal<Zxyz> F(params Zxyz[] all) => Ideal(all);")]
    [InlineData("Zxyz[] s = [4*x]; F(s).Require(2*x);", "static Ideal<Zxyz> F(Zxyz[] all) => Ideal(all);")]
    [InlineData("Ideal(F(2*One) * x).Require(2*x);", "static T F<T>(T f) where T : Polynomial<T> => f.Pow(2);")]
    [InlineData("Ideal(4*x).Require(F(2));", "static Zxyz F(int n) => n*x;")]
    public void A_helper_is_followed(string statements, string members) => Operand.AssertSeen(statements, members);

    [Theory]
    [InlineData(Call, "static Zxyz F(int n) { n /= 2; return n*x; }")]
    [InlineData(Call, "static Zxyz F(int n) { var old = n -= 2; return n*x; }")]
    [InlineData(Call, "static Zxyz F(int n) { var f = n*x; f = x; return f; }")]
    [InlineData(Call, "static Zxyz F(int n) { if (n > 0) { return x; } return n*x; }")]
    [InlineData(Call, "static int k = 2; static Zxyz F(int n) => n*x / k;")]
    [InlineData("int k = 1; k++;" + Call + "Zxyz F(int n) => n*x / k;", "")]
    [InlineData(Call, "static IEnumerable<Zxyz> F(int n) { yield return n*x; yield return x; }")]
    [InlineData(Call, "static Zxyz[] F(int n) { Zxyz[] all = [n*x]; int k = Spoil(all); return all; }" + Spoil)]
    [InlineData("var s = F(4); s[0] = x; Ideal(s).Require(2*x);", "static Zxyz[] F(int n) => [n*x];")]
    [InlineData(
        "F([4*x]).Require(2*x);",
        "static Ideal<Zxyz> F(Zxyz[] l) { int k = Spoil(l); return Ideal(l); }" + Spoil)]
    [InlineData(
        "Ideal(F([4*x], 1)).Require(2*x);",
        "static Zxyz[] F(Zxyz[] l, int n) { int k = n > 0 ? Spoil(F(l, 0)) : 0; return l; }" + Spoil)]
    [InlineData("Zxyz[] s = [4*x]; F(s)[0] = x; Ideal(s).Require(2*x);", "static Zxyz[] F(Zxyz[] l) => l;")]
    [InlineData(
        "C c = new D(); Ideal(c.F(4)).Require(2*x);",
        "class C { public virtual Zxyz F(int n) => n*x; } class D : C { public override Zxyz F(int n) => x; }")]
    [InlineData(
        "Ideal(A).Require(2*x);",
        "static readonly Zxyz A = F(2); static readonly int K = 2; static Zxyz F(int n) => (n + K)*x;")]
    [InlineData("F(2);", "static object F(int n) => Ideal(n*x).Require(2*x); static object G() => F(4);")]
    public void What_may_differ_is_unknown(string statements, string members) =>
        Operand.AssertUnknown(statements, members);

    [Fact]
    public void A_field_that_a_helper_reads_too_early_is_unknown()
    {
        const string Members = "static readonly Zxyz A = F(); static readonly Zxyz B = 4*x; static Zxyz F() => B!;";
        Assert.Empty(Snippet.Of("Ideal(A).Require(2*x);", Members).Diagnostics());
    }

    [Theory]
    [InlineData("static Zxyz F(int n) => x * F(n + 1);", "")]
    [InlineData("static Zxyz F(int n) => G(n); static Zxyz G(int n) => F(n);", "")]
    [InlineData("static Zxyz F(int n) => Enumerable.Range(0, 1).Select(i => F(i)).ToArray()[0];", "")]
    [InlineData("static Zxyz F(int n) => n == 1000 ? x : F(n + 1);", "KRN022")]
    [InlineData("static Zxyz F(int n) => n == 100 ? x : F(n + 1) + F(n + 1);", "KRN021")]
    public void Recursion_ends_by_depth_or_by_steps(string members, string ids) =>
        Assert.Equal(ids, string.Join(" ", Snippet.Of(Call, members).Diagnostics().Select(found => found.Id)));

    [Theory]
    [InlineData("Hard(10).Contains(1);", "KRN020")]
    [InlineData("Hard(9).Contains(1);", "")]
    [InlineData("Hard(9).Contains(1, Strict());", "KRN020")]
    public void Gamma_is_checked(string statements, string ids)
    {
        const string Members = """
            static Ideal<Zxyz> Hard(int n) => Ideal(1 - 2*x, (1 << n) * x);
            static SolverOptions Strict() => new() { Gamma = 2 };
            """;
        Assert.Equal(ids, Snippet.Of(statements, Members).Ids());
    }

    [Fact]
    public void A_guard_that_only_a_helper_proves_still_guards() => Assert.Empty(
        Snippet.Of("if (Ideal(F(4)).Contains(4*x)) { Ideal(4*x).Require(2*x); }", "static Zxyz F(int n) => n*x;")
            .Problems());

    [Fact]
    public void Options_from_a_helper_do_not_hide_an_error() => Assert.Equal(
        "KRN023", Snippet.Of("Ideal(4*x).Require(2*x, F());", "static SolverOptions F() => new();").Ids());
}
