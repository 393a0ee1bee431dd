namespace Kronecker.Tests;

public class ModuleGeneratorTests
{
    private const string Map = "var map = Triple.MapTo(new Pair(x, 2), new Pair(y, 3), new Pair(z, 0));";

    [Theory]
    [InlineData("_ = new Pair(x);", "CS7036")]
    [InlineData("_ = new Pair(x, y, z);", "CS1729")]
    [InlineData("var (a, b, c) = Pair.Zero;", "CS1501")]
    [InlineData("_ = Pair.Zero + Triple.Zero;", "CS0019")]
    [InlineData("_ = Pair.Zero + OtherPair.Zero;", "CS0019")]
    [InlineData("_ = Zst.s * Pair.Zero;", "CS0019")]
    [InlineData("Triple.MapTo(Pair.Zero, Pair.Zero);", "CS7036")]
    [InlineData("Pair.MapTo(OtherPair.Zero, OtherPair.Zero);", "CS0311")]
    [InlineData(Map + "map.Solve(Triple.Zero);", "CS1503")]
    [InlineData(Map + "map.Then(map);", "CS1503")]
    public void What_does_not_fit_does_not_compile(string statements, string id) =>
        Assert.Contains(Snippet.Of(statements).Problems(), diagnostic => diagnostic.Id == id);

    // Compilers differ in which error they give.
    [Fact]
    public void Only_a_square_map_has_a_determinant()
    {
        Diagnostic error = Assert.Single(Snippet.Of(Map + "map.Determinant();").Problems());
        Assert.Equal((DiagnosticSeverity.Error, "Determinant"), (error.Severity, error.Marked()));
        Assert.Equal("-1", Snippet.Of("return Pair.MapTo(Pair.Basis[1], Pair.Basis[0]).Determinant();").Run());
    }

    [Fact]
    public void What_fits_compiles_and_runs()
    {
        const string Statements = Map
            + "var v = map.Solve(new Pair(x + y, 5)).Value; "
            + "return (v, map.Then(Pair.MapTo(Pair.Basis[1], Pair.Basis[0])).Apply(v));";
        Assert.Equal("([1, 1, 0], [5, x + y])", Snippet.Of(Statements).Run());
    }

    [Fact]
    public void The_largest_rank_compiles()
    {
        const string Source = """[Kronecker.PolynomialRing("Z", "x")] partial class P; """
            + "[Kronecker.FreeModule(typeof(P), 256)] partial class V;";
        Assert.Empty(new Build(Source).Problems());
    }
}
