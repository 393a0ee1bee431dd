using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace Kronecker.Engine;

/// <summary>
/// The innermost loop over Z: adds the product of two runs of digits to a run of lanes, with no carries.
/// </summary>
internal interface ILanes
{
    /// <summary>
    /// The factor must have <see cref="Lanes.Block"/> zeros on both sides, and the sum must reach to the end of a
    /// block.
    /// </summary>
    void AddProduct(ref long sum, ref long factor, int factorLength, ref int digits, int length);
}

internal static class Lanes
{
    /// <summary>The most lanes that are written at once.</summary>
    public const int Block = 8;
}

internal readonly struct PortableLanes : ILanes
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddProduct(ref long sum, ref long factor, int factorLength, ref int digits, int length)
    {
        for (int j = 0; j < length; j++)
        {
            long digit = Unsafe.Add(ref digits, j);
            for (int i = 0; i < factorLength; i++)
            {
                Unsafe.Add(ref sum, i + j) += digit * Unsafe.Add(ref factor, i);
            }
        }
    }
}

#if NET
/// <summary>
/// Four digits to an instruction. The lanes run along whichever of the two numbers fills them better.
/// </summary>
internal readonly struct Avx2Lanes : ILanes
{
    private const int Width = 4;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddProduct(ref long sum, ref long factor, int factorLength, ref int digits, int length)
    {
        if (length == 1)
        {
            AlongFactor(ref sum, ref factor, factorLength, Vector256.Create(digits));
        }
        else if (factorLength < Lanes.Block && length >= 3 * Width)
        {
            for (int i = 0; i < factorLength; i++)
            {
                AlongDigits(ref Unsafe.Add(ref sum, i), Unsafe.Add(ref factor, i), ref digits, length);
            }
        }
        else
        {
            Sliding(ref sum, ref factor, factorLength, ref digits, length);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AlongFactor(ref long sum, ref long factor, int factorLength, Vector256<int> digit)
    {
        for (nuint i = 0; i < (nuint)factorLength; i += Width)
        {
            Vector256<long> product = Avx2.Multiply(digit, Vector256.LoadUnsafe(ref factor, i).AsInt32());
            Vector256<long> total = Vector256.LoadUnsafe(ref sum, i) + product;
            total.StoreUnsafe(ref sum, i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AlongDigits(ref long sum, long factor, ref int digits, int length)
    {
        Vector256<int> broadcast = Vector256.Create((int)factor);
        nuint i = 0;
        for (; i + Width <= (nuint)length; i += Width)
        {
            Vector256<int> widened = Avx2.ConvertToVector256Int64(Vector128.LoadUnsafe(ref digits, i)).AsInt32();
            Vector256<long> total = Vector256.LoadUnsafe(ref sum, i) + Avx2.Multiply(broadcast, widened);
            total.StoreUnsafe(ref sum, i);
        }

        for (; i < (nuint)length; i++)
        {
            Unsafe.Add(ref sum, i) += factor * Unsafe.Add(ref digits, i);
        }
    }

    /// <summary>
    /// Each block of the sum stays in registers while the factor slides past it, one digit at a time.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Sliding(ref long sum, ref long factor, int factorLength, ref int digits, int length)
    {
        for (nint block = 0; block < factorLength + length - 1; block += Lanes.Block)
        {
            ref long target = ref Unsafe.Add(ref sum, block);
            Vector256<long> low = Vector256.LoadUnsafe(ref target);
            Vector256<long> high = Vector256.LoadUnsafe(ref target, Width);
            nint start = Math.Max(0, block - factorLength + 1);
            nint end = Math.Min(length, block + Lanes.Block);
            for (nint j = start; j < end; j++)
            {
                Vector256<int> digit = Vector256.Create(Unsafe.Add(ref digits, j));
                ref long window = ref Unsafe.Add(ref factor, block - j);
                low += Avx2.Multiply(digit, Vector256.LoadUnsafe(ref window).AsInt32());
                high += Avx2.Multiply(digit, Vector256.LoadUnsafe(ref window, Width).AsInt32());
            }

            low.StoreUnsafe(ref target);
            high.StoreUnsafe(ref target, Width);
        }
    }
}
#endif
