namespace Kronecker.Tests;

public class QuotientGeneratorTests
{
    private const string Quotients = """
        [QuotientRing(typeof(Zxyz), "x^2 + 1")] public partial class Gauss;
        [QuotientRing(typeof(Zxyz), "x^2 - 1", "2y")] public partial class Split;
        """;

    private const string Ring = """using Kronecker; [PolynomialRing("Z", "x,y")] partial class P; """;

    [Theory]
    [InlineData("(1 + Gauss.x).Pow(4)", "-4")]
    [InlineData("Gauss.x.Pow(BigInteger.Pow(2, 200) + 1) / Gauss.x == 1", "True")]
    [InlineData("Gauss.From(x * x * y).Lift() + y", "0")]
    [InlineData("Gauss.x.TryInvert(out var w) ? w : null", "-x")]
    [InlineData("Gauss.Parse(\"(x*y)^100000\").Lift().Degree", "100000")]
    [InlineData("(Split.ParseList(\"3y, x^3\")[0], Split.Variables[2], Split.UntypedRing.One)", "(y, z, 1)")]
    [InlineData("Gauss.Ideal(1 + Gauss.x).Require(2)[0]", "-x + 1")]
    [InlineData("$\"{Gauss.y * Gauss.y:L}\"", "y^{2}")]
    public void A_quotient_compiles_and_runs(string expression, string value)
    {
        Build build = Snippet.Of($"return {expression};", Quotients);
        Assert.Empty(build.Problems());
        Assert.Equal(value, build.Run());
    }

    [Theory]
    [InlineData("_ = Gauss.x + Split.x;", "CS0019")]
    [InlineData("_ = Gauss.x == Split.x;", "CS0019")]
    [InlineData("_ = Gauss.x * x;", "CS0019")]
    [InlineData("Gauss g = x;", "CS0029")]
    [InlineData("Gauss.Ideal(Gauss.x).Contains(Split.x);", "CS1503")]
    [InlineData("_ = Gauss.x^2;", "KRN011")]
    [InlineData("_ = (2 ^ 10) * Gauss.x;", "KRN012")]
    [InlineData("_ = Gauss.x.Pow(1 << 40);", "KRN012")]
    [InlineData("Gauss.Parse(\"x + w\");", "KRN010")]
    [InlineData("Gauss.Ideal(Gauss.y).Require(Gauss.x);", "KRN023")]
    public void A_mistake_is_reported(string statements, string id) =>
        Assert.Contains(id, Snippet.Of(statements, Quotients).Ids());

    [Theory]
    [InlineData("KRN011", "Gauss.x^3 + 2*Gauss.x^2", "-x - 2")]
    [InlineData("KRN012", "(2 ^ 10) * Gauss.x", "1024*x")]
    [InlineData("KRN012", "Gauss.x.Pow((1 << 40) + 1)", "x")]
    public async Task A_fix_gives_what_the_author_meant(string id, string expression, string value)
    {
        Build? mended = await Snippet.Of($"return {expression};", Quotients).Fix(id, all: true);
        Assert.Empty(mended!.Problems());
        Assert.Equal(value, mended.Run());
    }

    [Theory]
    [InlineData("if (Gauss.Ideal(Gauss.y).Contains(Gauss.x)) Gauss.Ideal(Gauss.y).Require(Gauss.x);")]
    [InlineData("var m = Gauss.Ideal(Gauss.y); if (m.Membership(1).IsMember) m.Require(1);")]
    [InlineData("Gauss.Parse(\"(x + 1)^100000\");")]
    public void Sound_code_is_left_alone(string statements) =>
        Assert.Equal("", Snippet.Of(statements, Quotients).Ids());

    [Theory]
    [InlineData("""[QuotientRing(typeof(P), "x")] class R;""", "KRN003", "R")]
    [InlineData("""[QuotientRing(typeof(P), "x")] partial class R { int One => 1; }""", "KRN003", "R")]
    [InlineData("""[QuotientRing(typeof(string), "x")] partial class R;""", "KRN006", "typeof(string)")]
    [InlineData("""[QuotientRing(null!, "x")] partial class R;""", "KRN006", "null!")]
    [InlineData("""[QuotientRing(typeof(R), "x")] partial class R;""", "KRN006", "typeof(R)")]
    [InlineData("""[QuotientRing(typeof(P), "x")] public partial class R;""", "KRN006", "typeof(P)")]
    [InlineData("""[QuotientRing(typeof(P), "x")] partial class R { int y => 1; }""", "KRN006", "typeof(P)")]
    [InlineData("""[QuotientRing(typeof(P))] partial class R;""", "KRN006", "QuotientRing(typeof(P))")]
    [InlineData("""[QuotientRing(typeof(P), "-1")] partial class R;""", "KRN007", "QuotientRing(typeof(P), \"-1\")")]
    [InlineData("""[QuotientRing(typeof(P), "x", "y + w")] partial class R;""", "KRN010", "w")]
    [InlineData("""[QuotientRing(typeof(P), new[] { "x^" })] partial class R;""", "KRN010", "^")]
    [InlineData("""[QuotientRing(relations: "w", ring: typeof(P))] partial class R;""", "KRN010", "w")]
    [InlineData("""[QuotientRing(typeof(Missing), "x")] partial class R;""", "CS0246", "Missing")]
    public void A_bad_declaration_gets_one_diagnostic_at_its_cause(string declaration, string id, string marked)
    {
        Diagnostic diagnostic = Assert.Single(new Build(Ring + declaration).Problems());
        Assert.Equal((id, marked), (diagnostic.Id, diagnostic.Marked()));
    }

    [Fact]
    public void If_the_steps_run_out_the_basis_is_left_to_run_time()
    {
        const string Curve = """[QuotientRing(typeof(Zxyz), "x^2 + y^2 - 4", "x*y*z - 2")] partial class Curve;""";
        Build build = Snippet.Of("return Curve.x * Curve.y * Curve.z;", Curve);
        build = build with { Settings = "kronecker.max_steps = 10" };

        Assert.Equal("KRN025", Assert.Single(build.Diagnostics()).Id);
        Assert.Equal("2", build.Run());
    }

    [Fact]
    public void Rings_and_quotients_work_across_assemblies_in_old_CSharp()
    {
        const string Library = """
            [Kronecker.PolynomialRing("GF(2)[a]/(a^2 + a + 1)", "t")] public partial class F { }
            [Kronecker.QuotientRing(typeof(F), "t^2 + t + a")] public partial class Far { }
            """;
        const string User = """
            [Kronecker.QuotientRing(typeof(F), "a*t - 1")] partial class Near { }
            public static class Program
            {
                public static object Run() => (Near.t, Far.t.Pow(15), Far.Ideal(Far.Zero).Contains(Far.a));
            }
            """;
        Build library = new(Library) { Name = "Library", Language = LanguageVersion.CSharp7_3, Nullable = false };
        Build user = library with { Sources = [User], Name = "App", Library = library };

        Assert.Empty(library.Problems());
        Assert.Equal("KRN022", Assert.Single(user.Diagnostics()).Id);
        Assert.Equal("(a + 1, 1, False)", user.Run());
    }

    [Fact]
    public void Lifting_ignores_a_rings_own_From()
    {
        const string Source = Ring + """
            partial class P { public static P From(Polynomial other) => Zero; }
            [QuotientRing(typeof(P), "x^2")] partial class R;
            public static class Program { public static object Run() => R.x.Lift(); }
            """;
        Assert.Equal("x", new Build(Source).Run());
    }
}
