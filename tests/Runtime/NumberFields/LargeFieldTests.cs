using Kronecker.Limits;
using Kronecker.NumberFields;
using Kronecker.Numbers;
using Kronecker.Polynomials;

namespace Kronecker.Tests;

/// <summary>Rings of integers of high degree or of large index, within the default limits.</summary>
public class LargeFieldTests
{
    // That of the p^k-th roots of unity is ±p^(p^(k-1)·(kp - k - 1)). Scaling or shifting the root keeps the field.
    [Theory]
    [InlineData("a^64 + 1", "2^384")]
    [InlineData("a^64 + 3^64", "2^384")]
    [InlineData("(a - 5)^64 + 2^64", "2^384")]
    [InlineData("a^54 + a^27 + 1", "-3^189")]
    [InlineData("a^64 - a^32 + 1", "2^320*3^32")]
    [InlineData("a^64 + a^56 - a^40 - a^32 - a^24 + a^8 + 1", "2^192*3^32*5^48")]
    [InlineData("a^64 - 2", "-2^447")]
    [InlineData("a^64 - 2^63", "-2^447")]
    [InlineData("a^64 + 3", "2^320*3^63")]
    [InlineData("a^61 - 2^127 + 1", "61^59*(2^127 - 1)^60")]
    public void The_discriminant_is_the_known_one(string polynomial, string discriminant)
    {
        var field = NumberField.Create($"Q[a]/({polynomial})");
        Assert.Equal(PolynomialRing.Create("Z", "").Parse(discriminant).Numerator.Lead, field.Discriminant);
    }

    [Fact]
    public void The_cyclotomic_polynomials_are_the_irreducible_factors_of_a_power_less_one()
    {
        var ring = PolynomialRing.Create("Z", "a");
        Assert.All(ring.Parse("(a^36 - 1)*(a^35 - 1)").Factor().Factors.Skip(1), power =>
        {
            Assert.True(Cyclotomic.Is(Univariate.ToDense(power.Factor.Numerator)));
            Assert.False(Cyclotomic.Is(Univariate.ToDense((power.Factor * ring.Parse("a^2 + 1")).Numerator)));
        });
    }

    [Fact]
    public void Primes_split_in_a_cyclotomic_field_by_their_order()
    {
        var field = NumberField.Create("Q[a]/(a^64 + 1)");
        Assert.Equal(64, Assert.Single(field.PrimesAbove(2)).RamificationIndex);
        Assert.Equal([32, 32], field.PrimesAbove(3).Select(prime => prime.ResidueDegree));
    }

    [Fact]
    public void Every_integer_that_generates_a_field_gives_its_discriminant()
    {
        var field = NumberField.Create("Q[a]/(a^7 - 12)");
        Gen.Select(Gen.Int[-2, 2].Array[3], Gen.Int[1, 12]).Where(c => c.Item1[1] != 0).ForAll(
            (c, scale) =>
            {
                AlgebraicNumber integer = field.Parse($"{c[0]} + {scale}*({c[1]}a + {c[2]}a^2)");
                IEnumerable<string> terms = field.Order.Characteristic(integer.Powers).Polynomial
                    .Select((coefficient, i) => $"({coefficient})*b^{i}");
                var same = NumberField.Create($"Q[b]/({string.Join(" + ", terms)})");
                Assert.Equal(field.Discriminant, same.Discriminant);
            },
            cases: 25);
    }

    [Fact]
    public void The_resultant_is_the_product_of_the_values_at_the_roots() =>
        Gen.Select(Gen.Int[-3, 3].Array[1, 7], Gen.Int[-1, 1].Array[7]).ForAll((roots, coefficients) =>
        {
            BigInteger[] g = [.. coefficients.Take(roots.Length).Select(c => (BigInteger)c)];
            BigInteger[] f = [1];
            BigInteger product = 1;
            foreach (int root in roots)
            {
                f = Lattice.Combine([1, -root], [[0, .. f], [.. f, 0]]);
                product *= g.Select((c, i) => c * BigInteger.Pow(root, i)).Aggregate(BigInteger.Add);
            }

            Assert.Equal(product, Resultant.Of(f, g, Budget.Unlimited));
        });

    [Fact]
    public void A_huge_polynomial_that_one_prime_shows_irreducible_is_accepted()
    {
        var ring = PolynomialRing.Create("Z[a]/(a^2 - 2^4000001)", "");
        Assert.Equal(ring.Parse("2^4000001"), ring.Parse("a^2"));
    }
}
