namespace Kronecker.Tests;

/// <summary>Multiplies polynomials that are irreducible by their shape, and finds them again.</summary>
public class PlantedFactorTests
{
    public static TheoryData<string> Rings =>
    [
        "Z", "Q", "GF(2)", "GF(3)", "GF(1009)", "GF(32003)", "GF(2^31 - 1)", "GF(2^89 - 1)",
        "GF(2)[a]/(a^2 + a + 1)", "GF(3)[a]/(a^3 + 2a + 1)", "GF(2)[a]/(a^21 + a^2 + 1)", "GF(1019)[a]/(a^2 + 1)",
        "GF(2^61 - 1)[a]/(a^2 + 1)", "Q[a]/(a^2 + 1)", "Q[a]/(a^3 - 2)", "Q[a]/(a^6 - a - 1)",
    ];

    [Theory]
    [MemberData(nameof(Rings))]
    public void Planted_factors_come_back_with_their_exponents(string coefficients)
    {
        MonomialOrder order = coefficients.Length % 2 == 0 ? MonomialOrder.Grevlex : MonomialOrder.Lex;
        var ring = PolynomialRing.Create(coefficients, "x,y,z", order);
        Gen.Select(Irreducible(ring), Gen.Int[1, 3]).Array[2, 3].ForAll(
            planted =>
            {
                Polynomial product = planted.Product(power => power.Item1.Pow(power.Item2));
                IEnumerable<string> expected = planted
                    .GroupBy(power => Normal(power.Item1), (f, powers) => $"{f}:{powers.Sum(power => power.Item2)}");

                Factorization<Polynomial> found = product.Factor();

                Assert.Equal(expected.Order(), found.Factors.Select(p => $"{p.Factor}:{p.Exponent}").Order());
                Assert.Equal(product, ring.Parse(found.ToString()));
                Assert.Equal(found.Factors.Product(power => power.Factor), product.SquareFreePart());
            },
            cases: 6);
    }

    [Theory]
    [MemberData(nameof(Rings))]
    public void A_planted_gcd_comes_back(string coefficients)
    {
        var ring = PolynomialRing.Create(coefficients, "w,x,y,z");
        Gen.Select(WithRoot(ring, terms: 5), WithRoot(ring, terms: 3), WithRoot(ring, terms: 3)).ForAll(
            (common, f, g) =>
            {
                // f and f·g + 1 have no common factor.
                Polynomial gcd = (common * f).Gcd(common * (f * g + 1));
                Assert.Equal(ring.Ideal(common), ring.Ideal(gcd));
            },
            cases: 10);
    }

    [Theory]
    [MemberData(nameof(Rings))]
    public void In_one_variable_the_factors_of_a_product_are_those_of_its_parts(string coefficients)
    {
        var ring = PolynomialRing.Create(coefficients, "x");
        IEnumerable<string> Listed(Polynomial f) =>
            f.Factor().Factors.SelectMany(power => Enumerable.Repeat($"{power.Factor}", power.Exponent));

        WithRoot(ring, terms: 4, exponent: 4).Where(f => !f.IsZero).Array[3].ForAll(
            parts => Assert.Equal(parts.SelectMany(Listed).Order(), Listed(parts.Product()).Order()), cases: 5);
    }

    [Fact]
    public void Long_coefficients_come_back()
    {
        var ring = PolynomialRing.Create("Z", "x,y,z");
        Gen<Polynomial> factor = Some.Polynomial(ring, 4, 2, Some.Integer(bits: 300))
            .Select(f => ring.Parse("x^2 + y") + f.Replace(ring.Variable("x"), 0) * ring.Parse("y^2"));
        Gen.Select(factor, factor).ForAll(
            (f, g) => Assert.Equal(
                new[] { Normal(f), Normal(g) }.Distinct().Select(h => $"{h}").Order(),
                (f * g).Factor().Factors.Select(power => $"{power.Factor}").Order()),
            cases: 10);
    }

    private static Polynomial Normal(Polynomial f) =>
        f.Ring.Coefficients.IsField ? f / f.LeadingCoefficient() : f * f.LeadingTerm.Coefficient.Sign;

    private static Gen<Polynomial> WithRoot(PolynomialRing ring, int terms, int exponent = 2)
    {
        Polynomial root = ring.Symbols.Root is { } name ? ring.Variable(name) : ring.Zero;
        return Gen.Select(
            Some.Polynomial(ring, terms, exponent), Some.Polynomial(ring, 2, exponent), (f, g) => f + root * g);
    }

    /// <summary>
    /// (1 + y·p)·x^n + y·x·q + y·(1 + y·r) is Eisenstein's at y. It is primitive, as its lead is 1 or is 1 more than a
    /// multiple of its constant term.
    /// </summary>
    private static Gen<Polynomial> Irreducible(PolynomialRing ring)
    {
        Polynomial x = ring.Variable("x");
        Polynomial y = ring.Variable("y");
        Gen<Polynomial> part = WithRoot(ring, terms: 2, exponent: 1).Select(f => f.Replace(x, 1));
        return Gen.Select(part, part, part, Gen.Int[2, 3], (p, q, r, degree) =>
        {
            Polynomial constant = y * (1 + y * r);
            return (1 + constant * p) * x.Pow(degree) + y * x * q + constant;
        });
    }
}
