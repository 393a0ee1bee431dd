using System.Runtime.CompilerServices;
#if NET
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace Kronecker.Factoring;

/// <summary>The coefficients of a dense polynomial.</summary>
internal abstract class Scalars<T>
{
    /// <summary>The number of elements, and the characteristic; both 0 over Q.</summary>
    public abstract (BigInteger Size, BigInteger Characteristic) Field { get; }

    /// <summary>The steps in one product.</summary>
    public abstract int Cost { get; }

    /// <summary>About the room that one element takes.</summary>
    public long Bytes => Unsafe.SizeOf<T>() + Field.Size.BitLength() / 32 * sizeof(int);

    public abstract T From(BigInteger value);

    public abstract bool IsZero(T value);

    public abstract T Multiply(T a, T b);

    /// <summary>The inverse of a unit.</summary>
    public abstract T Inverse(T value);

    public abstract void AddMultiple(Span<T> sum, T factor, ReadOnlySpan<T> row);

    /// <summary>The canonical form of an entry that <see cref="AddMultiple"/> has left.</summary>
    public virtual T Settle(T value) => value;

    public virtual T Random(RandomBits random) => From(random.Below(Field.Size));
}

/// <summary>Residues modulo a prime below 2^31.</summary>
internal sealed class WordScalars(int prime) : Scalars<int>
{
    private readonly WordField _field = new(prime);

    public override (BigInteger Size, BigInteger Characteristic) Field => (prime, prime);

    public override int Cost => 1;

    public override int From(BigInteger value) => (int)value.Mod(prime);

    public override bool IsZero(int value) => value == 0;

    public override int Multiply(int a, int b) => _field.Multiply(a, b);

    public override int Inverse(int value) => _field.Inverse(value);

    public override void AddMultiple(Span<int> sum, int factor, ReadOnlySpan<int> row)
    {
        int i = 0;
#if NET
        if (prime < 1 << 21)
        {
            // Below 2^21 a float rounds each quotient to within one, and wrapping arithmetic then gives the remainder exactly.
            (Vector<int> modulus, float ratio) = (new Vector<int>(prime), (float)((double)factor / prime));
            for (; i + Vector<int>.Count <= row.Length; i += Vector<int>.Count)
            {
                Vector<int> values = new(row[i..]), quotients = Vector.ConvertToInt32(
                    Vector.ConvertToSingle(values) * ratio + new Vector<float>(0.5f));
                Vector<int> total = new Vector<int>(sum[i..]) + values * factor - quotients * modulus;
                (total + ((total >> 31) & modulus) - (Vector.GreaterThanOrEqual(total, modulus) & modulus)).CopyTo(sum[i..]);
            }
        }
        else if (Avx2.IsSupported && row.Length >= Vector256<uint>.Count)
        {
            i = AddMultipleInLanes(MemoryMarshal.Cast<int, uint>(sum), (uint)factor, MemoryMarshal.Cast<int, uint>(row));
        }
#endif
        for (; i < row.Length; i++)
        {
            sum[i] = _field.Reduce(sum[i] + (long)factor * row[i]);
        }
    }

#if NET
    /// <summary>
    /// Shoup's product, eight at a time: the high half of value·(factor·2³²/p) is the quotient, or one less. Returns how many
    /// entries it did.
    /// </summary>
    private int AddMultipleInLanes(Span<uint> sum, uint factor, ReadOnlySpan<uint> row)
    {
        Vector256<uint> ratio = Vector256.Create((uint)(((ulong)factor << 32) / (uint)prime));
        Vector256<uint> modulus = Vector256.Create((uint)prime);
        int done = 0;
        for (; done + Vector256<uint>.Count <= row.Length; done += Vector256<uint>.Count)
        {
            Vector256<uint> values = Vector256.Create(row[done..]);
            Vector256<ulong> even = Avx2.Multiply(values, ratio) >> 32;
            Vector256<ulong> odd = Avx2.Multiply((values.AsUInt64() >> 32).AsUInt32(), ratio);
            Vector256<uint> quotients = Avx2.Blend(even.AsUInt32(), odd.AsUInt32(), 0b10101010);
            Vector256<uint> products = values * factor - quotients * modulus;
            Vector256<uint> total = Vector256.Create<uint>(sum[done..]) + Vector256.Min(products, products - modulus);
            Vector256.Min(total, total - modulus).CopyTo(sum[done..]);
        }

        return done;
    }
#endif
}

/// <summary>Residues, in [0, n), modulo any number.</summary>
internal sealed class BigScalars(BigInteger modulus) : Scalars<BigInteger>
{
    public override (BigInteger Size, BigInteger Characteristic) Field => (modulus, modulus);

    public override int Cost { get; } = 8 + (int)(modulus.BitLength() / 16);

    public override BigInteger From(BigInteger value) => value.Mod(modulus);

    public override bool IsZero(BigInteger value) => value.IsZero;

    public override BigInteger Multiply(BigInteger a, BigInteger b) => a * b % modulus;

    public override BigInteger Inverse(BigInteger value) => value.IsOne ? value : From(Euclid.Extended(value, modulus).U);

    public override void AddMultiple(Span<BigInteger> sum, BigInteger factor, ReadOnlySpan<BigInteger> row)
    {
        for (int i = 0; i < row.Length; i++)
        {
            sum[i] += factor * row[i];
        }
    }

    public override BigInteger Settle(BigInteger value) => value % modulus;
}
