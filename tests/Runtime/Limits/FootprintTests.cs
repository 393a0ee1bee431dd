using Kronecker.Limits;
using Kronecker.Polynomials;

namespace Kronecker.Tests;

[Collection(nameof(HeapWatchers))]
public class FootprintTests
{
    private static readonly PolynomialRing Ring = PolynomialRing.Create("Q", "x,y,z");

    [Fact]
    public void A_substitution_that_is_too_large_is_refused()
    {
        Polynomial[] shifted = [.. Ring.ParseList("x + 1, y + 1, z + 1")];
        AssertRefused(() => Ring.Parse("(xyz)^300").Substitute(shifted));
        Assert.Equal(Ring.Parse("((x + 1)(y + 1))^30*(z + 1)^30"), Ring.Parse("(xyz)^30").Substitute(shifted));
    }

    [Fact]
    public void A_value_whose_terms_fill_several_batches_is_right()
    {
        // Each term's value takes 2 MB.
        Polynomial f = Series("y", 40) * Ring.Variable("x") / 3;
        BigInteger huge = BigInteger.One << (1 << 24);
        Assert.Equal(new Rational(40 * huge, 3), f.Evaluate(huge, 1, 0));
    }

    [Fact]
    public void A_product_that_is_too_large_is_refused_before_the_work()
    {
        AssertRefused(() => Series("x", 10_000) * Series("y", 10_000));
        AssertRefused(() => Series("x", 10_000) * Series("x^10000", 10_000));
        AssertRefused(() => Series("x", 10_000) * (Rational)(BigInteger.One << 1_000_000));
        AssertRefused(() => Series("x", 10_000) + new Rational(1, BigInteger.One << 1_000_000));
        AssertRefused(() => Ring.Constant(BigInteger.One << (1 << 25)) * (Rational)(BigInteger.One << (1 << 25)));
    }

    [Fact]
    public void A_product_whose_pairs_of_terms_mostly_meet_is_not_refused()
    {
        Polynomial series = Series("x", 10_000);
        Assert.Equal(10_000 * 10_000, (series * series).Evaluate(1, 0, 0));
    }

    [Fact]
    public void The_estimate_lets_a_sparse_product_of_millions_of_terms_through()
    {
        var ring = PolynomialRing.Create("Z", "x,y,z,t,u");
        TermList f = ring.Parse("(1 + x + y + 2z^2 + 3t^3 + 5u^5)^12").Numerator;
        TermList g = ring.Parse("(1 + u + t + 2z^2 + 3y^3 + 5x^5)^12").Numerator;
        Budget budget = new();
        ProductSize.Check(f, g, budget);
        Assert.InRange(budget.Spent, 1, (long)f.Count * g.Count / 100);
    }

    [Fact]
    public void Long_monomials_count()
    {
        var ring = PolynomialRing.Create("Z", Systems.Variables(20_000));
        Polynomial monomial = ring.Parse(string.Join("*", ring.Variables));
        AssertRefused(() => monomial * ring.Parse(string.Join("+", ring.Variables)));
    }

    [Fact]
    public void A_sum_is_measured_by_what_it_holds_and_not_by_what_passed_through()
    {
        BigInteger huge = BigInteger.One << (1 << 23);
        TermSum sum = new();
        for (int i = 0; i < 600; i++)
        {
            sum.Add(i % 2 == 0 ? huge : -huge, [new Power(0, 1 + i / 2)]);
        }

        Assert.True(sum.Build(MonomialOrder.Lex).IsZero);
        AssertRefused(() => Enumerable.Range(1, 600).Select(i => sum.Add(huge, [new Power(0, i)])).ToList());
    }

    /// <summary>The sum of the first so many powers of a monomial.</summary>
    private static Polynomial Series(string monomial, int count) =>
        Ring.Parse(string.Join("+", Enumerable.Range(0, count).Select(i => $"({monomial})^{i}")));

    private static void AssertRefused(Func<object> call) =>
        Assert.Equal(Limit.Expansion, Assert.Throws<LimitExceededException>(call).Limit);
}
