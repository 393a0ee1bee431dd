using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary>One dense row of integers.</summary>
internal sealed class DenseRow() : LaneTable(rows: 1)
{
    /// <summary>The most lanes that are written at once. A column has whole blocks.</summary>
    public const int Block = 8;

    private long[] _factor = [];

    /// <summary>Moves a column's value into <paramref name="digits"/> and returns their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Take(int column, ref long[] digits)
    {
        Span<long> lanes = Release(column);
        Arrays.Reserve(ref digits, lanes.Length + Digits.CarryRoom);
        return Digits.Move(lanes, digits);
    }

    /// <summary>Adds sign·factor times the terms.</summary>
    [MethodImpl(Jit.Optimize)]
    public void Add(int sign, ReadOnlySpan<long> factor, Terms terms, Budget budget)
    {
        Widen(factor.Length + terms.Coefficients.Longest, budget);
        for (int offset = 0; offset < factor.Length; offset += Digits.LaneCapacity)
        {
            int length = Math.Min(factor.Length - offset, Digits.LaneCapacity);
            budget.Spend(terms.Columns.Length + (long)terms.DigitCount * (length + Block) / 64);
            if (factor.Length == 1 && terms.Coefficients.Longest == 1)
            {
                AddSmall(sign * factor[0], terms);
                return;
            }

            InnerLoops.Best.AddToRow(this, offset, Padded(sign, factor.Slice(offset, length)), terms);
        }
    }

    /// <summary>Adds one of the numbers of a batch to a column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddLane(int column, ReadOnlySpan<long> batch, int lane, Budget budget)
    {
        int length = batch.Length / InnerLoops.BatchSize;
        Widen(length, budget);
        Prepare(column, length, load: 1);
        Span<long> lanes = LanesOf(column)[..length];
        for (int i = 0; i < lanes.Length; i++)
        {
            lanes[i] += batch[i * InnerLoops.BatchSize + lane];
        }
    }

    protected override int Carry(Span<long> lanes, int length) => Digits.Carry(lanes, length);

    [MethodImpl(Jit.Optimize)]
    private void AddSmall(long factor, Terms terms)
    {
        ReadOnlySpan<int> columns = terms.Columns;
        ReadOnlySpan<int> digits = terms.Coefficients.AllDigits.AsSpan(terms.First, columns.Length);
        ref long lanes = ref Origin;
        int stride = Stride;
        PrepareAll(columns, length: 1);
        for (int i = 0; i < columns.Length; i++)
        {
            Unsafe.Add(ref lanes, columns[i] * stride) += factor * digits[i];
        }
    }

    /// <summary>Copies sign·factor between two blocks of zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<long> Padded(int sign, ReadOnlySpan<long> factor)
    {
        Arrays.Reserve(ref _factor, factor.Length + 2 * Block);
        Span<long> copy = _factor.AsSpan(Block, factor.Length);
        for (int i = 0; i < copy.Length; i++)
        {
            copy[i] = sign * factor[i];
        }

        _factor.AsSpan(Block + factor.Length, Block).Clear();
        return copy;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Widen(int digits, Budget budget)
    {
        if (digits + Digits.CarryRoom > Stride)
        {
            int wanted = Math.Max(digits + Digits.CarryRoom, Stride + Stride / 4);
            Restride((wanted + Block - 1) / Block * Block, budget);
        }
    }
}
