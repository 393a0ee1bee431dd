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

/// <summary>
/// A sum of two words with no carries: wrapping arithmetic gives its low word exactly, and a double, whose error is far
/// below 2^63, tells which multiple of 2^64 goes with it.
/// </summary>
internal struct DoubleWordCell : IProductCell<(long Low, double Size)>
{
    /// <summary>2^64.</summary>
    private const double Word = 18446744073709551616.0;

    private const int MaxErrorBits = 62;
    private const int MantissaBits = 52;
    private const int ExtraRoundings = 4;

    private long _low;
    private double _size;

    public readonly bool IsZero => _low == 0 && _size == 0;

    public readonly BigInteger Value
    {
        get
        {
            long high = (long)Math.Round((_size - _low) / Word);
            return high == 0 ? _low : Join(high, _low);
        }
    }

    /// <summary>
    /// Whether the error stays under 2^62. Each of the additions, and a few more roundings, can add 2^(bits - 52).
    /// </summary>
    public static bool Holds(long bits, int products) =>
        bits + Integers.BitLength((ulong)products + ExtraRoundings) <= MaxErrorBits + MantissaBits;

    public readonly (long Low, double Size) ToFactor(BigInteger coefficient) =>
        ((long)(ulong)(coefficient & ulong.MaxValue), (double)coefficient);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddProduct((long Low, double Size) a, (long Low, double Size) b)
    {
        _low += a.Low * b.Low;
        _size += a.Size * b.Size;
    }

    private static BigInteger Join(long high, long low) =>
#if NET
        ((Int128)high << 64) + low;
#else
        ((BigInteger)high << 64) + low;
#endif
}

internal struct BigCell : IProductCell<BigInteger>
{
    public readonly bool IsZero => Value.IsZero;

    public BigInteger Value { readonly get; private set; }

    public readonly BigInteger ToFactor(BigInteger coefficient) => coefficient;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddProduct(BigInteger a, BigInteger b) => Value += a * b;
}
