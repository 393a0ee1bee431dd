#if NET
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Kronecker.Polynomials;

/// <summary>
/// Products of lists of integers in vectors of doubles, which multiply and add faster than any integer lanes. The
/// caller keeps every sum below 2⁵³, so all is exact.
/// </summary>
internal static class FloatProducts
{
    /// <summary>The sums that are worked on at once. The second factor has so many zeros on each side.</summary>
    public static int Block => 8 * Vector<double>.Count;

    /// <summary>A length rounded up to whole blocks.</summary>
    public static int InBlocks(int length) => (length + Block - 1) / Block * Block;

    /// <summary>Adds the first coefficients of a product to a sum, whose length is in whole blocks.</summary>
    [MethodImpl(Jit.Optimize)]
    public static void Add(Span<double> sum, ReadOnlySpan<double> a, ReadOnlySpan<double> padded)
    {
        int length = padded.Length - 2 * Block;
        for (int start = 0; start < sum.Length; start += Block)
        {
            Span<Vector<double>> sums = MemoryMarshal.Cast<double, Vector<double>>(sum.Slice(start, Block));
            var (s0, s1, s2, s3) = (sums[0], sums[1], sums[2], sums[3]);
            var (s4, s5, s6, s7) = (sums[4], sums[5], sums[6], sums[7]);
            int end = Math.Min(a.Length, start + Block);
            for (int i = Math.Max(0, start - length + 1); i < end; i++)
            {
                Vector<double> factor = new(a[i]);
                ReadOnlySpan<double> window = padded.Slice(Block + start - i, Block);
                ref Vector<double> row = ref Unsafe.As<double, Vector<double>>(ref MemoryMarshal.GetReference(window));
                s0 = Vector.MultiplyAddEstimate(factor, row, s0);
                s1 = Vector.MultiplyAddEstimate(factor, Unsafe.Add(ref row, 1), s1);
                s2 = Vector.MultiplyAddEstimate(factor, Unsafe.Add(ref row, 2), s2);
                s3 = Vector.MultiplyAddEstimate(factor, Unsafe.Add(ref row, 3), s3);
                s4 = Vector.MultiplyAddEstimate(factor, Unsafe.Add(ref row, 4), s4);
                s5 = Vector.MultiplyAddEstimate(factor, Unsafe.Add(ref row, 5), s5);
                s6 = Vector.MultiplyAddEstimate(factor, Unsafe.Add(ref row, 6), s6);
                s7 = Vector.MultiplyAddEstimate(factor, Unsafe.Add(ref row, 7), s7);
            }

            (sums[0], sums[1], sums[2], sums[3]) = (s0, s1, s2, s3);
            (sums[4], sums[5], sums[6], sums[7]) = (s4, s5, s6, s7);
        }
    }
}
#endif
