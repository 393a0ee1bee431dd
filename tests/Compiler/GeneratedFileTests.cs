namespace Kronecker.Tests;

/// <summary>Generated files beside what else the user has asked of the compiler.</summary>
public class GeneratedFileTests
{
    private const string Context = """
        [System.Text.Json.Serialization.JsonSerializable(typeof(R))]
        abstract partial class Context : System.Text.Json.Serialization.JsonSerializerContext
        {
            Context() : base(null) { }

            // As the JSON source generator writes.
            static object Create() => new R();
        }
        """;

    [Theory]
    [InlineData("")]
    [InlineData("[assembly: System.CLSCompliant(false)]")]
    [InlineData("[assembly: System.CLSCompliant(true)]")]
    public void They_give_no_warning_about_the_CLS(string attribute) => Assert.Equal("", new Build($$"""
        using Kronecker;
        {{attribute}}
        [PolynomialRing("Z", "x,X,_y,zero,degree")] public partial class R { }
        [PolynomialRing("Q", "x,X,_y,zero,degree")] public partial class S { }
        [PolynomialRing("Z[_i]/(_i^2+1)", "t")] internal partial class Hidden { }
        [FreeModule(typeof(R), 2)] public partial class Pair { }
        """).Ids());

    [Theory]
    [InlineData("/// <summary>Mine.</summary>", "Mine.")]
    [InlineData("/** <summary>Mine.</summary> */", "Mine.")]
    [InlineData("/// <remarks>Mine.</remarks>", "Immutable")]
    [InlineData("// <summary>Mine.</summary>", "Immutable")]
    public void A_class_has_one_summary(string comment, string expected)
    {
        Compilation output = new Build($$"""
            {{comment}}
            [Kronecker.PolynomialRing("Z", "x")] public partial class R { }
            [Kronecker.FreeModule(typeof(R), 2)] public partial class Pair { }
            {{comment}}
            public partial class Pair { }
            """).Output();
        Assert.All((string[])["R", "Pair"], name =>
        {
            string[] parts = output.GetTypeByMetadataName(name)!.GetDocumentationCommentXml()!.Split("<summary>");
            Assert.Equal(2, parts.Length);
            Assert.Contains(expected, parts[1]);
        });
    }

    [Fact]
    public void A_huge_modulus_is_not_spelled_out()
    {
        Build build = new("""[Kronecker.PolynomialRing("Z/2^4000000", "x")] partial class R { }""")
        {
            Docs = DocumentationMode.Diagnose,
        };
        Assert.Equal("", build.Ids());
        Assert.InRange(build.Output().SyntaxTrees.Sum(tree => tree.Length), 1, 50_000);
    }

    [Fact]
    public void A_ring_of_integers_of_degree_64_is_accepted() => Assert.Equal("-1", new Build("""
        [Kronecker.PolynomialRing("O(Q[a]/(a^64+1))", "x")] partial class R { }
        public static class Program { public static object Run() => R.a.Pow(64); }
        """).Run());

    [Fact]
    public void A_ring_in_a_generic_type_has_its_converter() => Assert.Equal("x - 1", new Build("""
        partial class Outer<T> { [Kronecker.PolynomialRing("Z", "x")] public partial class R { } }
        public static class Program
        {
            public static object? Run() => System.Text.Json.JsonSerializer.Deserialize<Outer<int>.R>("\"x - 1\"");
        }
        """).Run());

    [Fact]
    public void A_context_that_cannot_be_joined_says_what_to_write()
    {
        Build build = new("""[Kronecker.PolynomialRing("Z", "x")] partial class R { }""", Context)
        {
            Language = LanguageVersion.CSharp12,
        };
        Diagnostic error = Assert.Single(build.Problems());
        Assert.Equal(DiagnosticSeverity.Error, error.Severity);
        Assert.Contains("[JsonConverter(typeof(Kronecker.KroneckerJsonConverter))]", error.GetMessage(null));
    }
}
