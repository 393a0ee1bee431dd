using Kronecker.Factoring;
using Kronecker.Limits;
using Kronecker.Numbers;
using Kronecker.Polynomials;

namespace Kronecker.Tests;

/// <summary>The quick kernels beside plain arithmetic.</summary>
public class KernelTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData((1 << 21) - 9)]
    [InlineData(int.MaxValue)]
    public void Products_and_quotients_of_words_are_right_at_every_length(int prime) =>
        CheckProducts(new WordScalars(prime), value => value, longest: 1300, cases: 12);

    [Theory]
    [InlineData(61)]
    [InlineData(521)]
    public void Products_and_quotients_of_long_numbers_are_right_at_every_length(int bits) =>
        CheckProducts(new BigScalars(BigInteger.Pow(2, bits) - 1), value => value, longest: 90, cases: 25);

    [Fact]
    public void A_gcd_of_bits_is_that_of_numbers()
    {
        Dense<int> bits = new(new WordScalars(2), Budget.Unlimited);
        Dense<BigInteger> numbers = new(new BigScalars(2), Budget.Unlimited);
        Gen.Int[0, 1].Array[0, 140].Array[3].ForAll(
            parts =>
            {
                int[] f = bits.Multiply(parts[0], parts[2]);
                int[] g = bits.Multiply(parts[1], parts[2]);
                BigInteger[] Widened(int[] h) => Array.ConvertAll(h, c => (BigInteger)c);
                Assert.Equal(numbers.Gcd(Widened(f), Widened(g)), Widened(bits.Gcd(f, g)));
            },
            cases: 40);
    }

    [Fact]
    public void The_extension_fields_are_fields()
    {
        CheckField(TableScalars.Of(2, 9));
        CheckField(TableScalars.Of(7, 3));
        CheckField(new QuadraticScalars(int.MaxValue));
        CheckField(new ExtensionScalars<int>(new WordScalars(3), [1, 2, 0, 1]));
    }

    [Fact]
    public void Reduction_finds_a_planted_short_vector_and_keeps_its_row()
    {
        Gen.Long[1 << 20, 1 << 24].Array[5].ForAll(
            weights =>
            {
                // The last weight is the first plus the second, so (1, 1, 0, 0, 0, -1) is a relation.
                long[] all = [.. weights, weights[0] + weights[1]];
                long[] RowOf(long weight, int i) => [.. new long[i], 1, .. new long[5 - i], weight];
                List<long[]> rows = [.. all.Select(RowOf)];

                new LatticeReduction(rows, Budget.Unlimited).Run();
                int needed = LatticeReduction.RowsForVectorsWithin(rows, squaredLength: 3, Budget.Unlimited);

                Assert.InRange(needed, 1, 5);
                Assert.Contains(rows.Take(needed), row => row.Sum(entry => entry * entry) <= 3);
            },
            cases: 30);
    }

    [Theory]
    [InlineData("Z", 20)]
    [InlineData("Z", 45)]
    [InlineData("GF(2^31 - 1)", 40)]
    [InlineData("GF(2)", 8)]
    public void Long_exact_divisions_are_right_on_both_sides_of_a_word(string coefficients, int bits)
    {
        var ring = PolynomialRing.Create(coefficients, "x,y,z", bits % 2 == 0 ? default : MonomialOrder.Lex);
        Gen<Polynomial> part = Some.Polynomial(ring, 14, 4, Some.Integer(bits)).Where(f => f.Degree > 0);
        Gen.Select(part, part).ForAll(
            (f, g) =>
            {
                Assert.Equal(f, f * g / g);
                Assert.False((f * g + 1).TryDivide(g, out _));
            },
            cases: 60);
    }

    private static void CheckProducts<T>(Scalars<T> scalars, Func<T, BigInteger> toInteger, int longest, int cases)
    {
        Dense<T> ring = new(scalars, Budget.Unlimited);
        RandomBits random = new();
        BigInteger modulus = scalars.Field.Size;
        Gen.Select(Gen.Int[1, longest], Gen.Int[1, longest], Gen.Bool).ForAll(
            (left, right, isLargest) =>
            {
                T Coefficient(int _) => isLargest ? scalars.From(-1) : scalars.Random(random);
                T[] Draw(int length) => [.. Enumerable.Range(1, length - 1).Select(Coefficient), scalars.One];
                T[] f = Draw(left);
                T[] g = Draw(right);
                var plain = new BigInteger[left + right - 1];
                for (int i = 0; i < left; i++)
                {
                    Lattice.AddMultiple(plain.AsSpan(i), toInteger(f[i]), [.. g.Select(toInteger)]);
                }

                T[] product = ring.Multiply(f, g);
                T[] rest = ring.Trim(Draw(right)[..^1]);

                Assert.Equal(plain.Select(c => c % modulus), product.Select(toInteger));
                Assert.Equal(f, ring.DivRem(ring.Add(product, rest), g).Quotient);
                Assert.Equal(rest, ring.DivRem(ring.Add(product, rest), g).Remainder);
            },
            cases);
    }

    private static void CheckField<T>(Scalars<T> field)
    {
        RandomBits random = new();
        for (int i = 0; i < 200; i++)
        {
            T a = field.RandomUnit(random);
            T b = field.Random(random);
            T c = field.Random(random);
            T[] sum = [field.Multiply(a, c)];
            field.AddMultiple(sum, a, [b]);

            Assert.Equal(field.One, field.Multiply(a, field.Inverse(a)));
            Assert.Equal(field.Zero, field.Add(b, field.Negate(b)));
            Assert.Equal(field.Multiply(a, field.Add(b, c)), sum[0]);
            Assert.Equal(sum[0], field.Dot([a, a], [b, c]));
            Assert.Equal(b, Powers.Raise(b, field.Field.Size, field.One, field.Multiply));
        }
    }
}
