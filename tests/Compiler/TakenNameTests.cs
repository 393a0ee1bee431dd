namespace Kronecker.Tests;

/// <summary>A member that the generator adds must not break a program that has its own of that name.</summary>
public class TakenNameTests
{
    private const string Head = """
        using Kronecker;
        [PolynomialRing("Z", "x")] public partial class P;
        [QuotientRing(typeof(P), "x^2")] public partial class R;

        """;

    public static TheoryData<string> Names => ["Variables", "LeadingTerm", "Sum", "EvaluateAs"];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_variable_keeps_its_name(string name) => AssertGives($"{name} + TNumber + term", $$"""
        using Kronecker;
        [PolynomialRing("Z", "{{name}}, TNumber, term")] public partial class P;
        [QuotientRing(typeof(P), "term^2")] public partial class R;
        public static class Program { public static object Run() => R.{{name}}.Lift() + P.TNumber + P.term; }
        """);

    [Theory]
    [MemberData(nameof(Names))]
    public void A_member_keeps_its_name(string name)
    {
        (string Member, string Use)[] kinds =
        [
            ($"public int {name} => 7;", $"x.{name}"),
            ($"public static readonly int {name} = 7;", name),
            ($"public int {name}() => 7;", $"x.{name}()"),
            ($"public int {name}<T>(T x) => 7;", $"x.{name}(1.5)"),
            ($"public static class {name} {{ public const int Seven = 7; }}", $"{name}.Seven"),
        ];
        Assert.All(kinds, kind => AssertGives("14", Head + $$"""
            partial class P { {{kind.Member}} }
            partial class R { {{kind.Member}} }
            public static class Program { public static object Run() => P.{{kind.Use}} + R.{{kind.Use}}; }
            """));
    }

    [Theory]
    [InlineData("partial class P { public static int From(Term term) => 7; }", "P.From(P.x.Terms[0])")]
    [InlineData("partial class P { public static int From(string text) => 7; }", "P.From(null!)")]
    [InlineData("static class E { public static int LeadingTerm(this P f) => 7; }", "P.x.LeadingTerm()")]
    [InlineData("static class E { public static int Sum(this P[] list) => 7; }", "new[] { P.x }.Sum()")]
    [InlineData("enum Variables { A = 7 } partial class P { public static int M => (int)Variables.A; }", "P.M")]
    [InlineData("partial class P { public static int M => EvaluateAs(x); }", "P.M")]
    [InlineData("partial class P { public static int M => Variables(x); }", "P.M")]
    [InlineData("partial class P { public static int M => x?.Ring?.Variables.Count ?? 0; }", "P.Variables.Count + 6")]
    public void A_name_from_elsewhere_keeps_its_meaning(string declarations, string use)
    {
        const string Helpers = """
            static class Helpers
            {
                public static int EvaluateAs(P f) => 7;
                public static int EvaluateAs(int n) => n;
            }
            static class Others { public static int Variables(P f) => 7; }
            """;
        string imports = declarations.Contains("Variables(x)") ? "using static Others;" : "using static Helpers;";
        string program = $"public static class Program {{ public static object Run() => {use}; }}";
        AssertGives("7", imports + Head + Helpers + declarations + program);
    }

    [Fact]
    public void Evaluate_still_gives_an_integer() =>
        Assert.Equal("System.Numerics.BigInteger", Snippet.Of("return (x * y).Evaluate(1, 2, 3).GetType();").Run());

    [Fact]
    public void Ranges_and_subscripts_become_members() => AssertGives("(x12*a₂, x1, 22)", """
        [Kronecker.PolynomialRing("Z", "x1..x20 a₂ b")] public partial class P;
        public static class Program { public static object Run() => (P.x12 * P.a2, P.Variables[0], P.Variables.Count); }
        """);

    private static void AssertGives(string value, string source)
    {
        Build build = new(source);
        Assert.Empty(build.Problems());
        Assert.Equal(value, build.Run());
    }
}
