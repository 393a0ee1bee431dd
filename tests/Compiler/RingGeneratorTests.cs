using System.Globalization;

namespace Kronecker.Tests;

public class RingGeneratorTests
{
    private const string Mark = """[Kronecker.PolynomialRing("Z", "x,y")]""";

    [Theory]
    [InlineData("return (x + 1).Pow(2) - 2L * x - BigInteger.One + (byte)1 * y * 1u * 1UL * (short)1;", "x^2 + y")]
    [InlineData("return Parse(\"x^2*y - 3z\").Evaluate(z: 3, x: 1, y: 2);", "-7")]
    [InlineData("return (x * y * y).Substitute(x: y, y: z + 1, z: 0);", "y*z^2 + 2*y*z + y")]
    [InlineData("return Monomial(x: 1, y: 0, z: 2) / z;", "x*z")]
    [InlineData(
        "return (x + y == y + x, x - x == 0, x != null, new HashSet<Zxyz> { x, +x }.Count);",
        "(True, True, True, 1)")]
    [InlineData("return (TryParse(null, out _), TryParse(\"2x\", out var f) ? f.Degree : 9);", "(False, 1)")]
    [InlineData(
        "return Ideal([x, y]).Membership(x * z).Cofactors[0] + Ideal(ParseList(\"y\")).Generators[0];",
        "y + z")]
    [InlineData(
        "static T Twice<T>(string s) "
        + "where T : IAdditionOperators<T, T, T>, ISpanParsable<T>, IMultiplicativeIdentity<T, T> => "
        + "T.Parse(s, null) + T.Parse(s.AsSpan(), null) + T.MultiplicativeIdentity; return Twice<Zxyz>(\"x\");",
        "2*x + 1")]
    public void Generated_members_compile_and_run(string statements, string result) =>
        Assert.Equal(result, Snippet.Of(statements).Run());

    [Theory]
    [InlineData("x.Evaluate(1, 2);", "CS7036")]
    [InlineData("x.Evaluate(1, 2, 3, 4);", "CS1501")]
    [InlineData("_ = x + Zst.s;", "CS0019")]
    [InlineData("Ideal(x).Contains(Zst.s);", "CS1503")]
    [InlineData("_ = x + 0.5;", "CS0019")]
    public void Wrong_arity_or_ring_does_not_compile(string statements, string id) =>
        Assert.Equal(id, Snippet.Of(statements).Ids());

    [Theory]
    [InlineData($"{Mark} partial class R;", "R.x + R.y", "x + y")]
    [InlineData(
        "namespace N.@class { partial record struct O<T> { "
        + $"public partial interface I<U> {{ {Mark} public partial class R; }} }} }}",
        "N.@class.O<int>.I<string>.R.x",
        "x")]
    [InlineData(
        """[Kronecker.PolynomialRing("Z", "event,α,x,X,value,System,global,_")] partial class R;""",
        "R.@event * R.α + R.x - R.X",
        "event*α + x - X")]
    [InlineData(
        $"namespace A {{ {Mark} partial class Ring; }} namespace B {{ {Mark} partial class Ring; }}",
        "(A.Ring.x, B.Ring.y)",
        "(x, y)")]
    [InlineData($"{Mark} partial class Poly; {Mark} partial class POLY;", "(Poly.x, POLY.y)", "(x, y)")]
    [InlineData(
        $"partial class R {{ public static readonly R F = x * y; }} {Mark} partial class R; partial class R;",
        "R.F",
        "x*y")]
    [InlineData($"namespace Same {{ {Mark} partial class Same; class System; }}", "Same.Same.y", "y")]
    [InlineData("""[Kronecker.PolynomialRing("Z", "")] partial class R;""", "(R.Monomial() * 6).Evaluate()", "6")]
    public void Awkward_declarations_work(string declaration, string expression, string result)
    {
        string program = $"public static class Program {{ public static object Run() => {expression}; }}";
        Build build = new(declaration, program);
        Assert.Empty(build.Problems());
        Assert.Equal(result, build.Run());
    }

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3, false)]
    [InlineData(LanguageVersion.CSharp8, true)]
    [InlineData(LanguageVersion.CSharp10, false)]
    [InlineData(LanguageVersion.Latest, false)]
    [InlineData(LanguageVersion.Latest, true)]
    public void The_code_has_no_warnings_in_any_language_version_with_docs_on(
        LanguageVersion language, bool nullable)
    {
        const string Source =
            $"{Mark} public partial class R {{ }} [Kronecker.FreeModule(typeof(R), 1)] public partial class V {{ }}";
        Build build = new(Source) { Language = language, Nullable = nullable, Docs = DocumentationMode.Diagnose };
        Assert.Empty(build.Problems());
    }

    [Theory]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    public void The_code_is_the_same_in_every_culture(string culture)
    {
        Build build = new("""[Kronecker.PolynomialRing("Z", "i,I", Gamma = 1000)] partial class III;""");
        string Generated() => string.Concat(build.Output().SyntaxTrees.Select(tree => tree.FilePath + tree));
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        string invariant = Generated();
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        Assert.Equal(invariant, Generated());
    }

    [Fact]
    public void An_assembly_that_sees_the_internals_of_another_can_have_rings_too()
    {
        const string Friend = """[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("App")]""";
        const string Program = "public class Program { public static object Run() => (Theirs.x, Ours.y); }";
        Build library = new($"{Friend} {Mark} partial class Theirs;") { Name = "Library" };
        Build build = new($"{Mark} partial class Ours;", Program) { Library = library };
        Assert.Empty(build.Problems());
        Assert.Equal("(x, y)", build.Run());
    }

    [Fact]
    public void An_unrelated_edit_leaves_every_step_cached()
    {
        const string Marked = $"{Mark} partial class R; [Kronecker.FreeModule(typeof(R), 2)] partial class V;";
        Build build = new(Marked, "class Other { }");
        CSharpCompilation before = build.Input();
        Compilation after = before.ReplaceSyntaxTree(
            before.SyntaxTrees[1], CSharpSyntaxTree.ParseText("class Other { int added; }", build.ParseOptions));

        GeneratorDriver driver = build.Driver().RunGenerators(before).RunGenerators(after);
        GeneratorRunResult result = driver.GetRunResult().Results.Single();

        IncrementalGeneratorRunStep[] steps =
        [
            .. result.TrackedSteps["RingModel"],
            .. result.TrackedSteps["ModuleModel"],
            .. result.TrackedOutputSteps.SelectMany(pair => pair.Value),
        ];
        Assert.InRange(steps.Length, 4, 5);
        Assert.All(
            steps.SelectMany(step => step.Outputs),
            output => Assert.Equal(IncrementalStepRunReason.Cached, output.Reason));
    }
}
