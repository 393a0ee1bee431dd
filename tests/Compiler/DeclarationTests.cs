namespace Kronecker.Tests;

public class DeclarationTests
{
    [Theory]
    [InlineData("""[PolynomialRing("R", "x")] partial class P;""", "KRN001", "\"R\"")]
    [InlineData("""[PolynomialRing("GF(6)", "x")] partial class P;""", "KRN001", "\"GF(6)\"")]
    [InlineData("""[PolynomialRing("GF(4)", "x")] partial class P;""", "KRN001", "\"GF(4)\"")]
    [InlineData("""[PolynomialRing("Z/0", "x")] partial class P;""", "KRN001", "\"Z/0\"")]
    [InlineData("""[PolynomialRing("Z/1", "x")] partial class P;""", "KRN001", "\"Z/1\"")]
    [InlineData("""[PolynomialRing("Z_(4)", "x")] partial class P;""", "KRN001", "\"Z_(4)\"")]
    [InlineData("""[PolynomialRing(variables: "x", coefficients: null!)] partial class P;""", "KRN001", "null!")]
    [InlineData("""[PolynomialRing("Z", "x,x")] partial class P;""", "KRN002", "\"x,x\"")]
    [InlineData("""[PolynomialRing("Z", "A[1]")] partial class P;""", "KRN002", "\"A[1]\"")]
    [InlineData("""[PolynomialRing("Z", "x1..x300")] partial class P;""", "KRN002", "\"x1..x300\"")]
    [InlineData("""[PolynomialRing("Z", "a₂ a2")] partial class P;""", "KRN002", "\"a₂ a2\"")]
    [InlineData("""[PolynomialRing("Z", "x,,y")] partial class P;""", "KRN002", "\"x,,y\"")]
    [InlineData("""[PolynomialRing("Z", "1x")] partial class P;""", "KRN002", "\"1x\"")]
    [InlineData("""[PolynomialRing("Z", null!)] partial class P;""", "KRN002", "null!")]
    [InlineData("""[PolynomialRing("Z", "Degree")] partial class P;""", "KRN002", "\"Degree\"")]
    [InlineData("""[PolynomialRing("Z", "P")] partial class P;""", "KRN002", "\"P\"")]
    [InlineData("""[PolynomialRing("Z", "x")] partial class P { void x() { } }""", "KRN002", "\"x\"")]
    [InlineData("""[PolynomialRing("Z", "x")] class P;""", "KRN003", "P")]
    [InlineData("""[PolynomialRing("Z", "x")] static partial class P;""", "KRN003", "P")]
    [InlineData("""[PolynomialRing("Z", "x")] abstract partial class P;""", "KRN003", "P")]
    [InlineData("""[PolynomialRing("Z", "x")] partial class P<T>;""", "KRN003", "P")]
    [InlineData("""[PolynomialRing("Z", "x")] partial record P;""", "KRN003", "P")]
    [InlineData("""[PolynomialRing("Z", "x")] file partial class P;""", "KRN003", "P")]
    [InlineData("""[PolynomialRing("Z", "x")] partial class P : System.Random;""", "KRN003", "P")]
    [InlineData("""[PolynomialRing("Z", "x")] partial class P { public int Zero => 0; }""", "KRN003", "P")]
    [InlineData("""class Outer { [PolynomialRing("Z", "x")] partial class P; }""", "KRN003", "Outer")]
    [InlineData("""[FreeModule(typeof(string), 2)] partial class V;""", "KRN004", "typeof(string)")]
    [InlineData("""[FreeModule(typeof(int[]), 2)] partial class V;""", "KRN004", "typeof(int[])")]
    [InlineData("""[FreeModule(null!, 2)] partial class V;""", "KRN004", "null!")]
    [InlineData(
        """[PolynomialRing("Z", "x")] partial class P; [FreeModule(typeof(P), 0)] partial class V;""",
        "KRN004",
        "0")]
    [InlineData(
        """[PolynomialRing("Z", "x")] partial class P; [FreeModule(typeof(P), 257)] partial class V;""",
        "KRN004",
        "257")]
    [InlineData(
        """[PolynomialRing("Z", "x")] partial class P; [FreeModule(typeof(P), 2)] public partial class V;""",
        "KRN004",
        "typeof(P)")]
    [InlineData("""[PolynomialRing("Z", "x")] partial class P; [FreeModule(typeof(P), 256)] class V;""", "KRN003", "V")]
    [InlineData("""[FreeModule(typeof(Missing), 2)] partial class V;""", "CS0246", "Missing")]
    [InlineData("""[PolynomialRing("Z", "x", Gamma = -2)] partial class P;""", "KRN005", "-2")]
    [InlineData(
        """[PolynomialRing("Z", "x", Order = (MonomialOrder)7)] partial class P;""",
        "KRN005",
        "(MonomialOrder)7")]
    [InlineData("""[PolynomialRing("Z")] partial class P;""", "CS7036", "PolynomialRing(\"Z\")")]
    [InlineData("""[PolynomialRing("Z", Missing)] partial class P;""", "CS0103", "Missing")]
    [InlineData("""[PolynomialRing("Z", "x", Gamma = "8")] partial class P;""", "CS0029", "\"8\"")]
    [InlineData(
        """[PolynomialRing("Z", "x")] partial class P; [PolynomialRing("Z", "y")] partial class P;""",
        "CS0579",
        "PolynomialRing")]
    public void A_bad_declaration_gets_one_error_at_its_cause(string declaration, string id, string marked)
    {
        Diagnostic diagnostic = Assert.Single(new Build("using Kronecker;\n" + declaration).Problems());
        Assert.Equal((id, marked), (diagnostic.Id, diagnostic.Marked()));
    }

    [Theory]
    [InlineData(256, "")]
    [InlineData(257, "KRN002")]
    public void A_typed_ring_has_at_most_256_variables(int count, string ids)
    {
        string variables = string.Join(",", Enumerable.Range(0, count).Select(i => $"v{i}"));
        Build build = new($"""[Kronecker.PolynomialRing("Z", "{variables}")] partial class P;""");
        Assert.Equal(ids, build.Ids());
    }
}
