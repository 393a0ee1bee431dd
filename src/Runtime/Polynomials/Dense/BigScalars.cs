namespace Kronecker.Polynomials;

/// <summary>Residues, in [0, n), modulo any number.</summary>
internal sealed class BigScalars(BigInteger modulus) : Scalars<BigInteger>
{
#if NET
    private const int MinDigitLength = 8;
#endif

    public override (BigInteger Size, BigInteger Characteristic) Field => (modulus, modulus);

    public override int Cost { get; } = 8 + (int)(modulus.BitLength() / 16);

    public override bool IsLazy => true;

    public override BigInteger Zero => BigInteger.Zero;

    public override BigInteger One => BigInteger.One;

    public override BigInteger From(BigInteger value) => value.Mod(modulus);

    public override BigInteger Add(BigInteger a, BigInteger b)
    {
        BigInteger sum = a + b;
        return sum < modulus ? sum : sum - modulus;
    }

    public override BigInteger Negate(BigInteger value) => value.IsZero ? value : modulus - value;

    public override bool IsZero(BigInteger value) => value.IsZero;

    public override BigInteger Multiply(BigInteger a, BigInteger b) => a * b % modulus;

    public override BigInteger Inverse(BigInteger value) =>
        value.IsOne ? value : From(Euclid.Extended(value, modulus).U);

    public override void AddMultiple(Span<BigInteger> sum, BigInteger factor, ReadOnlySpan<BigInteger> row)
    {
        for (int i = 0; i < row.Length; i++)
        {
            sum[i] += factor * row[i];
        }
    }

    public override BigInteger Dot(ReadOnlySpan<BigInteger> a, ReadOnlySpan<BigInteger> b)
    {
        BigInteger sum = 0;
        for (int i = 0; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum % modulus;
    }

#if NET
    public override bool TryConvolve(
        ReadOnlySpan<BigInteger> shorter, ReadOnlySpan<BigInteger> longer, Span<BigInteger> product, Budget? budget)
    {
        const int MaxLength = 512;
        int digits = (int)(modulus.BitLength() / DigitProducts.DigitBits) + 1;
        bool isExact = (long)digits * shorter.Length <= DigitProducts.MaxProducts;
        if (shorter.Length < MinDigitLength || longer.Length > MaxLength || !isExact)
        {
            return false;
        }

        DigitProducts.Multiply(shorter, longer, digits, product, budget);
        budget?.Spend((long)product.Length * Cost);
        this.SettleAll(product);
        return true;
    }
#endif

    public override BigInteger Settle(BigInteger value) => value % modulus;
}
