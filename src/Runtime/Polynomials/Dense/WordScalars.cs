#if NET
using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
#endif

namespace Kronecker.Polynomials;

/// <summary>Residues modulo a prime below 2^31, or any such modulus if only units are inverted.</summary>
internal sealed class WordScalars(int prime) : Scalars<int>
{
#if NET
    /// <summary>Below this a float rounds each quotient to within one.</summary>
    private const int FloatLimit = 1 << 21;

    /// <summary>Between these lengths of the shorter factor, a product in doubles is the quickest.</summary>
    private const int MinFloatLength = 12;
    private const int MaxFloatLength = 1024;
#endif

    private const int MinBitLength = 24;
    private const int MaxBitLength = 1 << 14;

    private readonly WordField _field = new(prime);

    public override (BigInteger Size, BigInteger Characteristic) Field => (prime, prime);

    public override int Cost => 1;

    public override int KaratsubaLength => 384;

    public override int Zero => 0;

    public override int One => 1;

    public override int From(BigInteger value) => (int)value.Mod(prime);

    public override int Add(int a, int b)
    {
        int sum = a - prime + b;
        return sum + ((sum >> 31) & prime);
    }

    public override int Negate(int value) => value == 0 ? 0 : prime - value;

    public override int[]? TryGcd(int[] f, int[] g, Budget budget) =>
        prime == 2 ? BitPolynomials.Gcd(f, g, budget) : null;

    public override bool TryConvolve(
        ReadOnlySpan<int> shorter, ReadOnlySpan<int> longer, Span<int> product, Budget? budget)
    {
        if (prime == 2 && shorter.Length >= MinBitLength && longer.Length <= MaxBitLength)
        {
            budget?.Spend(product.Length + (long)shorter.Length * longer.Length / 4096);
            BitPolynomials.Multiply(shorter, longer, product);
            return true;
        }

#if NET
        if (prime < FloatLimit && shorter.Length is >= MinFloatLength and <= MaxFloatLength)
        {
            budget?.Spend(product.Length + (long)shorter.Length * longer.Length / 32);
            ConvolveByFloats(shorter, longer, product);
            return true;
        }
#endif
        return false;
    }

    public override long CostOfDot(int length) => 2 + length / 8;

    public override int Dot(ReadOnlySpan<int> a, ReadOnlySpan<int> b)
    {
        (long high, long low) = WideSums.Dot(a, b);
        long top = _field.Reduce(high + (low >> 32));
        return _field.Reduce((top << 32) | (uint)low);
    }

    public override bool IsZero(int value) => value == 0;

    public override int Multiply(int a, int b) => _field.Multiply(a, b);

    public override int Inverse(int value) => _field.Inverse(value);

    public override void AddMultiple(Span<int> sum, int factor, ReadOnlySpan<int> row)
    {
        int done = 0;
#if NET
        if (prime < FloatLimit)
        {
            done = AddMultipleByFloats(sum, factor, row);
        }
        else if (Vector.IsHardwareAccelerated && row.Length >= Vector<uint>.Count)
        {
            Span<uint> unsignedSum = MemoryMarshal.Cast<int, uint>(sum);
            done = AddMultipleInLanes(unsignedSum, (uint)factor, MemoryMarshal.Cast<int, uint>(row));
        }
#endif
        for (int i = done; i < row.Length; i++)
        {
            sum[i] = _field.Reduce(sum[i] + (long)factor * row[i]);
        }
    }

#if NET
    private void ConvolveByFloats(ReadOnlySpan<int> shorter, ReadOnlySpan<int> longer, Span<int> product)
    {
        int paddedLength = longer.Length + 2 * FloatProducts.Block;
        int length = shorter.Length + paddedLength + FloatProducts.InBlocks(product.Length);
        double[] room = ArrayPool<double>.Shared.Rent(length);
        room.AsSpan(0, length).Clear();
        Span<double> left = room.AsSpan(0, shorter.Length);
        Span<double> right = room.AsSpan(shorter.Length, paddedLength);
        Span<double> sums = room.AsSpan((shorter.Length + paddedLength)..length);
        for (int i = 0; i < shorter.Length; i++)
        {
            left[i] = shorter[i];
        }

        for (int i = 0; i < longer.Length; i++)
        {
            right[FloatProducts.Block + i] = longer[i];
        }

        FloatProducts.Add(sums, left, right);
        for (int i = 0; i < product.Length; i++)
        {
            product[i] = _field.Reduce(double.ConvertToIntegerNative<long>(sums[i]));
        }

        ArrayPool<double>.Shared.Return(room);
    }

    /// <summary>
    /// Estimates each quotient with floats; wrapping arithmetic then gives the remainder exactly. Returns how many
    /// entries it did.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AddMultipleByFloats(Span<int> sum, int factor, ReadOnlySpan<int> row)
    {
        Vector<int> modulus = new(prime);
        float ratio = (float)((double)factor / prime);
        int done = 0;
        for (; done + Vector<int>.Count <= row.Length; done += Vector<int>.Count)
        {
            Vector<int> values = new(row[done..]);
            Vector<float> estimates = Vector.ConvertToSingle(values) * ratio + new Vector<float>(0.5f);
            Vector<int> quotients = Vector.ConvertToInt32(estimates);
            Vector<int> total = new Vector<int>(sum[done..]) + values * factor - quotients * modulus;
            Vector<int> ifNegative = (total >> 31) & modulus;
            Vector<int> ifTooLarge = Vector.GreaterThanOrEqual(total, modulus) & modulus;
            (total + ifNegative - ifTooLarge).CopyTo(sum[done..]);
        }

        return done;
    }

    /// <summary>
    /// Shoup's product, a vector at a time: the high half of value·(factor·2³²/p) is the quotient, or one less. Returns
    /// how many entries it did.
    /// </summary>
    private int AddMultipleInLanes(Span<uint> sum, uint factor, ReadOnlySpan<uint> row)
    {
        Vector<ulong> ratio = new(((ulong)factor << 32) / (uint)prime);
        Vector<ulong> highHalves = new(~(ulong)uint.MaxValue);
        Vector<uint> modulus = new((uint)prime);
        int done = 0;
        for (; done + Vector<uint>.Count <= row.Length; done += Vector<uint>.Count)
        {
            Vector<uint> values = new(row[done..]);
            Vector<ulong> even = WideSums.MultiplyLow(Vector.AsVectorUInt64(values), ratio) >> 32;
            Vector<ulong> odd = WideSums.MultiplyLow(Vector.AsVectorUInt64(values) >> 32, ratio) & highHalves;
            Vector<uint> products = values * factor - Vector.AsVectorUInt32(even | odd) * modulus;
            Vector<uint> total = new Vector<uint>(sum[done..]) + Vector.Min(products, products - modulus);
            Vector.Min(total, total - modulus).CopyTo(sum[done..]);
        }

        return done;
    }
#endif
}
