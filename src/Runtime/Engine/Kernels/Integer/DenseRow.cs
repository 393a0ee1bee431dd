using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Kronecker.Engine;

/// <summary>
/// A dense row of integers that multiples of sparse rows are added to. Each column is a run of 64-bit lanes, one for
/// each digit, and is carried only when it is read. Nothing is allocated for an operation.
/// </summary>
internal sealed class DenseRow
{
    public const int NoColumn = -1;

    /// <summary>So many columns are looked at one by one before a vector search is worth starting.</summary>
    private const int NearColumns = 8;

    private long[] _lanes = [];
    private Column[] _columns = [];
    private long[] _factor = [];
    private int _width;
    private int _stride;

    public long Bytes => 8L * _lanes.Length;

    /// <summary>Sets the number of columns. The row must be zero.</summary>
    public void Reset(int width)
    {
        _width = width;
        _stride = 0;
        Arrays.Reserve(ref _columns, width);
        Debug.Assert(NextColumn(0) == NoColumn, "A row is zero before it is used again.");
    }

    /// <summary>
    /// The first column from <paramref name="column"/> on that may be non-zero, or <see cref="NoColumn"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextColumn(int column)
    {
        ReadOnlySpan<Column> columns = _columns.AsSpan(0, _width);
        int near = Math.Min(columns.Length, column + Math.Min(NearColumns, int.MaxValue - column));
        for (; column < near; column++)
        {
            if (columns[column].Length != 0)
            {
                return column;
            }
        }

        return column < columns.Length ? NextFarColumn(column) : NoColumn;
    }

    /// <summary>Moves a column's value into <paramref name="digits"/> and returns their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Take(int column, ref long[] digits)
    {
        Span<long> lanes = _lanes.AsSpan(column * _stride, _columns[column].Length);
        Arrays.Reserve(ref digits, lanes.Length + Digits.CarryRoom);
        for (int i = 0; i < lanes.Length; i++)
        {
            digits[i] = lanes[i];
            lanes[i] = 0;
        }

        _columns[column] = default;
        return Digits.Carry(digits, lanes.Length);
    }

    /// <summary>Adds sign·factor times the coefficients from <paramref name="first"/> on, each at its column.</summary>
    [MethodImpl(Jit.Optimize)]
    public void Add(
        int sign, ReadOnlySpan<long> factor, ReadOnlySpan<int> columns, DigitRow row, int first, Budget budget)
    {
        Widen(factor.Length + row.Longest + Digits.CarryRoom, budget);
        int digits = row.Starts[columns.Length] - row.Starts[first];
        for (int offset = 0; offset < factor.Length; offset += Digits.LaneCapacity)
        {
            int length = Math.Min(factor.Length - offset, Digits.LaneCapacity);
            budget.Spend(columns.Length - first + (long)digits * (length + Lanes.Block) / 64);
            if (factor.Length == 1 && row.Longest == 1)
            {
                AddSmall(sign * factor[0], columns, row.AllDigits, first);
                return;
            }

            Pad(sign, factor.Slice(offset, length));
#if NET
            if (System.Runtime.Intrinsics.X86.Avx2.IsSupported)
            {
                AddLarge<Avx2Lanes>(length, offset, columns, row, first);
                continue;
            }
#endif
            AddLarge<PortableLanes>(length, offset, columns, row, first);
        }
    }

    /// <summary>Crosses a long run of empty columns, whose states are all zero, a vector at a time.</summary>
    private int NextFarColumn(int column)
    {
        ReadOnlySpan<long> states = MemoryMarshal.Cast<Column, long>(_columns.AsSpan(column, _width - column));
#if NET
        int offset = states.IndexOfAnyExcept(0);
        return offset < 0 ? NoColumn : column + offset;
#else
        for (int offset = 0; offset < states.Length; offset++)
        {
            if (states[offset] != 0)
            {
                return column + offset;
            }
        }

        return NoColumn;
#endif
    }

    [MethodImpl(Jit.Optimize)]
    private void AddSmall(long factor, ReadOnlySpan<int> columns, int[] digits, int first)
    {
        long[] lanes = _lanes;
        int stride = _stride;
        for (int i = first; i < columns.Length; i++)
        {
            Prepare(columns[i], length: 1, load: 1);
            lanes[columns[i] * stride] += factor * digits[i];
        }
    }

    [MethodImpl(Jit.Optimize | MethodImplOptions.NoInlining)]
    private void AddLarge<TLanes>(int factorLength, int offset, ReadOnlySpan<int> columns, DigitRow row, int first)
        where TLanes : struct, ILanes
    {
        int[] starts = row.Starts;
        int stride = _stride;
        ref long lanes = ref _lanes[offset];
        ref long factor = ref _factor[Lanes.Block];
        ref int digits = ref row.AllDigits[0];
        for (int i = first; i < columns.Length; i++)
        {
            int column = columns[i];
            int start = starts[i];
            int length = starts[i + 1] - start;
            Prepare(column, offset + factorLength + length - 1, load: factorLength);
            ref long sum = ref Unsafe.Add(ref lanes, column * stride);
            default(TLanes).AddProduct(ref sum, ref factor, factorLength, ref Unsafe.Add(ref digits, start), length);
        }
    }

    /// <summary>Copies sign·factor between two blocks of zeros, as <see cref="ILanes"/> wants it.</summary>
    private void Pad(int sign, ReadOnlySpan<long> factor)
    {
        Arrays.Reserve(ref _factor, factor.Length + 2 * Lanes.Block);
        for (int i = 0; i < factor.Length; i++)
        {
            _factor[Lanes.Block + i] = sign * factor[i];
        }

        _factor.AsSpan(Lanes.Block + factor.Length, Lanes.Block).Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Widen(int digits, Budget budget)
    {
        if (digits > _stride)
        {
            Restride(digits, budget);
        }
    }

    /// <summary>Gives each column whole blocks of lanes for this many digits, and at least a quarter more.</summary>
    private void Restride(int digits, Budget budget)
    {
        int wanted = Math.Max(digits, _stride + _stride / 4);
        int stride = (wanted + Lanes.Block - 1) / Lanes.Block * Lanes.Block;
        budget.Spend((long)_width * stride / 16);
        long[] old = _lanes;
        _lanes = budget.Enlarged(old, (long)_width * stride + 1);

        // From the right, so that no column lands on one that has yet to move.
        int columnsToMove = _stride == 0 ? 0 : _width;
        for (int column = columnsToMove - 1; column >= 0; column--)
        {
            for (int i = _columns[column].Length - 1; i >= 0; i--)
            {
                long lane = old[column * _stride + i];
                old[column * _stride + i] = 0;
                _lanes[column * stride + i] = lane;
            }
        }

        _stride = stride;
    }

    /// <summary>Readies a column to take <paramref name="load"/> more products in each of its first lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Prepare(int column, int length, int load)
    {
        ref Column state = ref _columns[column];
        state.Load += load;
        if (state.Load > Digits.LaneCapacity)
        {
            state = new Column { Length = Carry(column), Load = load };
        }

        // The maximum without a branch, which would be mispredicted half the time.
        int growth = length - state.Length;
        state.Length += growth & ~(growth >> 31);
    }

    [MethodImpl(Jit.Optimize | MethodImplOptions.NoInlining)]
    private int Carry(int column) => Digits.Carry(_lanes.AsSpan(column * _stride, _stride), _columns[column].Length);

    private struct Column
    {
        /// <summary>The lanes that may be non-zero.</summary>
        public int Length;

        /// <summary>The most products that one of them may have taken since it was last carried.</summary>
        public int Load;
    }
}
