namespace Kronecker.Tests;

/// <summary>Asks whether an expression minus its value is zero, of the analyzer and of the program.</summary>
public class EvaluatedMemberTests
{
    private const string Members = """
        [QuotientRing(typeof(Zxyz), "x^2 + 1")] public partial class G;
        static readonly Zxyz F = 3*x*x*y - 6*z + 9;
        static readonly LinearMap<Pair, Pair, Zxyz> M = Pair.MapTo(new Pair(x, 2), new Pair(y, 3));
        """;

    [Fact]
    public void The_analyzer_knows_each_member()
    {
        (string Expression, string Value)[] cases =
        [
            ("Variables[1]", "y"),
            ("From(F.LeadingTerm)", "3x^2y"),
            ("From(F.Terms[1].ToPolynomial())", "-6z"),
            ("F.LeadingMonomial() + F.LeadingCoefficient()", "x^2y + 3"),
            ("F.Coefficient(z) + F.CoefficientAsPolynomial(1)", "3"),
            ("F.CoefficientsIn(x)[2]", "3y"),
            ("F.Replace(replacement: 2, variable: x)", "12y - 6z + 9"),
            ("F.DivRem(x).Quotient + F.DivRem(x).Item2", "3x*y - 6z + 9"),
            ("F.Content() + F.PrimitivePart()", "x^2y - 2z + 6"),
            ("(x*y + y*y).ContentIn(x) + (x*x*z).SquareFreePart()", "y + x*z"),
            ("(x*x - y).Resultant(x - z, x) + (x*x - y).Discriminant(x)", "z^2 + 3y"),
            ("Variables.Sum() + new[] { x, y }.Product()", "x + y + z + x*y"),
            ("M.Determinant() + M[column: 0, row: 1]", "3x - 2y + 2"),
            ("(M + z * M.Transpose() - -M * 2)[0, 1]", "3y + 2z"),
            ("M.Minors(1)[1] + M.Columns[0][0] * 0", "y"),
            ("new[] { x*y, z }.Jacobian(x, z).Determinant() + new[] { x*y }.Jacobian()[0, 1]", "y + x"),
            ("(G.x * G.x - -G.Variables[1] + 3 * G.One + G.Zero).Lift()", "y + 2"),
            ("(G.x.Pow(BigInteger.Pow(2, 70) + 1) + G.x.Inverse() + 2 / G.x).Lift()", "-2x"),
            ("(G.Parse(\"(x + 1)^4\") + G.ParseList(\"y, z\")[1] + G.From(F)).Lift()", "5 - 3y - 5z"),
        ];
        Build build = Asking(cases);
        Diagnostic[] said = build.Diagnostics();

        Assert.All(said, AssertSaysMember);
        Assert.All(cases, item => Assert.Contains(said, verdict => verdict.Marked().Contains(item.Expression)));
        Assert.Equal("True", build.Run());
    }

    [Fact]
    public void What_it_does_not_know_it_does_not_guess()
    {
        (string Expression, string Value)[] cases =
        [
            ("F.Coefficient(1) / 2 * x", "9x/2"),
            ("F.Content() / F.Coefficient(z) * x", "-x/2"),
            ("(Rational)2.5 * x + (Rational)0.5m", "5x/2 + 1/2"),
            ("(Rational)(double)new Rational(1, 3) * BigInteger.Pow(2, 54) * One", "6004799503160661"),
            ("(int)new Rational(6, 2) * x", "3x"),
            ("Variables.Sum(v => v * v)", "x^2 + y^2 + z^2"),
            ("G.From(Zst.One * 2).Lift()", "2"),
        ];
        Build build = Asking(cases);

        Assert.All(build.Diagnostics(), AssertSaysMember);
        Assert.Equal("True", build.Run());
    }

    [Theory]
    [InlineData("From(Zero.LeadingTerm)")]
    [InlineData("Zero.LeadingMonomial()")]
    [InlineData("F.DivRem(Zero).Quotient")]
    [InlineData("F.Resultant(x, 2 * x)")]
    [InlineData("F.CoefficientsIn(x)[3]")]
    [InlineData("M[2, 0]")]
    [InlineData("M.Minors(-1)[0]")]
    [InlineData("G.y.Inverse().Lift()")]
    [InlineData("G.From(Zst.s).Lift()")]
    public void What_throws_gets_no_verdict(string expression) =>
        Assert.Empty(Asking([(expression, "0")]).Diagnostics());

    private static void AssertSaysMember(Diagnostic verdict) => Assert.True(
        verdict.Text().StartsWith("The target is a member", StringComparison.Ordinal),
        $"{verdict.Marked()}: {verdict.Text()}");

    private static Build Asking((string Expression, string Value)[] cases)
    {
        IEnumerable<string> questions =
            cases.Select(item => $"Ideal(Zero).Contains({item.Expression} - Parse(\"{item.Value}\"))");
        return Snippet.Of($"return {string.Join("\n & ", questions)};", Members, ring: "\"Q\", \"x,y,z\"");
    }
}
