namespace Kronecker.Tests;

public class BuiltIdealTests
{
    private const string Mark = """[Ideal("x^2 + y^2 + z^2 - 4", "x*y*z - 2", "3x + 2y^2 - z")]""";

    // Enough to reduce by a finished basis, and too few to compute this one.
    private const string Ask =
        "return (I.Contains(x, new() { MaxSteps = 500 }), "
        + "I.GroebnerBasis(new() { MaxSteps = 0 }).SequenceEqual(Ideal(I.Generators).GroebnerBasis()), "
        + "I.Require(x*y*z*z - 2*z)[1]);";

    [Theory]
    [InlineData("private static partial Ideal<Zxyz> Curve();", "Curve()")]
#if !ROSLYN_4_8
    [InlineData("public static partial Ideal<Zxyz> Curve { get; }", "Curve")]
#endif
    public void The_program_starts_with_the_basis(string declaration, string use)
    {
        Build build = Snippet.Of($"var I = {use}; {Ask}", Mark + declaration);
        Assert.Empty(build.Problems());
        Assert.Equal("(False, True, z)", build.Run());
    }

    [Fact]
    public void If_the_steps_run_out_it_is_left_to_run_time()
    {
        const string Curve = Mark + "private static partial Ideal<Zxyz> Curve();";
        const string Statements = "var f = Parse(x.ToString()); return Curve().Contains(f);";
        Build build = Snippet.Of(Statements, Curve) with { Settings = "kronecker.max_steps = 100" };
        Assert.Equal("KRN025", Assert.Single(build.Diagnostics()).Id);
        Assert.Equal("False", build.Run());
        Build asking = Snippet.Of("var I = Curve();" + Ask, Curve) with { Settings = build.Settings };
        Assert.Throws<LimitExceededException>(asking.Run);
    }

    [Fact]
    public void The_analyzers_know_it_across_assemblies()
    {
        const string Hard = """[Ideal("1 - 2x", "1024x")] public static partial Ideal<Zxyz> Hard();""";
        Build library = Snippet.Of("", Hard) with { Name = "Library" };
        Build user = new("class C { bool M() => Program.Hard().Contains(1); }") { Library = library };
        Assert.Equal("KRN020", user.Ids());
    }

    [Theory]
    [InlineData("""[Ideal("x", "y + w")] private static partial Ideal<Zxyz> I();""", "KRN010", "w")]
    [InlineData("""[Ideal(new[] { "x^" })] private static partial Ideal<Zxyz> I();""", "KRN010", "^")]
    [InlineData("""[Ideal("x")] static Ideal<Zxyz> I => Ideal(y);""", "KRN003", "Ideal(\"x\")")]
    [InlineData("""[Ideal("x")] static partial void I(int n);""", "KRN003", "Ideal(\"x\")")]
    public void A_bad_declaration_says_why(string member, string id, string marked)
    {
        Diagnostic error = Assert.Single(Snippet.Of("", member).Problems());
        Assert.Equal((id, marked), (error.Id, error.Marked()));
    }
}
