using System.Text.RegularExpressions;

namespace Kronecker.Tests;

public partial class ExtensionFieldTests
{
    public static TheoryData<string, MonomialOrder> Fields => new()
    {
        { "Q[a]/(a^2 + 1)", MonomialOrder.Lex },
        { "Q[a]/(a^3 - 2)", MonomialOrder.Grevlex },
        { "Q[a]/(a - 3)", MonomialOrder.Grevlex },
        { "GF(2)[a]/(a^3 + a + 1)", MonomialOrder.Grevlex },
        { "GF(2)[a]/(a^2 + a + 1)", MonomialOrder.Lex },
        { "GF(7)[a]/(a^2 + 1)", MonomialOrder.Lex },
        { "GF(2^61 - 1)[a]/(a^2 + 1)", MonomialOrder.Grevlex },
    };

    [Theory]
    [InlineData("FF(17)", "GF(17)")]
    [InlineData("Zmod(17)", "Z/17")]
    [InlineData("QQ[a]/(a^2-2)", "Q[a]/(a^2 - 2)")]
    [InlineData("Q[a]/(3a^2 - 6)", "Q[a]/(a^2 - 2)")]
    [InlineData("FF(7) [i] / (2i^2 + 9)", "GF(7)[i]/(i^2 + 1)")]
    public void Names_have_several_spellings(string text, string name)
    {
        Assert.Equal(name, Numbers(text).Coefficients.ToString());
        Assert.Equal(Numbers(name), Numbers(text));
    }

    [Theory]
    [InlineData("Q[a]/(a^2 - 1)", "is reducible")]
    [InlineData("Q[a]/(2a^2 - 1)", "write Q[a]/(a^2 - 2)")]
    [InlineData("Q[a]/(0)", "degree from 1 to 64")]
    [InlineData("Q[a]", "is not a field such as")]
    [InlineData("GF(2)[a]/(a^2 + 1)", "is reducible: a + 1 divides it")]
    [InlineData("GF(2)[a]/(2a^2 + 1)", "degree from 1 to 1024")]
    [InlineData("GF(2)[a]/(b^2 + b + 1)", "is not a polynomial in a over GF(2)")]
    [InlineData("GF(6)[a]/(a^2 + 1)", "6 is none")]
    [InlineData("GF((65537*65539)^2)", "is none")]
    [InlineData("GF((2^61 - 1)^2)", "for an irreducible m of that degree")]
    [InlineData("GF(256)", "write GF(2)[a]/(a^8 + a^4 + a^3 + a + 1)")]
    public void An_error_names_its_cause(string name, string cause) =>
        Assert.Contains(cause, Assert.Throws<ParseException>(() => Numbers(name)).Message);

    [Theory]
    [InlineData(2, 2)]
    [InlineData(2, 8)]
    [InlineData(2, 128)]
    [InlineData(3, 5)]
    [InlineData(101, 3)]
    [InlineData(65537, 6)]
    [InlineData(int.MaxValue, 4)]
    public void The_advice_for_a_prime_power_names_that_field(int prime, int degree)
    {
        string message = Assert.Throws<ParseException>(() => Numbers($"GF({prime}^{degree})")).Message;
        PolynomialRing field = Numbers(Advice().Match(message).Groups[1].Value);
        Polynomial root = field.Variable("a");
        Polynomial[] conjugates = [.. Enumerable.Range(0, degree).Select(_ => root = root.Pow(prime))];

        Assert.Equal(field.Variable("a"), root);
        Assert.Equal(degree, conjugates.Distinct().Count());
    }

    [Theory]
    [MemberData(nameof(Fields))]
    public void Numbers_divide_and_parse_back(string coefficients, MonomialOrder order)
    {
        var ring = PolynomialRing.Create(coefficients, "x", order);
        Gen<Polynomial> polynomials = EveryRing.Polynomials(ring);
        Gen<Polynomial> numbers = polynomials.Select(f => f.Substitute(ring.Variable("a") + 2));
        Gen.Select(polynomials, numbers.Where(number => !number.IsZero)).ForAll(
            (f, number) =>
            {
                Assert.Equal(f, f / number * number);
                Assert.Equal(f / number, ring.Parse($"({f})/({number})"));
                Assert.Equal(f / number, ring.Parse((f / number).ToString()));
                Assert.Equal(Enumerable.Repeat(number, 9).Aggregate((u, v) => u * v), number.Pow(9));
            },
            cases: 30);
        Assert.Throws<ParseException>(() => ring.Parse("1/(a - a)"));
        Assert.Throws<ParseException>(() => ring.Parse("1/(a*x)"));
    }

    [Fact]
    public void A_field_of_high_degree_sets_up_and_reads_its_numbers()
    {
        PolynomialRing field = Numbers("GF(2)[a]/(a^571 + a^10 + a^5 + a^2 + 1)");
        Polynomial number = field.Parse("1/(a^3 + a + 1)");

        Assert.Equal(field.One, field.Parse($"({number})*(a^3 + a + 1)"));
    }

