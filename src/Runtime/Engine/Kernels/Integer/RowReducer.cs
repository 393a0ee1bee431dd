using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary>
/// One thread's workspace over Z or Z/n: sums multiples of rows, then reduces the sum by pivots, left to right.
/// </summary>
internal sealed class RowReducer
{
    private readonly DenseRow _sum = new();
    private readonly DigitRowWriter _writer = new();
    private readonly DigitDivision _division = new();
    private long[] _value = [];
    private int[] _modulus = [];
    private Budget _budget = null!;
    private int _first;

    public static RowReducer Rent(int[] modulus, int width, Budget budget)
    {
        RowReducer reducer = Spare<RowReducer>.Take();
        reducer._modulus = modulus;
        reducer._budget = budget;
        reducer._first = int.MaxValue;
        reducer._sum.Reset(width);
        return reducer;
    }

    public void Return() => Spare<RowReducer>.Return(this, _sum.Bytes);

    public void Add(BigInteger factor, Row row) => AddRow(Digits.From(factor, ref _value), row, first: 0);

    /// <summary>
    /// Adds a multiple of the coefficients from <paramref name="first"/> on, at columns in any order.
    /// </summary>
    public void Add(ReadOnlySpan<int> factor, ReadOnlySpan<int> columns, DigitRow coefficients, int first)
    {
        Arrays.Reserve(ref _value, factor.Length);
        for (int i = 0; i < factor.Length; i++)
        {
            _value[i] = factor[i];
        }

        _first = 0;
        _sum.Add(1, _value.AsSpan(0, factor.Length), columns, coefficients, first, _budget);
    }

    /// <summary>The row with all but its first <paramref name="keep"/> entries reduced.</summary>
    public Row Reduce(Row row, int keep, Row?[] pivots)
    {
        _writer.Copy(row, keep);
        AddRow([1], row, keep);
        return Drain(pivots);
    }

    /// <summary>Empties the sum into a row, taking each column to its symmetric remainder by the pivot there.</summary>
    public Row Drain(Row?[]? pivots) => Drain(pivots, firstReduced: 0, end: int.MaxValue, whileExact: false, out _);

    /// <summary>Empties the columns before <paramref name="end"/> into a row.</summary>
    public Row DrainBefore(int end) => Drain(pivots: null, firstReduced: 0, end, whileExact: false, out _);

    /// <summary>
    /// Empties the sum into a row, reducing from <paramref name="column"/> on until a pivot leaves a remainder. Sets
    /// the column to that pivot's, or to <see cref="int.MaxValue"/> if none did.
    /// </summary>
    public Row DrainWhileExact(Row?[] pivots, ref int column) => Drain(pivots, column, end: int.MaxValue, whileExact: true, out column);

    [MethodImpl(Jit.Optimize)]
    private Row Drain(Row?[]? pivots, int firstReduced, int end, bool whileExact, out int inexact)
    {
        inexact = int.MaxValue;
        for (int column = _sum.NextColumn(_first); column >= 0 && column < end; column = _sum.NextColumn(column + 1))
        {
            int length = _sum.Take(column, ref _value);
            _budget.Spend(2 + length);
            if (_modulus.Length > 0)
            {
                _division.Divide(ref _value, ref length, _modulus);
            }

            if (length > 0 && column >= firstReduced && pivots?[column] is { } pivot)
            {
                DigitRow coefficients = pivot.Coefficients.ToDigits();
                ReadOnlySpan<int> lead = coefficients.DigitsOf(0);
                Span<long> quotient = lead is [1] ? _value.AsSpan(0, length) : _division.Divide(ref _value, ref length, lead);
                length = lead is [1] ? 0 : length;
                if (!quotient.IsEmpty)
                {
                    _sum.Add(-1, quotient, pivot.Columns, coefficients, 1, _budget);
                }

                if (whileExact && length > 0)
                {
                    (pivots, inexact) = (null, column);
                }
            }

            if (length > 0)
            {
                _writer.Add(column, _value.AsSpan(0, length));
            }
        }

        _first = end;
        return _writer.Finish();
    }

    private void AddRow(ReadOnlySpan<long> factor, Row row, int first)
    {
        if (first < row.Columns.Length)
        {
            _first = Math.Min(_first, row.Columns[first]);
            _sum.Add(1, factor, row.Columns, row.Coefficients.ToDigits(), first, _budget);
        }
    }
}
