using System.Runtime.CompilerServices;

namespace Kronecker.Polynomials;

/// <summary>A running sum of products of coefficients, as wide as the product needs and no wider.</summary>
internal interface IProductCell<TFactor>
{
    bool IsZero { get; }

    BigInteger Value { get; }

    TFactor ToFactor(BigInteger coefficient);

    void AddProduct(TFactor a, TFactor b);
}

internal struct WordCell : IProductCell<long>
{
    private long _sum;

    public readonly bool IsZero => _sum == 0;

    public readonly BigInteger Value => _sum;

    public readonly long ToFactor(BigInteger coefficient) => (long)coefficient;

    public void AddProduct(long a, long b) => _sum += a * b;
}

#if NET
internal struct DoubleWordCell : IProductCell<long>
{
    private ulong _low;
    private long _high;

    public readonly bool IsZero => (_low | (ulong)_high) == 0;

    public readonly BigInteger Value => _high == (long)_low >> 63 ? (long)_low : (BigInteger)new Int128((ulong)_high, _low);

    public readonly long ToFactor(BigInteger coefficient) => (long)coefficient;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddProduct(long a, long b)
    {
        long high = Math.BigMul(a, b, out long low);
        ulong sum = _low + (ulong)low;
        _high += high + (sum < (ulong)low ? 1 : 0);
        _low = sum;
    }
}
#endif

internal struct BigCell : IProductCell<BigInteger>
{
    public readonly bool IsZero => Value.IsZero;

    public BigInteger Value { readonly get; private set; }

    public readonly BigInteger ToFactor(BigInteger coefficient) => coefficient;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddProduct(BigInteger a, BigInteger b) => Value += a * b;
}
