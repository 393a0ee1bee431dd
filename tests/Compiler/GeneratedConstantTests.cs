namespace Kronecker.Tests;

/// <summary>Arguments of attributes that name what the generator writes, and so cannot see.</summary>
public class GeneratedConstantTests
{
    private const string Other = """[PolynomialRing("Z", "t", Gamma = 8)] public partial class Other;""";
    private const string Configured = """[PolynomialRing("Z", "t")] public partial class Other;""";

    [Theory]
    [InlineData("Other.Gamma", Other, "")]
    [InlineData("(Other.Gamma << 1) - global::Other.Gamma", Other, "")]
    [InlineData("Other.Gamma > 4 ? (byte)Other.Gamma : (byte)4", Other, "")]
    [InlineData("Alias.Gamma", "using Alias = Other; " + Other, "")]
    [InlineData("Gamma", "using static Other; " + Other, "")]
    [InlineData("Gamma", "using static Other; " + Configured, "kronecker.gamma = 8")]
    [InlineData("Other.Gamma + 3", Configured, "kronecker.gamma = 5")]
    [InlineData("Other.Gamma * 2", Configured, "build_property.KroneckerGamma = 4")]
    [InlineData(
        "Next.Gamma - 1",
        Other + """[PolynomialRing("Z", "u", Gamma = Other.Gamma + 1)] partial class Next;""",
        "")]
    [InlineData("(int)(C.Half * 2)", Other + "class C { public const long Half = Other.Gamma / 2; }", "")]
    [InlineData("Own", Other + "partial class R { const int Own = Other.Gamma; }", "")]
    [InlineData("Other.Same", Other + "partial class Other { public const int Same = Gamma; }", "")]
    [InlineData("(int)E.Degree", Other + "enum E { Degree = Other.Gamma }", "")]
    public void Gamma_may_come_from_another_ring(string gamma, string declarations, string settings)
    {
        Build build = Program(
            $"""{declarations} [PolynomialRing("Z", "x", Gamma = {gamma})] partial class R;""",
            "(R.Gamma, R.UntypedRing.Gamma, R.Ideal(1 - 2*R.x, 1024*R.x).Membership(1).ExceedsGamma)") with
        { Settings = settings };

        Assert.StartsWith("This call needs cofactors of degree 9; γ is 8", Assert.Single(build.Problems()).Text());
        Assert.Equal("(8, 8, True)", build.Run());
    }

    [Theory]
    [InlineData("[FreeModule(typeof(Other), Other.Gamma - 5)] partial class V;", "V.Zero.Rank", "3")]
    [InlineData("[FreeModule(rank: Other.Gamma, ring: typeof(Other))] partial class V;", "V.Zero.Rank", "8")]
    [InlineData("""[PolynomialRing("Z", nameof(Other.t) + ",u")] partial class R;""", "R.UntypedRing", "Z[t, u]")]
    [InlineData("""[PolynomialRing(Other.Gamma > 4 ? "Q" : "Z", "u")] partial class R;""", "R.UntypedRing", "Q[u]")]
    [InlineData(
        """[PolynomialRing("Z", "u", Order = (MonomialOrder)(Other.Gamma / 8))] partial class R;""",
        "R.UntypedRing.Order",
        "Lex")]
    [InlineData(
        """partial class C { [Ideal($"{nameof(Other.t)}^2", "4")] public static partial Ideal<Other> I(); }""",
        "C.I()",
        "(t^2, 4)")]
    [InlineData(
        """partial class C { [Ideal(new[] { nameof(Other.t) })] public static partial Ideal<Other> I(); }""",
        "C.I()",
        "(t)")]
    public void So_may_any_other_argument(string declarations, string expression, string value)
    {
        Build build = Program(Configured + declarations, expression) with { Settings = "kronecker.gamma = 8" };
        Assert.Empty(build.Problems());
        Assert.Equal(value, build.Run());
    }

    [Theory]
    [InlineData("R.Gamma + 1", "", "R.Gamma needs R.Gamma")]
    [InlineData(
        "S.Gamma",
        """[PolynomialRing("Z", "s", Gamma = R.Gamma)] partial class S;""",
        "S.Gamma needs R.Gamma needs S.Gamma")]
    [InlineData("C.G", "class C { public const int G = R.Gamma; }", "C.G needs R.Gamma needs C.G")]
    public void A_cycle_is_reported_and_the_setting_stands(string gamma, string declarations, string cycle)
    {
        Build build =
            Program($"""[PolynomialRing("Z", "x", Gamma = {gamma})] partial class R; {declarations}""", "R.Gamma");
        Build configured = build with { Settings = "kronecker.gamma = 5" };

        Diagnostic warning = configured.Problems()[0];
        Assert.Equal(("KRN005", gamma), (warning.Id, warning.Marked()));
        Assert.EndsWith($"a cycle: {cycle}.", warning.Text());
        Assert.Equal("5", configured.Run());
        Assert.Contains("KRN005", build.Ids());
    }

    [Fact]
    public void A_gamma_that_cannot_be_found_is_reported() =>
        Assert.Equal("KRN005", IdsFor("(int)E.B", Other + "enum E { A = Other.Gamma, B }"));

    [Fact]
    public void A_negative_result_is_reported() => Assert.Equal("KRN005", IdsFor("Other.Gamma - 9", Other));

    [Fact]
    public void A_ring_without_gamma_has_none_to_give() => Assert.Equal("CS0117", IdsFor("Other.Gamma", Configured));

    private static string IdsFor(string gamma, string declarations) =>
        Program($"""{declarations} [PolynomialRing("Z", "x", Gamma = {gamma})] partial class R;""", "0").Ids();

    private static Build Program(string declarations, string expression) =>
        new($"using Kronecker; {declarations} public class Program {{ public static object Run() => {expression}; }}");
}
