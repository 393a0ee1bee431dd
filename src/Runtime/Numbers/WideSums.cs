#if NET
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
#endif

namespace Kronecker.Numbers;

/// <summary>
/// Sums of products of numbers below 2^31, whose halves are added up apart so that nothing overflows.
/// </summary>
internal static class WideSums
{
    /// <summary>The scalar product, which is High·2³² + Low.</summary>
    public static (long High, long Low) Dot(ReadOnlySpan<int> a, ReadOnlySpan<int> b)
    {
        long high = 0;
        long low = 0;
        int done = 0;
#if NET
        if (Vector.IsHardwareAccelerated && a.Length >= Vector<int>.Count)
        {
            ReadOnlySpan<Vector<ulong>> left = MemoryMarshal.Cast<int, Vector<ulong>>(a);
            ReadOnlySpan<Vector<ulong>> right = MemoryMarshal.Cast<int, Vector<ulong>>(b)[..left.Length];
            Vector<ulong> highs = Vector<ulong>.Zero;
            Vector<ulong> wrapped = Vector<ulong>.Zero;
            for (int i = 0; i < left.Length; i++)
            {
                Vector<ulong> pairs = MultiplyLow(left[i], right[i]) + MultiplyLow(left[i] >> 32, right[i] >> 32);
                highs += pairs >> 32;
                wrapped += pairs;
            }

            high = (long)Vector.Sum(highs);
            low = (long)Vector.Sum(wrapped) - (high << 32);
            done = left.Length * Vector<int>.Count;
        }
#endif
        for (int i = done; i < a.Length; i++)
        {
            long product = (long)a[i] * b[i];
            high += product >> 32;
            low += (uint)product;
        }

        return (high, low);
    }

#if NET
    /// <summary>In each lane, the product of the low halves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<ulong> MultiplyLow(Vector<ulong> a, Vector<ulong> b)
    {
        if (Avx2.IsSupported && Vector<ulong>.Count == Vector256<ulong>.Count)
        {
            return Avx2.Multiply(a.AsVector256().AsUInt32(), b.AsVector256().AsUInt32()).AsVector();
        }

        if (Sse2.IsSupported && Vector<ulong>.Count == Vector128<ulong>.Count)
        {
            return Sse2.Multiply(a.AsVector128().AsUInt32(), b.AsVector128().AsUInt32()).AsVector();
        }

        if (AdvSimd.IsSupported && Vector<ulong>.Count == Vector128<ulong>.Count)
        {
            Vector64<uint> left = AdvSimd.ExtractNarrowingLower(a.AsVector128());
            Vector64<uint> right = AdvSimd.ExtractNarrowingLower(b.AsVector128());
            return AdvSimd.MultiplyWideningLower(left, right).AsVector();
        }

        Vector<ulong> lowHalf = new(uint.MaxValue);
        return (a & lowHalf) * (b & lowHalf);
    }
#endif
}
