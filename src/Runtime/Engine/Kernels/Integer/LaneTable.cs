using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Kronecker.Engine;

/// <summary>
/// Dense rows of integers that multiples of sparse rows are added to. Each entry is a run of 64-bit lanes, one for each
/// digit, and is carried only when it is read. Nothing is allocated for an operation.
/// </summary>
/// <param name="rows">How many rows lie side by side, digit for digit.</param>
internal abstract class LaneTable(int rows)
{
    public const int NoColumn = -1;

    /// <summary>So many columns are looked at one by one before a vector search is worth starting.</summary>
    private const int NearColumns = 8;

    // Once each open column has had so many terms on average, all are readied at once, for so many products.
    private const int TermsWorthCredit = 8;
    private const int Credit = Digits.LaneCapacity / 2;

    private long[] _lanes = [];
    private int _origin;
    private Column[] _columns = [];

    // The columns from _firstOpen on are all ready for so many more products, in so many digits.
    private int _firstOpen;
    private Column _credit;
    private long _termsWithoutCredit;

    public long Bytes => 8L * _lanes.Length;

    public int Width { get; private set; }

    /// <summary>The digits that each column has room for.</summary>
    public int Stride { get; private set; }

    /// <summary>The first lane of the first column.</summary>
    public ref long Origin => ref _lanes[_origin];

    /// <summary>Sets the number of columns. The rows must be zero.</summary>
    public void Reset(int width)
    {
        // The next rows of the same matrix will need as much room.
        Stride = width == Width ? Stride : 0;
        Width = width;
        _firstOpen = width;
        Arrays.Reserve(ref _columns, width);
        Debug.Assert(NextColumn(0) == NoColumn, "A row is zero before it is used again.");
    }

    /// <summary>
    /// The first column from <paramref name="column"/> on that may be non-zero, or <see cref="NoColumn"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextColumn(int column)
    {
        ReadOnlySpan<Column> columns = _columns.AsSpan(0, Width);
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

    /// <summary>Readies a column to take <paramref name="load"/> more products in each of its first digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prepare(int column, int length, int load)
    {
        ref Column state = ref _columns[column];
        state.Load += load;
        if (state.Load > Digits.LaneCapacity)
        {
            state = new Column { Length = CarryColumn(column), Load = load };
        }

        // The maximum without a branch, which would be mispredicted half the time.
        int growth = length - state.Length;
        state.Length += growth & ~(growth >> 31);
    }

    /// <summary>Says where terms may come. Those whose columns ascend need not say.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void OpenFrom(int column)
    {
        if (column < _firstOpen)
        {
            _firstOpen = column;
            _credit = default;
            _termsWithoutCredit = 0;
        }
    }

    /// <summary>
    /// Readies distinct columns without touching them, if it can. In dense rows, keeping count for each column would
    /// cost as much as the products.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryUseCredit(ReadOnlySpan<int> columns, int length, int load)
    {
        if (columns.IsEmpty)
        {
            return true;
        }

        OpenFrom(columns[0]);
        if (load > _credit.Load || length > _credit.Length)
        {
            _termsWithoutCredit += columns.Length;
            if (_termsWithoutCredit < (long)TermsWorthCredit * (Width - _firstOpen) || load > Credit)
            {
                return false;
            }

            GrantCredit(length);
        }

        _credit.Load -= load;
        return true;
    }

    /// <summary>Readies distinct columns to take one more product in each of their first digits.</summary>
    [MethodImpl(Jit.Optimize)]
    public void PrepareAll(ReadOnlySpan<int> columns, int length)
    {
        if (TryUseCredit(columns, length, load: 1))
        {
            return;
        }

        Column[] states = _columns;
        foreach (int column in columns)
        {
            ref Column state = ref states[column];
            if (state.Load == Digits.LaneCapacity)
            {
                state = new Column { Length = CarryColumn(column) };
            }

            int growth = length - state.Length;
            state.Length += growth & ~(growth >> 31);
            state.Load++;
        }
    }

    /// <summary>All the lanes of a column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected Span<long> LanesOf(int column) => _lanes.AsSpan(_origin + column * Stride * rows, Stride * rows);

    /// <summary>The lanes of a column that may be non-zero, which the caller must clear.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected Span<long> Release(int column)
    {
        int length = _columns[column].Length;
        _columns[column] = default;
        OpenFrom(column);
        _firstOpen = column + 1;
        return _lanes.AsSpan(_origin + column * Stride * rows, length * rows);
    }

    /// <summary>Carries so many digits in place, and returns how many there are then.</summary>
    protected abstract int Carry(Span<long> lanes, int length);

    /// <summary>
    /// Gives each column room for this many digits. It costs no steps, as it depends on earlier calls.
    /// </summary>
    protected void Restride(int stride, Budget budget)
    {
        long[] old = _lanes;
        int oldOrigin = _origin;
        _lanes = budget.Enlarged(old, (long)Width * stride * rows + Arrays.LongsInACacheLine);
        _origin = _lanes == old && Stride > 0 ? oldOrigin : Arrays.FirstAligned(_lanes);

        // From the right, so that no column lands on one that has yet to move.
        int columnsToMove = Stride == 0 ? 0 : Width;
        for (int column = columnsToMove - 1; column >= 0; column--)
        {
            if (_columns[column].Length == 0)
            {
                continue;
            }

            int from = oldOrigin + column * Stride * rows;
            int to = _origin + column * stride * rows;
            Span<long> lanes = old.AsSpan(from, _columns[column].Length * rows);
            lanes.CopyTo(_lanes.AsSpan(to));
            lanes[..(_lanes == old ? Math.Min(lanes.Length, to - from) : 0)].Clear();
        }

        Stride = stride;
    }

    [MethodImpl(Jit.Optimize | MethodImplOptions.NoInlining)]
    private void GrantCredit(int length)
    {
        length = Math.Max(length, _credit.Length);
        for (int column = _firstOpen; column < Width; column++)
        {
            Prepare(column, length, Credit);
        }

        _credit = new Column { Length = length, Load = Credit };
        _termsWithoutCredit = 0;
    }

    /// <summary>The column's count starts again, so what was set aside in it is gone.</summary>
    [MethodImpl(Jit.Optimize | MethodImplOptions.NoInlining)]
    private int CarryColumn(int column)
    {
        _credit = default;
        return Carry(LanesOf(column), _columns[column].Length);
    }

    /// <summary>Crosses a long run of empty columns, whose states are all zero, a vector at a time.</summary>
    private int NextFarColumn(int column)
    {
        ReadOnlySpan<long> states = MemoryMarshal.Cast<Column, long>(_columns.AsSpan(column, Width - column));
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

    private struct Column
    {
        /// <summary>The digits that may be non-zero.</summary>
        public int Length;

        /// <summary>The most products that one of them may have taken since it was last carried.</summary>
        public int Load;
    }
}
