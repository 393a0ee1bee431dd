using static Kronecker.Tests.Zxyz;

namespace Kronecker.Tests;

public class ArithmeticTests
{
    [Theory]
    [InlineData(MonomialOrder.Grevlex)]
    [InlineData(MonomialOrder.Lex)]
    public void The_ring_laws_hold(MonomialOrder order)
    {
        var ring = PolynomialRing.Create("Z", "x,y,z", order);
        Gen<Polynomial> some = Some.Polynomial(ring, terms: 14, exponent: 4, Some.Integer(90));
        Gen.Select(some, some, some).ForAll((f, g, h) =>
        {
            Assert.Equal(f + g, g + f);
            Assert.Equal(f * g, g * f);
            Assert.Equal(f + g + h, f + (g + h));
            Assert.Equal(f * g * h, f * (g * h));
            Assert.Equal(f * (g + h), f * g + f * h);
            Assert.Equal(ring.Zero, f + -f);
            Assert.Equal(f, f * 1 + g - g);
            Assert.Equal((f * g).GetHashCode(), (g * f).GetHashCode());
        });
    }

    // The rows reach each width of sum, and monomials that do and do not fit one word.
    [Theory]
    [InlineData(MonomialOrder.Grevlex, 3, 6, 24)]
    [InlineData(MonomialOrder.Lex, 3, 6, 30)]
    [InlineData(MonomialOrder.Grevlex, 2, 9, 62)]
    [InlineData(MonomialOrder.Lex, 1, 70_000, 63)]
    [InlineData(MonomialOrder.Grevlex, 5, 40, 200)]
    [InlineData(MonomialOrder.Lex, 30, 5, 24)]
    public void A_product_is_the_sum_of_the_products_by_each_term(
        MonomialOrder order, int variables, int exponent, int bits)
    {
        var ring =
            PolynomialRing.Create("Z", string.Join(",", Enumerable.Range(0, variables).Select(i => $"v{i}")), order);
        Gen<Polynomial> some = Some.Polynomial(ring, terms: 40, exponent, Some.Integer(bits));
        Gen.Select(some, some).ForAll(
            (f, g) => Assert.Equal(
                f.Terms.Aggregate(
                    ring.Zero, (sum, term) => sum + term.Coefficient * ring.Monomial([.. term.Exponents]) * g),
                f * g),
            cases: 30);
    }

    [Fact]
    public void Powers_quotients_and_derivatives_agree_with_products()
    {
        Gen<Zxyz> some = Some.Polynomial(UntypedRing, terms: 6).Select(From);
        Gen.Select(some, some, Gen.Int[0, 5]).ForAll((f, g, n) =>
        {
            Assert.Equal(Enumerable.Repeat(f, n).Aggregate(One, (a, b) => a * b), f.Pow(n));
            Assert.Equal(f.Derivative(y) * g + f * g.Derivative(y), (f * g).Derivative(y));
            Assert.True(g.IsZero || f * g / g == f);
            Assert.True(g.Degree < 1 || !(f * g + 1).TryDivide(g, out _));
        });
    }

    [Fact]
    public void Evaluation_and_substitution_respect_the_operations()
    {
        Gen<Zxyz> some = Some.Polynomial(UntypedRing).Select(From);
        Gen.Select(some, some, Some.Integer(40)).ForAll((f, g, a) =>
        {
            Assert.Equal(f.Evaluate(a, 2, -3) * g.Evaluate(a, 2, -3), (f * g).Evaluate(a, 2, -3));
            Assert.Equal(f.Evaluate(g.Evaluate(a, 2, -3), a, 2), f.Substitute(x: g, y: x, z: y).Evaluate(a, 2, -3));
        });
    }

    [Fact]
    public void Terms_and_degrees_describe_the_polynomial()
    {
        Zxyz f = 7 - 3 * z + Monomial(x: 2, y: 1, z: 0);
        Assert.Equal(["x^2*y", "-3*z", "7"], f.Terms.Select(term => term.ToString()));
        Assert.Equal([2, 1, 0], f.Terms[0].Exponents);
        Assert.Equal((-3, 1), (f.Terms[1].Coefficient, f.Terms[1].Degree));
        Assert.Equal((3, 2, -1), (f.Degree, f.DegreeIn(x), Zero.Degree));
        Assert.Equal(0, f.Evaluate(x: 1, y: 2, z: 3));
    }

    [Theory]
    [InlineData(MonomialOrder.Grevlex, "y^3 + x*z^2 + x^2 + y^2 + x*z + z")]
    [InlineData(MonomialOrder.Lex, "x^2 + x*z^2 + x*z + y^3 + y^2 + z")]
    public void Terms_print_in_the_order_of_the_ring(MonomialOrder order, string printed) =>
        Assert.Equal(
            printed, PolynomialRing.Create("Z", "x,y,z", order).Parse("z + xz + y^2 + x^2 + xz^2 + y^3").ToString());

    [Fact]
    public void Misuse_names_its_cause()
    {
        Polynomial other = PolynomialRing.Create("Z", "x,y").Variable("x");
        Assert.Contains("not in Z[x, y, z]", Assert.Throws<ArgumentException>(() => x.ToUntyped() + other).Message);
        Assert.Contains("2 does not divide x", Assert.Throws<ArithmeticException>(() => x / 2).Message);
        Assert.Contains("needs 2 values", Assert.Throws<ArgumentException>(() => other.Evaluate(1)).Message);
        Assert.Contains("2*x is not a variable", Assert.Throws<ArgumentException>(() => x.Derivative(2 * x)).Message);
        Assert.Contains(
            "declared twice", Assert.Throws<ArgumentException>(() => PolynomialRing.Create("Z", "x,x")).Message);
        Assert.Throws<DivideByZeroException>(() => x / 0);
        Assert.Throws<ArgumentOutOfRangeException>(() => x.Pow(-1));
    }

    [Fact]
    public void Equal_rings_mix() => Assert.Equal(x, From(PolynomialRing.Create("ZZ", " x, y ,z").Variable("x")));
}
