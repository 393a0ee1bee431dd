using static Kronecker.Tests.Zxyz;

namespace Kronecker.Tests;

public class TermTests
{
    private static readonly Zxyz Sample = 3 * x * x * y - 5 * z + 7;

    [Fact]
    public void A_typed_polynomial_comes_apart()
    {
        Assert.Equal(3 * x * x * y, From(Sample.LeadingTerm));
        Assert.Equal((x * x * y, (Zxyz)3), (Sample.LeadingMonomial(), Sample.LeadingCoefficient()));
        Assert.Equal<Rational>([3, 7, 0], new[] { x * x * y, 1, x }.Select(Sample.Coefficient));
        Assert.Equal([7 - 5 * z, 0, 3 * y], Sample.CoefficientsIn(x));
        Assert.Equal(3 * x * x * y - 3, Sample.Replace(z, 2));
        Assert.Equal([x, y, z], Variables);
        Assert.Empty(Zero.CoefficientsIn(x));
        Assert.Throws<InvalidOperationException>(() => Zero.LeadingTerm);
        Assert.Throws<ArgumentException>(() => Sample.Coefficient(2 * x));
        Assert.Throws<ArgumentException>(() => Sample.Replace(x * y, z));
        Assert.Throws<DivideByZeroException>(() => Sample.DivRem(Zero));
    }

    [Theory]
    [MemberData(nameof(EveryRing.InBothOrders), MemberType = typeof(EveryRing))]
    public void The_parts_add_up_to_the_whole(string coefficients, MonomialOrder order)
    {
        var ring = PolynomialRing.Create(coefficients, "s,t", order);
        Polynomial s = ring.Variable("s");
        Polynomial t = ring.Variable("t");
        Gen<Polynomial> polynomials = EveryRing.Polynomials(ring, terms: 4);
        Gen.Select(polynomials, polynomials).ForAll(
            (f, g) =>
            {
                Assert.Equal(f, ring.Sum(f.Terms.Select(term => term.ToPolynomial())));
                Assert.Equal(f, ring.Sum(f.CoefficientsIn(t).Select((part, i) => part * t.Pow(i))));
                Assert.Equal(f, ring.Sum(MonomialsOf(f).Select(m => f.CoefficientAsPolynomial(m) * m)));
                Assert.Equal(f.Substitute(g, t), f.Replace(s, g));
                Assert.Equal(f.Substitute(s, s), f.Replace(t, s));
                Assert.Equal(f + g + f, new[] { f, g, f }.Sum());
                Assert.Equal(f * g * f, new[] { f, g, f }.Product());
                if (!f.IsZero)
                {
                    Polynomial lead = f.LeadingMonomial();
                    Assert.Equal(MonomialsOf(f).Sum().Terms[0].ToPolynomial(), lead);
                    Assert.Equal(f.CoefficientAsPolynomial(lead), f.LeadingCoefficient());
                    Assert.Equal(lead.LeadingTerm.Exponents, f.LeadingTerm.Exponents);
                }
            },
            cases: 25);
    }

    [Theory]
    [MemberData(nameof(EveryRing.InBothOrders), MemberType = typeof(EveryRing))]
    public void Division_leaves_no_term_that_the_lead_divides(string coefficients, MonomialOrder order)
    {
        var ring = PolynomialRing.Create(coefficients, "s,t", order);
        Gen<Polynomial> polynomials = EveryRing.Polynomials(ring, terms: 3);
        Gen.Select(polynomials, polynomials.Where(g => !g.IsZero), polynomials).ForAll(
            (f, g, noise) =>
            {
                (Polynomial quotient, Polynomial remainder) = (f * g + noise).DivRem(g);
                Ideal<Polynomial> lead = ring.Ideal(g.LeadingCoefficient() * g.LeadingMonomial());

                Assert.Equal(f * g + noise, quotient * g + remainder);
                Assert.DoesNotContain(
                    MonomialsOf(remainder), m => lead.Contains(remainder.CoefficientAsPolynomial(m) * m));
                if (ring.Coefficients.IsDomain)
                {
                    Assert.Equal((f, ring.Zero), (f * g).DivRem(g));
                    Assert.Equal(f, f * g / g);
                    Assert.Equal(remainder.IsZero, (f * g + noise).TryDivide(g, out _));
                }
            },
            cases: 25);
    }

    [Theory]
    [InlineData("Z")]
    [InlineData("Q")]
    [InlineData("GF(2)")]
    [InlineData("GF(3)")]
    [InlineData("GF(2^61 - 1)")]
    public void Contents_and_square_free_parts_agree_with_gcds_and_factors(string coefficients)
    {
        var ring = PolynomialRing.Create(coefficients, "s,t");
        Polynomial s = ring.Variable("s");
        Gen<Polynomial> factors = EveryRing.Polynomials(ring, exponent: 1).Where(f => !f.IsZero);
        Gen.Select(factors, factors, factors, (f, g, h) => f * g.Pow(2) * h.Pow(3)).ForAll(
            f =>
            {
                Assert.Equal(f, f.Content() * f.PrimitivePart());
                Assert.Equal(1, f.PrimitivePart().Content());
                Assert.Equal(f.CoefficientsIn(s).Aggregate(ring.Zero, (a, b) => a.Gcd(b)), f.ContentIn(s));

                IEnumerable<Polynomial> primes = f.Factor().Factors.Select(power => power.Factor);
                Assert.Equal(ring.Product(primes.Where(prime => prime.Degree > 0)), f.SquareFreePart());
            },
            cases: 30);
    }

    [Fact]
    public void Contents_of_special_values()
    {
        Assert.Equal((6, -x + 2), ((int)(12 - 6 * x).Content(), (12 - 6 * x).PrimitivePart()));
        Assert.Equal([0, 0, 0], [Zero.PrimitivePart(), Zero.SquareFreePart(), Zero.ContentIn(x)]);
        Assert.Equal(new Rational(1, 6), PolynomialRing.Create("Q", "t").Parse("t/2 + 1/3").Content());
        Assert.Throws<NotSupportedException>(() => PolynomialRing.Create("Z/12", "t").One.SquareFreePart());
    }

    [Fact]
    public void An_empty_list_needs_a_ring()
    {
        Assert.Equal((Zero, One), (Array.Empty<Zxyz>().Sum(), Array.Empty<Zxyz>().Product()));
        Assert.Equal((UntypedRing.Zero, UntypedRing.One), (UntypedRing.Sum([]), UntypedRing.Product([])));
        Assert.Throws<ArgumentException>(() => Array.Empty<Polynomial>().Sum());
        Assert.Throws<ArgumentException>(() => new[] { x.ToUntyped(), Fx.x.ToUntyped() }.Sum());
        Assert.Equal(3, Variables.Sum(variable => variable.Degree));
    }

    private static IEnumerable<Polynomial> MonomialsOf(Polynomial f) =>
        f.Terms.Select(term => f.Ring.Monomial([.. term.Exponents])).Distinct();
}
