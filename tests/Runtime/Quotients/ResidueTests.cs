namespace Kronecker.Tests;

public class ResidueTests
{
    [Theory]
    [MemberData(nameof(EveryRing.InBothOrders), MemberType = typeof(EveryRing))]
    public void Reduction_is_a_homomorphism_and_inverses_multiply_to_one(string coefficients, MonomialOrder order)
    {
        (string Variables, string Relations)[] shapes =
        [
            ("x", "x^3 - x + 1"), ("x", "x^2"), ("x", "2x^2 - 1"), ("x", "0"), ("x", "x, x + 1"), ("x,y", "x*y - 1"),
            ("x,y", "x^2 - y, y^2 + 1"), ("x,y", "x^2 - 1, 6y"),
        ];
        foreach ((string variables, string relations) in shapes)
        {
            var ring = PolynomialRing.Create(coefficients, variables, order);
            Ideal<Polynomial> ideal = ring.Ideal(ring.ParseList(relations));
            var quotient = QuotientRing.Create(ideal);
            Gen<Polynomial> polynomials = EveryRing.Polynomials(ring, exponent: 3);
            Gen.Select(polynomials, polynomials).ForAll((f, g) => AssertLaws(quotient, ideal, f, g), cases: 5);
        }
    }

    [Theory]
    [InlineData("GF(3329)", 256, "x^256 + 1")]
    [InlineData("Z/2048", 509, "x^509 - 1")]
    [InlineData("Z/360", 12, "x^12 + x^11 + 7")]
    [InlineData("GF(2)", 8, "x^8 + x^4 + x^3 + x + 1")]
    [InlineData("GF(101)", 40, "(x + 3)^40 + x")]
    [InlineData("Z/(2^31 - 2)", 30, "(x + 5)^30 + 1")]
    [InlineData("GF(2^31 - 1)", 800, "x^800 + 3x^5 - 1")]
    [InlineData("GF(8380417)", 450, "(x + 1)^450 + x")]
    public void Words_agree_with_division(string coefficients, int degree, string relation)
    {
        var ring = PolynomialRing.Create(coefficients, "x");
        Polynomial modulus = ring.Parse(relation);
        var quotient = QuotientRing.Create(ring.Ideal(modulus));
        Assert.IsType<Quotients.WordReducer>(quotient.Reducer);
        Random random = new(degree);
        Polynomial Dense(int length) => Enumerable.Range(0, length).Sum(i => random.Next() * ring.Monomial(i));

        foreach (int length in (int[])[degree, degree / 2 + 1, 3])
        {
            Polynomial f = Dense(degree);
            Polynomial g = Dense(length);
            Residue product = quotient.From(f) * quotient.From(g);
            Assert.Equal(ring.Ideal(modulus).NormalForm(f * g), product.Lift());
            Assert.Equal(product, quotient.From(f * g));
            Assert.Equal(product, quotient.Parse(product.ToString()));
        }

        Residue[] samples = [.. Enumerable.Range(0, 20).Select(_ => quotient.From(Dense(degree)))];
        Residue[] units = [.. samples.Where(v => v.TryInvert(out _)).Take(2)];
        Assert.NotEmpty(units);
        Assert.All(units, unit => Assert.Equal(quotient.One, unit * unit.Inverse()));
    }

    [Fact]
    public void Huge_powers_are_reached_by_squaring()
    {
        Assert.Equal(Kyber.One, Kyber.x.Pow(BigInteger.Pow(2, 200)));
        Assert.Equal(-Kyber.x.Pow(255), Kyber.x.Pow(-1));
        Assert.Equal(Kyber.x + 1, Kyber.Parse("x^1073741825 + 1"));
        Assert.Equal((Kyber.x + 1).Pow(2_000_000_000), Kyber.Parse("(x + 1)^2000000000"));
        Assert.Equal("x + 1", Quotient("Z", "x", "x^2 + 1").Parse("x^1073741825 + 1").ToString());
        Assert.Equal("-4", Quotient("Z", "e", "e^2 + 1").Parse("(e + 1)^4*(-e)^2000000000").ToString());
    }

    [Theory]
    [InlineData("Z", "x^2 - 2", "(2x)^2/4", "2")]
    [InlineData("Z", "4", "(2x)^2*25E-2", "x^2")]
    [InlineData("Z/10", "5", "1/(3^3)", "-2")]
    public void Text_is_read_as_a_polynomial_first(string coefficients, string relation, string text, string value)
    {
        QuotientRing quotient = Quotient(coefficients, "x", relation);
        Assert.Equal(quotient.Parse(value), quotient.Parse(text));
    }

