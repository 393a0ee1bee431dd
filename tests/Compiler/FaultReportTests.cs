using Kronecker.Generators;

namespace Kronecker.Tests;

/// <summary>The generator reports faulty declarations in a build, and the analyzer in an editor.</summary>
public class FaultReportTests
{
    private const string Ring = """[PolynomialRing("Z", "x")]""";
    private const string Bad = """[PolynomialRing("R", "x")]""";
    private const string Ideal = """[Ideal("x")]""";

    [Theory]
    [InlineData($"{Ring} class R; class C {{ static Ideal<R>? I; }}", "KRN003")]
    [InlineData($"{Ring} partial record R;", "KRN003")]
    [InlineData($"class Outer {{ {Ring} partial class R; {Ring} partial class S; }}", "KRN003")]
    [InlineData($"{Ring} class R {{ {Ideal} private static partial Ideal<R> I(); }}", "KRN003")]
    [InlineData($"{Ring} partial class R {{ {Ideal} private partial Ideal<R> I(); }}", "KRN003")]
    [InlineData($"partial class C {{ {Ideal} static partial void I(); static partial void I() {{ }} }}", "KRN003")]
    [InlineData($"{Bad} partial class R {{ {Ideal} private static partial Ideal<R> I(); }}", "KRN001")]
    [InlineData("""[PolynomialRing("Z", "x,x")] partial class R; partial class R;""", "KRN002")]
    [InlineData("[FreeModule(typeof(string), 2)] partial class V;", "KRN004")]
    public void Both_say_the_same_once(string declarations, string id)
    {
        Build build = new("using Kronecker;\n" + declarations);

        Diagnostic inEditor = Assert.Single(build.Problems(), diagnostic => diagnostic.Id[0] == 'K');
        Diagnostic inBuild = Assert.Single(Reporter(build).RunGenerators(build.Input()).GetRunResult().Diagnostics);

        Assert.Equal(id, inEditor.Id);
        Assert.Equal(inEditor.ToString(), inBuild.ToString());
        Assert.Equal(inEditor.Marked(), inBuild.Marked());
    }

    [Fact]
    public async Task The_fix_is_offered_beside_the_errors_that_follow()
    {
        Build build = new($"using Kronecker; {Ring} class R; class C {{ public static Ideal<R>? I => null; }}");
        Assert.Empty((await build.Fix("KRN003"))!.Problems());
    }

    [Fact]
    public void An_unrelated_edit_leaves_the_faults_cached()
    {
        Build build = new($"using Kronecker; {Ring} class R;", "class Other { }");
        CSharpCompilation before = build.Input();
        SyntaxTree edited = CSharpSyntaxTree.ParseText("class Other { int added; }", build.ParseOptions);
        Compilation after = before.ReplaceSyntaxTree(before.SyntaxTrees[1], edited);

        GeneratorDriver driver = Reporter(build).RunGenerators(before).RunGenerators(after);
        GeneratorRunResult result = driver.GetRunResult().Results[0];

        Assert.Equal("KRN003", Assert.Single(result.Diagnostics).Id);
        IncrementalGeneratorRunStep step = Assert.Single(result.TrackedSteps[nameof(FaultModel)]);
        Assert.Equal(IncrementalStepRunReason.Cached, Assert.Single(step.Outputs).Reason);
    }

    [Fact]
    public void Reading_a_ring_can_be_cancelled_and_done_again()
    {
        Build build = new("""[Kronecker.PolynomialRing("O(Q[c]/(c^2-13))", "x")] partial class R;""");
        INamedTypeSymbol type = build.Input().GetTypeByMetadataName("R")!;

        CancellationToken cancelled = new(canceled: true);
        Assert.Throws<OperationCanceledException>(() => RingDeclaration.Read(type, cancellation: cancelled));
        Assert.True(RingDeclaration.Read(type, cancellation: CancellationToken.None)!.IsUsable);
    }

    [Fact]
    public void An_editor_is_told_that_settings_are_checked_last() =>
        Assert.Contains(WellKnownDiagnosticTags.CompilationEnd, Rules.BadConfiguration.CustomTags);

    private static CSharpGeneratorDriver Reporter(Build build) => CSharpGeneratorDriver.Create(
        [new KroneckerGenerator(reportsFaults: true).AsSourceGenerator()],
        parseOptions: build.ParseOptions,
        driverOptions: new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true));
}
