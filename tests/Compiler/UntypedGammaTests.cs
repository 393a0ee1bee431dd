namespace Kronecker.Tests;

public class UntypedGammaTests
{
    private const string Ring = "var r = PolynomialRing.Create(\"Z\", \"u,v\"); var u = r.Variable(\"u\"); ";
    private const string Other = "var q = PolynomialRing.Create(\"Q\", \"u,v\"); var w = q.Variable(\"u\"); ";
    private const string Hard = "r.Ideal(r.ParseList(\"1 - 2u, 1024u\"))";
    private const string Maker = "static PolynomialRing Make(int n) => PolynomialRing.Create(\"Z\", \"u\", gamma: n);";

    [Theory]
    [InlineData("r.Ideal(r.Parse(\"4u\")).Require(2*u);")]
    [InlineData("r.Ideal((u + 1) * 8 / 2 - 4, r.Zero).Require(1 - (r.One - u) + u);")]
    [InlineData("r.Ideal(r.Constant(4) * r.Monomial(1, 0), -u.Pow(2)).Require(u + u);")]
    [InlineData("(r.Ideal(2*u) * r.Ideal(r.Constant(2)) + u.Ring.Ideal()).Require(2*u);")]
    [InlineData("r.Ideal(r.Variables.Select(r.Variable).Select(f => 4*f)).Require(r.Sum([u, u]));")]
    [InlineData("r.Span(2, [r.Vector(4*u, r.One)]).Require(r.Vector(u, r.Zero) * r.Constant(2));")]
    [InlineData("r.MapTo(1, [r.Vector(4*u)]).Image().Require(r.Vector(2*u));")]
    [InlineData("r.Matrix([[4*u, r.Zero], [r.Zero, u]]).Image().Require(r.Vector(2*u, u));")]
    [InlineData("UntypedRing.Ideal((4*x).ToUntyped()).Require(UntypedRing.Parse(\"2x\"));")]
    public void Untyped_values_are_followed(string statements) => Operand.AssertSeen(Ring + statements, "");

    [Theory]
    [InlineData(Ring + "r = PolynomialRing.Create(\"Q\", \"u,v\"); r.Ideal(r.Parse(\"4u\")).Require(r.Parse(\"2u\"));")]
    [InlineData("var r = PolynomialRing.Create(\"q\".ToUpperInvariant(), \"u\"); r.Ideal(2 * r.One).Require(r.One);")]
    [InlineData(Ring + "var f = 4*u; f /= 2; r.Ideal(f).Require(2*u);")]
    public void What_may_differ_is_unknown(string statements) => Operand.AssertUnknown(statements, "");

    [Theory]
    [InlineData("r.Ideal(w).Contains(u);")]
    [InlineData("r.Ideal(u).Contains(w);")]
    [InlineData("r.Ideal(u * w).Contains(u);")]
    [InlineData("r.Ideal(u + w - w).Contains(u);")]
    [InlineData("r.Ideal(r.Sum([u, w])).Contains(u);")]
    [InlineData("r.Ideal(u / 2).Contains(u);")]
    [InlineData("r.Ideal(u * new Rational(1, 2)).Contains(u);")]
    [InlineData("r.Ideal(r.Variable(\"t\")).Contains(u);")]
    [InlineData("r.Span(2, [r.Vector(u)]).Contains(r.Vector(u, u));")]
    [InlineData("r.Span(1, [r.Vector(u)]).Contains(r.Vector(u, u));")]
    [InlineData("r.Matrix([[u, u], [u]]).Solve(r.Vector(u, u));")]
    [InlineData("var m = r.Matrix([[u]]); m.Solve(m.Apply(r.Vector(u, u)));")]
    [InlineData("var m = r.Matrix([[u, u]]); m.Then(m).Solve(r.Vector(u));")]
    [InlineData("PolynomialRing.Create(\"Y\", \"u\").Ideal().Bezout();")]
    [InlineData("PolynomialRing.Create(\"Z\", \"u,u\").Ideal().Bezout();")]
    [InlineData("PolynomialRing.Create(\"Z\", \"u\", gamma: -1).Ideal().Bezout();")]
    public void What_throws_gets_no_verdict(string statements)
    {
        Build build = Snippet.Of(Ring + Other + statements);
        Assert.Empty(build.Diagnostics());
        Assert.ThrowsAny<Exception>(build.Run);
    }