    [Fact]
    public void A_root_goes_only_to_a_root_of_its_polynomial()
    {
        Polynomial gaussian = Numbers("Z[i]/(i^2 + 1)").Parse("8i + 1");
        PolynomialRing rational = Numbers("Q[i]/(i^2 + 1)");
        PolynomialRing finite = Numbers("GF(7)[i]/(i^2 + 1)");

        Assert.Equal("i + 1", finite.From(gaussian).ToString());
        Assert.Equal("-3*i - 3", finite.From(rational.From(gaussian) / 2).ToString());
        Assert.Equal(gaussian, gaussian.Ring.From(rational.From(gaussian)));
        Assert.Equal("-i", finite.From(PolynomialRing.Create("GF(7)", "i").Parse("i^2000000003")).ToString());
        Assert.Throws<InvalidCastException>(() => gaussian.Ring.From(rational.Parse("i/2")));
        Assert.Throws<InvalidCastException>(() => finite.From(rational.Parse("i/7")));
        Assert.Throws<InvalidCastException>(() => rational.From(finite.Parse("i")));
        Assert.Throws<InvalidCastException>(() => Numbers("GF(7)").From(finite.Parse("i")));
        Assert.Throws<InvalidCastException>(() => Numbers("GF(7)[i]/(i^2 + 2)").From(finite.Parse("i")));
    }

    [Theory]
    [MemberData(nameof(Fields))]
    public void A_basis_is_monic_and_reduced_and_can_be_adopted(string coefficients, MonomialOrder order)
    {
        var ring = PolynomialRing.Create(coefficients, "x,y", order);
        Gen<Polynomial> polynomials = EveryRing.Polynomials(ring);
        Gen.Select(polynomials.Array[1, 2], polynomials).ForAll(
            (generators, target) =>
            {
                Ideal<Polynomial> ideal = ring.Ideal(generators);
                IReadOnlyList<Polynomial> basis = ideal.GroebnerBasis();
                Assert.Equal(ideal, ring.Ideal(basis));
                Assert.All(basis, f => Assert.Equal(ring.One, f.LeadingCoefficient()));
                Assert.All(basis, f => Assert.All(basis.Except([f]), g => Assert.Equal(f, f.DivRem(g).Remainder)));
                Assert.All(basis, f => Assert.True(ideal.NormalForm(target).DivRem(f).Quotient.IsZero));

                Ideal<Polynomial> built =
                    CompilerServices.GeneratedCode.Ideal(ring.Zero, Texts(generators), Texts(basis));
                Assert.Equal(basis, built.GroebnerBasis());
                Assert.Equal(ideal.NormalForm(target), built.NormalForm(target));
            },
            cases: 20);
    }

    [Theory]
    [MemberData(nameof(Fields))]
    public void Each_verdict_proves_itself(string coefficients, MonomialOrder order)
    {
        var ring = PolynomialRing.Create(coefficients, "x,y", order);
        HashSet<bool> verdicts = [];
        EveryRing.Polynomials(ring, exponent: 1).Array[4].ForAll(
            f =>
            {
                Ideal<Polynomial> ideal = ring.Ideal(f[0], f[1]);
                foreach (Polynomial target in (Polynomial[])[f[0] * f[2] + f[1] * f[3], f[2]])
                {
                    Membership<Polynomial> answer = ideal.Membership(target);
                    verdicts.Add(answer.IsMember);
                    Assert.Equal(ideal.NormalForm(target).IsZero, answer.IsMember);
                    Assert.True(!answer.IsMember || Combination.Of(ring, answer.Cofactors, f[..2]) == target);
                    AssertProves(answer.Certify(), answer.IsMember);
                    AssertProves(ideal.Prove(target), answer.IsMember);
                }
            },
            cases: 15);
        Assert.Equal(2, verdicts.Count);
    }

    [Theory]
    [MemberData(nameof(Fields))]
    public void Syzygies_and_eliminations_are_over_the_whole_field(string coefficients, MonomialOrder order)
    {
        var ring = PolynomialRing.Create(coefficients, "t,x,y", order);
        Ideal<Polynomial> Of(string generators) => ring.Ideal(ring.ParseList(generators));

        Assert.Equal(
            ring.ParseList("x^2 - a^2*y"), Of("x - a*t, y - t^2").Eliminate([ring.Variable("t")]).Generators);
        Assert.Equal(Of("(x - a)*(x + a*y)"), Of("x - a").Intersect(Of("x + a*y")));
        Assert.Equal(Of("y - a"), Of("x^2*(y - a)").Saturate(Of("a*x")));
        Assert.True(Of("(x - a)^3").RadicalContains(ring.Parse("x/a - 1")));
        Assert.Equal(3, Of("a*x, y + a*t, t").Syzygies().Generators.Count);

        Submodule<PolynomialVector<Polynomial>, Polynomial> relations = Of("a*x*t, (y + a)*t").Syzygies();
        Assert.Single(relations.Generators);
        Assert.Single(relations.GroebnerBasis());
        Assert.True(relations.Contains(ring.Vector([.. ring.ParseList("y + a, -a*x")])));
        Assert.EndsWith($"it fails over {ring.Coefficients}", Of("x - a").Membership(ring.One).ToString());
    }

    private static PolynomialRing Numbers(string name) => PolynomialRing.Create(name, "");

    private static string[] Texts(IEnumerable<Polynomial> polynomials) => [.. polynomials.Select(f => f.ToString())];

    private static void AssertProves(Certificate proof, bool isMember)
    {
#if !PORTABLE
        proof = Certificate.FromJson(proof.ToJson());
#endif
        Assert.Equal((isMember, "valid"), (proof.IsMember, proof.Verify().ToString()));
    }

    [GeneratedRegex(@"write (GF.*?\))\. ")]
    private static partial Regex Advice();
}
