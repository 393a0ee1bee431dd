using System.Runtime.CompilerServices;

namespace Kronecker.Tests;

public class SnapshotTests
{
    [ModuleInitializer]
    internal static void Initialize()
    {
        VerifySourceGenerators.Initialize();
        UseProjectRelativeDirectory("Snapshots");
        DiffEngine.DiffRunner.Disabled = true;
    }

    [Fact]
    public Task Ring() =>
        Snapshot(new Build("""[Kronecker.PolynomialRing("Z", "x,y,z", Gamma = 8)] public partial class Zxyz;"""));

    [Fact]
    public Task NestedRingInOldCSharp()
    {
        const string Mark = """[Kronecker.PolynomialRing("Z", "event,α", Order = Kronecker.MonomialOrder.Lex)]""";
        const string Source = $$"""namespace Geometry { partial struct Plane<T> { {{Mark}} partial class R { } } }""";
        return Snapshot(new Build(Source) { Language = LanguageVersion.CSharp7_3, Nullable = false });
    }

    [Fact]
    public Task Module() => Snapshot(new Build("[Kronecker.FreeModule(typeof(R), 2)] public partial class Pair;")
    {
        Library = new Build("""[Kronecker.PolynomialRing("Z", "x")] public partial class R;""") { Name = "Library" },
    });

    [Fact]
    public Task Quotient() => Snapshot(
        new Build("""[Kronecker.QuotientRing(typeof(R), "2x^2 + 2")] public partial class Gauss;""")
        {
            Library = new("""[Kronecker.PolynomialRing("Q", "x")] public partial class R;""") { Name = "Library" },
        });

    private static Task Snapshot(Build build)
    {
        Assert.Empty(build.Problems());
        return Verify(build.Driver().RunGenerators(build.Input()));
    }
}