    [Theory]
    [InlineData("r.Span(0, []).Contains(r.Vector());")]
    [InlineData("r.Matrix([]).Solve(r.Vector());")]
    [InlineData("PolynomialRing.Create(\"GF(7)\", \"\", MonomialOrder.Lex, 0, options: null).Ideal().Bezout();")]
    public void An_empty_question_gets_its_verdict(string statements) =>
        Assert.Equal("KRN022", Assert.Single(Snippet.Of(Ring + statements).Diagnostics()).Id);

    [Theory]
    [InlineData("", "", "", "")]
    [InlineData(", gamma: 8", "", "", "KRN020")]
    [InlineData(", MonomialOrder.Lex, 8", "", "kronecker.gamma = 9", "KRN020")]
    [InlineData(", gamma: 9", "", "kronecker.gamma = 8", "")]
    [InlineData(", gamma: null", "", "kronecker.gamma = 8", "KRN020")]
    [InlineData("", "", "build_property.KroneckerGamma = 8", "KRN020")]
    [InlineData(", gamma: 8", "new() { Gamma = 9 }", "", "")]
    [InlineData("", "new() { Gamma = 8 }", "", "KRN020")]
    [InlineData(", gamma: Environment.ProcessorCount", "", "kronecker.gamma = 8", "")]
    [InlineData(", gamma: 8", "", "kronecker.max_steps = 0", "KRN021")]
    public void Gamma_comes_from_the_nearest_setting(string arguments, string options, string settings, string ids)
    {
        Build build = Snippet.Of($"var r = PolynomialRing.Create(\"Z\", \"u\"{arguments}); {Hard}.Bezout({options});");
        Assert.Equal(ids, (build with { Settings = settings }).Ids());
    }

    [Theory]
    [InlineData("(r.Ideal() + q.Ideal(q.ParseList(\"1 - 2u, 1024u\"))).Bezout()", false)]
    [InlineData("r.Ideal(q.ParseList(\"1 - 2u, 1024u\")).Bezout()", false)]
    [InlineData("q.Ideal(r.ParseList(\"1 - 2u, 1024u\")).Bezout()", true)]
    public void Of_two_equal_rings_the_gamma_of_the_ideals_counts(string call, bool exceeds)
    {
        Build build = Snippet.Of($"var r = Make(9); var q = Make(8); return {call}.ExceedsGamma;", Maker);
        Assert.Equal(exceeds ? "KRN020" : "", build.Ids());
        Assert.Equal(exceeds.ToString(), build.Run());
    }

    [Theory]
    [InlineData("static bool M(Polynomial f) => Make(8).Ideal(f).Contains(f);", "", "KRN024")]
    [InlineData(
        "static Ideal<Polynomial> I(Polynomial f) => Make(8).Ideal(f); static object M(Polynomial f) => I(f).Bezout();",
        "",
        "KRN024")]
    [InlineData("static object M(Ideal<Polynomial> i) => i.Bezout(new() { Gamma = 3 });", "", "KRN024")]
    [InlineData("static object M(Ideal<Polynomial> i) => i.Bezout();", "kronecker.gamma = 8", "KRN024")]
    [InlineData("static object M(Ideal<Polynomial> i) => i.Bezout();", "", "")]
    [InlineData("static bool M(Polynomial f) => PolynomialRing.Create(\"Z\", \"u\").Ideal(f).Contains(f);", "", "")]
    public void An_unchecked_gamma_is_reported_on_request(string members, string settings, string ids) =>
        Assert.Equal(ids, (Snippet.Of("", members + Maker) with { Settings = settings, Enabled = "KRN024" }).Ids());

    [Theory]
    [InlineData("PolynomialRing.Create(\"Z\", \"u\", gamma: 8)", "", "gamma: 9)")]
    [InlineData("PolynomialRing.Create(\"Z\", \"u\", gamma: null)", "", "gamma: 9)")]
    [InlineData("Make(20)", "new() { Gamma = 2 }", "{ Gamma = 9 }")]
    public async Task Gamma_is_raised_where_it_is_set(string ring, string options, string expected)
    {
        Build? mended = await Exceeding(ring, options).Fix("KRN020");
        Assert.Contains(expected, mended!.Sources[0]);
        Assert.Empty(mended.Problems());
    }

    [Theory]
    [InlineData("PolynomialRing.Create(\"Z\", \"u\")")]
    [InlineData("Make(8)")]
    public async Task Gamma_is_not_raised_where_no_number_sets_it(string ring) =>
        Assert.Null(await Exceeding(ring, "").Fix("KRN020"));

    private static Build Exceeding(string ring, string options) =>
        Snippet.Of($"var r = {ring}; {Hard}.Bezout({options});", Maker) with { Settings = "kronecker.gamma = 1" };
}
