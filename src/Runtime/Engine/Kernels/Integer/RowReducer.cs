using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary>
/// One thread's workspace over Z or Z/n: sums multiples of rows, then reduces the sum by pivots, left to right.
/// </summary>
internal sealed class RowReducer
{
    /// <summary>A column to the right of every matrix.</summary>
    public const int PastEnd = int.MaxValue;

    private readonly DenseRow _sum = new();
    private readonly DigitRowWriter _writer = new();
    private readonly DigitDivision _division = new();
    private long[] _value = [];
    private int[] _modulus = [];
    private Budget _budget = null!;

    // The sum is zero before this column.
    private int _first;

    public static RowReducer Rent(int[] modulus, int width, Budget budget)
    {
        RowReducer reducer = Spare<RowReducer>.Take();
        reducer._modulus = modulus;
        reducer._budget = budget;
        reducer._first = PastEnd;
        reducer._sum.Reset(width);
        return reducer;
    }

    public void Return() => Spare<RowReducer>.Return(this, _sum.Bytes);

    public void Add(BigInteger factor, Row row) => AddRow(Digits.From(factor, ref _value), row, first: 0);

    /// <summary>Adds a multiple of some terms, whose columns may be in any order.</summary>
    public void Add(ReadOnlySpan<int> factor, Terms terms)
    {
        Arrays.Reserve(ref _value, factor.Length);
        for (int i = 0; i < factor.Length; i++)
        {
            _value[i] = factor[i];
        }

        _first = 0;
        _sum.OpenFrom(0);
        _sum.Add(1, _value.AsSpan(0, factor.Length), terms, _budget);
    }

    /// <summary>Adds one of the numbers of a batch to a column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int column, ReadOnlySpan<long> batch, int lane)
    {
        _first = 0;
        _sum.AddLane(column, batch, lane, _budget);
    }

    /// <summary>The row with all but its first <paramref name="keep"/> entries reduced.</summary>
    public Row Reduce(Row row, int keep, Row?[] pivots)
    {
        _writer.Copy(row, keep);
        AddRow([1], row, keep);
        return Drain(pivots);
    }

    /// <summary>Empties the sum into a row, taking each column to its symmetric remainder by the pivot there.</summary>
    public Row Drain(Row?[]? pivots, int firstReduced = 0) =>
        Drain(pivots, firstReduced, PastEnd, whileExact: false, out _);

    /// <summary>Empties the columns before <paramref name="end"/> into a row.</summary>
    public Row DrainBefore(int end) => Drain(pivots: null, firstReduced: 0, end, whileExact: false, out _);

    /// <summary>
    /// Empties the sum into a row, reducing from <paramref name="column"/> on until a pivot leaves a remainder. Sets
    /// the column to that pivot's, or to <see cref="PastEnd"/> if none did.
    /// </summary>
    public Row DrainWhileExact(Row?[] pivots, ref int column) =>
        Drain(pivots, column, PastEnd, whileExact: true, out column);

    [MethodImpl(Jit.Optimize)]
    private Row Drain(Row?[]? pivots, int firstReduced, int end, bool whileExact, out int inexact)
    {
        inexact = PastEnd;
        int column = _sum.NextColumn(_first);
        while (column != LaneTable.NoColumn && column < end)
        {
            int length = _sum.Take(column, ref _value);
            _budget.Spend(2 + length);
            if (_modulus.Length > 0)
            {
                _division.Divide(ref _value, ref length, _modulus);
            }

            if (length > 0 && column >= firstReduced && pivots?[column] is { } pivot)
            {
                if (length > 1 && pivot.Damper is { } damper)
                {
                    length = ReduceBy(damper, length);
                }

                length = length > 0 ? ReduceBy(pivot, length) : 0;
                if (whileExact && length > 0)
                {
                    inexact = column;
                    pivots = null;
                }
            }

            if (length > 0)
            {
                _writer.Add(column, _value.AsSpan(0, length));
            }

            column = _sum.NextColumn(column + 1);
        }

        _first = end;
        return _writer.Finish();
    }

    /// <summary>
    /// Divides the current value by the pivot's lead, and takes that multiple of its tail from the sum. Returns the
    /// length of the remainder, which is the new value.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ReduceBy(Row pivot, int length)
    {
        DigitRow coefficients = pivot.Coefficients.ToDigits();
        ReadOnlySpan<int> lead = coefficients.DigitsOf(0);
        bool isMonic = lead is [1];
        Span<long> quotient = isMonic ? _value.AsSpan(0, length) : _division.Divide(ref _value, ref length, lead);
        if (!quotient.IsEmpty)
        {
            _sum.Add(sign: -1, quotient, new Terms(pivot.Columns.AsSpan(1), coefficients, first: 1), _budget);
        }

        return isMonic ? 0 : length;
    }

    private void AddRow(ReadOnlySpan<long> factor, Row row, int first)
    {
        if (first < row.Columns.Length)
        {
            _first = Math.Min(_first, row.Columns[first]);
            _sum.Add(1, factor, Terms.Of(row, first), _budget);
        }
    }
}
