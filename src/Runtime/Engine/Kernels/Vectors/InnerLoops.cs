using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace Kronecker.Engine;

/// <summary>
/// The loops in which the kernels spend their time, for the widest vectors that the processor has. Every width gives
/// the same numbers.
/// </summary>
internal abstract class InnerLoops
{
    /// <summary>The rows of a batch. Their entries in one column, or one digit of those, fill a cache line.</summary>
    public const int BatchSize = 8;

#if NET
    public static InnerLoops Best { get; } = Choose();
#else
    public static InnerLoops Best { get; } = new InnerLoops<Wide64, Wide64>();
#endif

    /// <inheritdoc cref="RowProducts{T}.Add"/>
    public abstract void AddToRow(LaneTable sum, int offset, ReadOnlySpan<long> factor, Terms terms);

    /// <inheritdoc cref="BatchProducts{T}.Add"/>
    public abstract void AddToBatch(LaneTable sum, ReadOnlySpan<long> factors, Terms terms);

    /// <inheritdoc cref="BatchProducts{T}.AddProduct"/>
    public abstract void AddProduct(Span<long> sums, ReadOnlySpan<long> factors, ReadOnlySpan<int> digits);

    /// <inheritdoc cref="BatchProducts{T}.Carry"/>
    public abstract int Carry(Span<long> lanes, Span<long> digits, bool negates = false);

    /// <inheritdoc cref="ResidueProducts{T}.Subtract"/>
    public abstract void SubtractResidues(ref long lanes, ref long factors, int[] columns, int[] values, long square);

#if NET
    private static InnerLoops Choose()
    {
        if (Avx2.IsSupported)
        {
            // The numbers of a single row are seldom long enough to fill eight lanes.
            return Vector512.IsHardwareAccelerated
                ? new InnerLoops<Wide512, Wide256>()
                : new InnerLoops<Wide256, Wide256>();
        }

        return Vector128.IsHardwareAccelerated ? new InnerLoops<Wide128, Wide128>() : new InnerLoops<Wide64, Wide64>();
    }
#endif
}

/// <remarks>
/// Inlined into a caller, a loop would use up the JIT's allowance for inlining, and call each vector operation.
/// </remarks>
internal sealed class InnerLoops<TBatch, TRow> : InnerLoops
    where TBatch : struct, IWide<TBatch>
    where TRow : struct, IWide<TRow>
{
    [MethodImpl(Jit.Optimize | MethodImplOptions.NoInlining)]
    public override void AddToRow(LaneTable sum, int offset, ReadOnlySpan<long> factor, Terms terms) =>
        RowProducts<TRow>.Add(sum, offset, factor, terms);

    [MethodImpl(Jit.Optimize | MethodImplOptions.NoInlining)]
    public override void AddToBatch(LaneTable sum, ReadOnlySpan<long> factors, Terms terms) =>
        BatchProducts<TBatch>.Add(sum, factors, terms);

    [MethodImpl(Jit.Optimize | MethodImplOptions.NoInlining)]
    public override void AddProduct(Span<long> sums, ReadOnlySpan<long> factors, ReadOnlySpan<int> digits) =>
        BatchProducts<TBatch>.AddProduct(sums, factors, digits);

    [MethodImpl(Jit.Optimize | MethodImplOptions.NoInlining)]
    public override int Carry(Span<long> lanes, Span<long> digits, bool negates = false) =>
        BatchProducts<TBatch>.Carry(lanes, digits, negates);

    [MethodImpl(Jit.Optimize | MethodImplOptions.NoInlining)]
    public override void SubtractResidues(ref long lanes, ref long factors, int[] columns, int[] values, long square) =>
        ResidueProducts<TBatch>.Subtract(ref lanes, ref factors, columns, values, square);
}