    [Theory]
    [InlineData("Q", "x^2 + 1", "1/((x)^2 + 2)")]
    [InlineData("Z", "x^2", "x^2/2")]
    [InlineData("Z", "x - 3", "x^2000000000")]
    public void Bad_text_is_refused(string coefficients, string relation, string text) =>
        Assert.False(Quotient(coefficients, "x", relation).TryParse(text, out _));

    [Fact]
    public void What_has_no_inverse_says_so()
    {
        Assert.Throws<DivideByZeroException>(() => Kyber.One / 0);
        Assert.Contains("x has no inverse in", Assert.Throws<ArithmeticException>(() => Circle.x.Pow(-1)).Message);
        Assert.False(Quotient("Z/2048", "x", "x^509 - 1").Parse("x - 1").TryInvert(out _));
        Assert.False(Quotient("Z/12", "x", "x^2 + 1").Constant(3).TryInvert(out _));
    }

    [Fact]
    public void Quotients_mix_when_their_ideals_are_equal()
    {
        QuotientRing one = Quotient("Q", "x", "x^2 + 1");
        QuotientRing same = Quotient("Q", "x", "2x^2 + 2, x^4 - 1");
        Residue other = Quotient("Q", "x", "x^2 - 1").Variable("x");

        Assert.Equal((one, one.GetHashCode()), (same, same.GetHashCode()));
        Assert.Equal("-1", (one.Variable("x") * same.Variable("x")).ToString());
        Assert.NotEqual(one.Variable("x"), other);
        Assert.Throws<ArgumentException>(() => one.One + other);
        Assert.Throws<ArgumentException>(() => one.Ideal(other));
        Assert.Throws<ArgumentException>(() => one.Ideal() * other.Ring.Ideal(other));
    }

    [Fact]
    public void Ideals_of_a_quotient_know_its_relations()
    {
        (Circle x, Circle y, Circle z) = (Circle.x, Circle.y, Circle.z);
        QuotientIdeal<Circle, Zxyz> point = Circle.Ideal(x, y - 1);
        QuotientIdeal<Circle, Zxyz> opposite = Circle.Ideal(x, y + 1);

        Assert.True(point * point == Circle.Ideal(x * x, x * (y - 1), 2 * (y - 1)));
        Assert.True(point * opposite == Circle.Ideal(x * x, 2 * x, x * (y - 1)));
        Assert.True(point.Intersect(opposite) == Circle.Ideal(x, z * (y - 1)));
        Assert.True(Circle.Ideal(x).Quotient(point) == opposite);
        Assert.True(Circle.Ideal().Quotient(Circle.Ideal(z)) == Circle.Ideal(2));
        Assert.True(point.IsSubsetOf(point + opposite) && !point.Contains(1));
        Assert.Equal(point.NormalForm(y * y), point.NormalForm(1));
        Assert.Equal(y * y - 1, Assert.Single(Circle.Ideal(x).Require(y * y - 1)) * x);
        Assert.Throws<InvalidOperationException>(() => point.Require(z));
        Assert.All([x, y], target => Assert.True(point.Membership(target).Certify().Verify().IsValid));
    }

    private static QuotientRing Quotient(string coefficients, string variables, string relations)
    {
        var ring = PolynomialRing.Create(coefficients, variables);
        return QuotientRing.Create(ring.Ideal(ring.ParseList(relations)));
    }

    private static void AssertLaws(QuotientRing quotient, Ideal<Polynomial> ideal, Polynomial f, Polynomial g)
    {
        Residue u = quotient.From(f);
        Residue v = quotient.From(g);

        Assert.Equal(ideal.NormalForm(f), u.Lift());
        Assert.Equal(quotient.From(f + g), u + v);
        Assert.Equal(quotient.From(f - g), u - v);
        Assert.Equal(quotient.From(f * g), u * v);
        Assert.Equal(quotient.From(f * g).GetHashCode(), (v * u).GetHashCode());
        Assert.Equal(quotient.From(f.Pow(3)), u.Pow(3));
        Assert.Equal(u * u, quotient.Parse($"({f})^2"));
        Assert.Equal(u, quotient.Parse(u.ToString()));

        bool isUnit = (ideal + f.Ring.Ideal(f)).Contains(f.Ring.One);
        Assert.Equal(isUnit, u.TryInvert(out Residue? inverse));
        Assert.True(inverse is null || (u * inverse == quotient.One && v * u / u == v));
    }
}
