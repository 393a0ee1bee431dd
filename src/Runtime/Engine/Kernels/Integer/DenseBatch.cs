using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary>
/// Eight dense rows of integers, to which multiples of one sparse row are added together. An operation returns false,
/// and leaves them unusable, if they would grow too large.
/// </summary>
internal sealed class DenseBatch() : LaneTable(Size)
{
    public const int Size = InnerLoops.BatchSize;

    /// <summary>256 MB. Beyond that the memory is too slow, and rows are better taken one by one.</summary>
    private const long MaxLanes = 1 << 25;

    /// <summary>Moves a column into <paramref name="value"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(int column, BatchNumber value, bool negates) => value.Take(Release(column), negates);

    /// <summary>Adds to each row its own multiple of the terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryAdd(BatchNumber factors, Terms terms, Budget budget)
    {
        if (!TryWiden(factors.Length + terms.Coefficients.Longest, budget))
        {
            return false;
        }

        budget.Spend(terms.Columns.Length + (terms.DigitCount + 2L * terms.Columns.Length) * factors.Length / 8);
        InnerLoops.Best.AddToBatch(this, factors.Lanes, terms);
        return true;
    }

    /// <summary>Adds the terms to one of the rows.</summary>
    [MethodImpl(Jit.Optimize)]
    public bool TryAdd(int lane, Terms terms, Budget budget)
    {
        if (!TryWiden(terms.Coefficients.Longest, budget))
        {
            return false;
        }

        budget.Spend(terms.Columns.Length + terms.DigitCount / 8);
        ReadOnlySpan<int> starts = terms.Coefficients.Starts.AsSpan(terms.First, terms.Columns.Length + 1);
        int[] digits = terms.Coefficients.AllDigits;
        ref long lanes = ref Unsafe.Add(ref Origin, lane);
        for (int i = 0; i < terms.Columns.Length; i++)
        {
            Prepare(terms.Columns[i], starts[i + 1] - starts[i], load: 1);
            nint place = (nint)terms.Columns[i] * Stride * Size;
            for (int digit = starts[i]; digit < starts[i + 1]; digit++, place += Size)
            {
                Unsafe.Add(ref lanes, place) += digits[digit];
            }
        }

        return true;
    }

    protected override int Carry(Span<long> lanes, int length) =>
        InnerLoops.Best.Carry(lanes[..(length * Size)], lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryWiden(int digits, Budget budget)
    {
        // An odd stride spreads the columns over the sets of the cache.
        int wanted = digits + 2 * Digits.CarryRoom;
        int generous = (wanted + wanted / 2) | 1;
        if (digits > Digits.LaneCapacity || (long)Width * generous * Size > MaxLanes)
        {
            return false;
        }

        if (wanted > Stride)
        {
            Restride(generous, budget);
        }

        return true;
    }
}
