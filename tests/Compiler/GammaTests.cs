namespace Kronecker.Tests;

public class GammaTests
{
    [Fact]
    public void The_warning_gives_the_degree_needed()
    {
        Diagnostic warning = Assert.Single(Snippet.Of("Ideal(1 - 2*x, 1024*x).Membership(1);").Problems());
        Assert.Equal(("KRN020", "Ideal(1 - 2*x, 1024*x).Membership(1)"), (warning.Id, warning.Marked()));
        Assert.StartsWith("This call needs cofactors of degree 9; γ is 8", warning.Text());
    }

    [Theory]
    [InlineData("Ideal(1 - 2*x, 1024*x).Contains(target: One);", "")]
    [InlineData("var f = 1 - 2*x; var ideal = Ideal(f, 1024*x); ideal.Membership(1);", "")]
    [InlineData("Zxyz f; f = 1 - 2*x; Func<bool> later = () => Ideal(f, 1024*x).Contains(1);", "")]
    [InlineData("const int n = 10; Ideal([1 - 2*x, (BigInteger.Pow(2, n) * x)]).Membership(1);", "")]
    [InlineData(
        "Zxyz[] some = [Parse(\"1 - 2x\")]; Ideal([.. some, 0, ((Zxyz)2).Pow(10) * Monomial(1, 0, 0)]).Membership(1);",
        "")]
    [InlineData(
        "var all = new[] { -(2*y - 1).Substitute(0, x, 0), (512*x*x).Derivative(x) }; Ideal(all).Membership(1);",
        "")]
    [InlineData("Ideal(ParseList(\"1 - 2x, 1024x\")).Membership(x / x);", "")]
    [InlineData(
        "I.Membership(1);",
        "static readonly Zxyz F = 1 - 2*x; static readonly Ideal<Zxyz> I = Ideal(F, G); static Zxyz G => 1024*x;")]
    [InlineData(
        "Ideal(F, G).Membership(1);",
        "static Zxyz F { get; } = 1 - 2*x; static Zxyz G { get { return 1024*x; } }")]
    public void Operands_are_followed(string statements, string members) =>
        Assert.Equal("KRN020", Snippet.Of(statements, members).Ids());

    [Theory]
    [InlineData("Ideal(1 - 2*x, 512*x).Membership(1);", "")]
    [InlineData("Ideal(1 - 2*x, 1024*x).Membership(y * 0);", "")]
    [InlineData("Ideal(1 - 2*x, 3072*x).Membership(1);", "")]
    [InlineData("var f = 1024*x; f = 2*x; Ideal(1 - 2*x, f).Membership(1);", "")]
    [InlineData("var f = 1024*x; for (int i = 0; i < 3; i++) { Ideal(1 - 2*x, f).Membership(1); f /= 2; }", "")]
    [InlineData("var f = 1024*x; Action change = () => f = x; Ideal(1 - 2*x, f).Membership(1);", "")]
    [InlineData("var f = 1024*x; var g = x; (f, g) = (g, f); Ideal(1 - 2*x, f).Membership(1);", "")]
    [InlineData(
        "var f = 1024*x; Change(ref f); Ideal(1 - 2*x, f).Membership(1);",
        "static void Change(ref Zxyz f) { }")]
    [InlineData(
        "Make(out var f); if (f.IsZero) { f = 1024*x; } Ideal(1 - 2*x, f).Membership(1);",
        "static void Make(out Zxyz f) => f = x;")]
    [InlineData("Zxyz f = 1024*x; ref Zxyz alias = ref f; alias = x; Ideal(1 - 2*x, f).Membership(1);", "")]
    [InlineData("int n = 1024; n--; Ideal(1 - 2*x, n*x).Membership(1);", "")]
    [InlineData("Zxyz[] all = [1 - 2*x, 1024*x]; all[1] = x; Ideal(all).Membership(1);", "")]
    [InlineData("Ideal(All).Membership(1);", "static readonly Zxyz[] All = [1 - 2*x, 1024*x];")]
    [InlineData("", "static bool Ask(int n = 1024) => Ideal(1 - 2*x, n*x).Contains(1);")]
    [InlineData("Ideal(1 - 2*x, F).Membership(1);", "static Zxyz F = 1024*x;")]
    [InlineData("Ideal(1 - 2*x, F).Membership(1);", "static readonly Zxyz F = 1024*x; static Program() { F = x; }")]
    [InlineData(
        "Ideal(1 - 2*x, F).Membership(1);",
        "static readonly Zxyz F = G * 1024; static readonly Zxyz G = F * x;")]
    [InlineData(
        "Ideal(1 - 2*x, F).Membership(1);",
        "static readonly Zxyz F = N * x + 2 * x; static readonly int N = 1022;")]
    [InlineData("Ideal(1 - 2*x, F).Membership(1);", "static Zxyz F => F * x;")]
    [InlineData("Ideal(1 - 2*x, x / 2).Membership(1);", "")]
    [InlineData("#pragma warning disable KRN020\nIdeal(1 - 2*x, 1024*x).Membership(1);", "")]
    public void Nothing_is_guessed(string statements, string members) =>
        Assert.Equal("", Snippet.Of(statements, members).Ids());

    [Theory]
    [InlineData("Ideal(1 - 2*x, ).Membership(1);")]
    [InlineData("Ideal(1 - 2*x, 1024*x).Membership(")]
    [InlineData("Ideal(1 - 2*x, 1024*w).Membership(1);")]
    [InlineData("var f = f + 1; Ideal(f, [).Contains();")]
    public void Half_typed_code_gets_only_the_errors_of_the_compiler(string statements) =>
        Assert.Equal(["CS"], Snippet.Of(statements).Problems().Select(diagnostic => diagnostic.Id[..2]).Distinct());

    [Theory]
    [InlineData("", "", "")]
    [InlineData("", "build_property.KroneckerGamma = 8", "KRN020")]
    [InlineData("", "kronecker.gamma = 9\nbuild_property.KroneckerGamma = 8", "")]
    [InlineData(", Gamma = 8", "kronecker.gamma = 9", "KRN020")]
    public void Gamma_comes_from_the_nearest_setting(string argument, string settings, string ids)
    {
        Build build = Snippet.Of("Ideal(1 - 2*x, 1024*x).Membership(1);", ring: "\"Z\", \"x\"" + argument);
        Assert.Equal(ids, (build with { Settings = settings }).Ids());
    }

    [Fact]
    public void A_ring_of_another_assembly_keeps_its_gamma()
    {
        Build library = new("""[Kronecker.PolynomialRing("Z", "x")] public partial class R;""")
        {
            Name = "Library",
            Settings = "kronecker.gamma = 8",
        };
        const string User = "class C { bool M() => R.Ideal(1 - 2*R.x, R.Parse(\"1024x\")).Contains(1); }";
        Assert.Equal("KRN020", new Build(User) { Library = library }.Ids());
    }
}
