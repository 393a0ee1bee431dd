using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace Kronecker.Engine;

/// <summary>The innermost loop over Z: adds the product of two runs of digits to a run of lanes, with no carries.</summary>
internal interface ILanes
{
    /// <summary>
    /// The factor must have <see cref="Lanes.Block"/> zeros on both sides, and the sum must reach to the end of a block.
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
/// <summary>Each block of the sum stays in registers while the factor slides past it, one digit at a time.</summary>
internal readonly struct Avx2Lanes : ILanes
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddProduct(ref long sum, ref long factor, int factorLength, ref int digits, int length)
    {
        for (nint block = 0; block < factorLength + length - 1; block += Lanes.Block)
        {
            ref long target = ref Unsafe.Add(ref sum, block);
            Vector256<long> low = Vector256.LoadUnsafe(ref target), high = Vector256.LoadUnsafe(ref target, 4);
            for (nint j = Math.Max(0, block - factorLength + 1), end = Math.Min(length, block + Lanes.Block); j < end; j++)
            {
                Vector256<int> digit = Vector256.Create(Unsafe.Add(ref digits, j));
                ref long window = ref Unsafe.Add(ref factor, block - j);
                low += Avx2.Multiply(digit, Vector256.LoadUnsafe(ref window).AsInt32());
                high += Avx2.Multiply(digit, Vector256.LoadUnsafe(ref window, 4).AsInt32());
            }

            low.StoreUnsafe(ref target);
            high.StoreUnsafe(ref target, 4);
        }
    }
}
#endif
