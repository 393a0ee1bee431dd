namespace Kronecker.Tests;

public class IdealWarningTests
{
    private const string Ring = """[Kronecker.PolynomialRing("Z", "x")] public partial class R;""";

    [Theory]
    [InlineData("public static partial Ideal<R>? I();")]
    [InlineData("public static partial Ideal<Outer<string?>.R> I();")]
    [InlineData("\n#nullable disable\npublic static partial Ideal<R> I();")]
#if !ROSLYN_4_8
    [InlineData("public static partial Ideal<R>? I { get; }")]
#endif
    public void Any_nullable_annotations_will_do(string member) => Assert.Empty(new Build($$"""
        using Kronecker;
        {{Ring}}
        public partial class Outer<T> { {{Ring}} }
        public static partial class Known { [Ideal("x")] {{member}} }
        """).Problems());

    [Fact]
    public void Callers_see_the_annotation_that_the_user_wrote()
    {
        Build library = new($$"""
            using Kronecker;
            {{Ring}}
            public static partial class Known { [Ideal("x")] public static partial Ideal<R>? I(); }
            """)
        {
            Name = "Library",
        };
        Build caller = new("class C { object M() => Known.I().Generators; }") { Library = library };
        Assert.Equal("CS8602", caller.Ids());
    }

    [Theory]
    [InlineData("public static partial Ideal<R> I();")]
    [InlineData("public static partial Ideal<R> _I();")]
    [InlineData("public static partial Ideal<R> I(); public static int i() => 0;")]
#if !ROSLYN_4_8
    [InlineData("public static partial Ideal<R> I { get; }")]
#endif
    public void A_CLS_compliant_assembly_gets_no_warning_in_the_generated_file(string member)
    {
        Build build = new($$"""
            using Kronecker;
            [assembly: System.CLSCompliant(true)]
            public static partial class Known { [Ideal("x")] {{member}} }
            """)
        {
            Library = new Build(Ring) { Name = "Library" },
        };
        Assert.All(build.Problems(), warning => Assert.Equal("File0.cs", warning.Location.SourceTree!.FilePath));
        Assert.NotEmpty(build.Emit());
    }
}
