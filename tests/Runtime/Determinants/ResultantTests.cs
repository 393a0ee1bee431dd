using Kronecker.Determinants;
using Kronecker.Limits;
using Kronecker.Polynomials;
using static Kronecker.Tests.Zxyz;

namespace Kronecker.Tests;

public class ResultantTests
{
    [Theory]
    [MemberData(nameof(EveryRing.InBothOrders), MemberType = typeof(EveryRing))]
    public void Each_method_gives_Sylvesters_determinant(string coefficients, MonomialOrder order)
    {
        var ring = PolynomialRing.Create(coefficients, "s,t", order);
        Polynomial t = ring.Variable("t");
        Gen.Select(InT(ring), InT(ring)).ForAll(
            (f, g) =>
            {
                Assert.Equal(Sylvester(f, g, t), f.Resultant(g, t));

                // The methods take no denominators, and the larger degree first.
                Polynomial[] whole = [f.With(f.Numerator), g.With(g.Numerator)];
                Array.Sort(whole, (a, b) => b.DegreeIn(t) - a.DegreeIn(t));
                if (whole[1].DegreeIn(t) > 0)
                {
                    Polynomial expected = Sylvester(whole[0], whole[1], t);
                    Assert.All(ByEachMethod(whole[0], whole[1]), found => Assert.Equal(expected, found));
                }
            },
            cases: 16);
    }

    [Theory]
    [MemberData(nameof(EveryRing.InBothOrders), MemberType = typeof(EveryRing))]
    public void A_discriminant_is_the_image_of_the_general_one(string coefficients, MonomialOrder order)
    {
        var ring = PolynomialRing.Create(coefficients, "s,t", order);
        Polynomial t = ring.Variable("t");
        InT(ring).Where(f => f.DegreeIn(t) > 1).ForAll(
            f =>
            {
                // The lead is taken out of the first column, so nothing is divided.
                IReadOnlyList<Polynomial> parts = f.CoefficientsIn(t);
                int degree = parts.Count - 1;
                Polynomial[][] rows = Laplace.Sylvester(parts, [.. parts.Select((part, i) => i * part).Skip(1)]);
                rows[0][0] = ring.One;
                rows[degree - 1][0] = ring.Constant(degree);
                int sign = degree * (degree - 1) / 2 % 2 == 0 ? 1 : -1;
                Assert.Equal(sign * Laplace.Determinant(ring, rows), f.Discriminant(t));
            },
            cases: 12);
    }

    [Fact]
    public void Small_cases_follow_the_conventions()
    {
        Assert.Equal(y * y - 4 * z, (x * x + y * x + z).Discriminant(x));
        Assert.Equal(-4 * y.Pow(3) - 27 * z * z, (x.Pow(3) + y * x + z).Discriminant(x));
        Assert.Equal([1, 0, 0], [(y * x + z).Discriminant(x), y.Discriminant(x), Zero.Discriminant(x)]);
        Assert.Equal([y - z, z - y], [(x - y).Resultant(x - z, x), (x - z).Resultant(x - y, x)]);
        Assert.Equal([1, 0, y * y], [y.Resultant(z, x), y.Resultant(Zero, x), y.Resultant(x * x, x)]);
        Assert.Throws<ArgumentException>(() => x.Resultant(y, 2 * x));
    }

    [Fact]
    public void Gaps_cost_nothing()
    {
        Zxyz huge = x.Pow(1 << 30);
        SolverOptions few = new() { MaxSteps = 1_000_000 };

        Assert.Equal(y * y, (huge + y).Resultant(x * x, x, few));
        Assert.Equal(Zero, huge.Resultant(BigInteger.Pow(2, 100) * huge, x, few));
    }

    [Fact]
    public void A_high_degree_agrees_with_the_product_over_the_roots()
    {
        IEnumerable<int> roots = Enumerable.Range(1, 20);
        Zxyz g = (x + y).Pow(11) - 3 * x + 1;
        Assert.Equal(roots.Product(k => g.Replace(x, k)), roots.Product(k => x - k).Resultant(g, x));
    }

    private static Gen<Polynomial> InT(PolynomialRing ring)
    {
        Polynomial t = ring.Variable("t");
        Gen<Polynomial> coefficient = EveryRing.Polynomials(ring, exponent: 1).Select(f => f.Replace(t, 1));
        return coefficient.Array[1, 5].Select(parts => ring.Sum(parts.Select((part, i) => part * t.Pow(i))));
    }

    private static Polynomial Sylvester(Polynomial f, Polynomial g, Polynomial t) => f.IsZero || g.IsZero
        ? f.Ring.Zero
        : Laplace.Determinant(f.Ring, Laplace.Sylvester(f.CoefficientsIn(t), g.CoefficientsIn(t)));

    private static IEnumerable<Polynomial> ByEachMethod(Polynomial f, Polynomial g)
    {
        RingArithmetic ring = f.Ring.Arithmetic;
        Budget budget = Budget.Unlimited;
        Elimination elimination = new(ring, variable: 1, budget);
        Subresultants.Row first = elimination.Split(f.Numerator);
        Subresultants.Row second = elimination.Split(g.Numerator);
        PolynomialValue?[] found =
        [
            Subresultants.Resultant(first, second, MeteredRing.ForDivision(ring, budget)).Last(),
            Bezout.Resultant(first, second, new MeteredRing(ring, budget)).Last(),
            new Interpolation(elimination.FormulaOf(first, second), ring).Run(budget),
        ];
        return found.Select(value => f.With(ring.Normalize(value!.Value.Numerator, value.Value.Denominator)));
    }
}
