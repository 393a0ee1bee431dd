using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary>
/// One thread's workspace for reducing eight rows over Z together. The rows of a matrix mostly meet the same pivots, so
/// each term of those is read once, and multiplied by all eight quotients in one vector.
/// </summary>
internal sealed class BatchReducer
{
    public const int Size = InnerLoops.BatchSize;

    private readonly DenseBatch _sums = new();
    private readonly BatchDivision _division = new();
    private readonly BatchNumber _value = new();
    private readonly BatchNumber _quotient = new();
    private readonly DigitRowWriter[] _writers = [new(), new(), new(), new(), new(), new(), new(), new()];
    private LaneUse _use;

    /// <summary>Replaces the rows by their remainders, but for the first entries of each.</summary>
    /// <returns>False if they are too large for a batch. They are then left as they were.</returns>
    public static bool TryReduce(Span<Row> rows, ReadOnlySpan<int> kept, Row?[] pivots, out bool hasPaid, Budget budget)
    {
        BatchReducer reducer = Spare<BatchReducer>.Take();
        bool isDone = reducer.TryReduce(rows, kept, pivots, budget);
        hasPaid = reducer._use.Pays;
        if (isDone)
        {
            Spare<BatchReducer>.Return(reducer, reducer._sums.Bytes);
        }

        return isDone;
    }

    private bool TryReduce(Span<Row> rows, ReadOnlySpan<int> kept, Row?[] pivots, Budget budget)
    {
        _sums.Reset(pivots.Length);
        _use = default;
        for (int lane = 0; lane < rows.Length; lane++)
        {
            _writers[lane].Copy(rows[lane], kept[lane]);
            if (!_sums.TryAdd(lane, Terms.Of(rows[lane], kept[lane]), budget))
            {
                return false;
            }
        }

        if (!TrySweep(pivots, budget))
        {
            return false;
        }

        for (int lane = 0; lane < rows.Length; lane++)
        {
            rows[lane] = _writers[lane].Finish();
        }

        return true;
    }

    [MethodImpl(Jit.Optimize)]
    private bool TrySweep(Row?[] pivots, Budget budget)
    {
        for (int column = _sums.NextColumn(0); column != LaneTable.NoColumn; column = _sums.NextColumn(column + 1))
        {
            Row? pivot = pivots[column];
            _value.Length = 0;
            bool isReduced = pivot is { Damper: null } && LeadOf(pivot) is [1]
                ? TryClear(column, pivot, budget)
                : TryLeaveRemainder(column, pivot, budget);
            if (!isReduced)
            {
                return false;
            }

            if (_value.Length > 0)
            {
                Write(column);
            }
        }

        return true;
    }

    private static ReadOnlySpan<int> LeadOf(Row row) => row.Coefficients.ToDigits().DigitsOf(0);

    /// <summary>By a monic pivot the entries are their own quotients.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryClear(int column, Row pivot, Budget budget)
    {
        _quotient.Length = 0;
        _sums.Take(column, _quotient, negates: true);
        budget.Spend(4 + _quotient.Length);
        return TryApply(pivot, budget);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryLeaveRemainder(int column, Row? pivot, Budget budget)
    {
        _sums.Take(column, _value, negates: false);
        budget.Spend(4 + _value.Length);
        if (_value.Length > 1 && pivot?.Damper is { } damper && !TryDivide(damper, budget))
        {
            return false;
        }

        return pivot is null || _value.Length == 0 || TryDivide(pivot, budget);
    }

    [MethodImpl(Jit.Optimize)]
    private bool TryDivide(Row row, Budget budget) =>
        _division.TryDivide(_value, LeadOf(row), _quotient) && TryApply(row, budget);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryApply(Row pivot, Budget budget)
    {
        if (_quotient.Length == 0)
        {
            return true;
        }

        _use.Count(_quotient, pivot);
        return _sums.TryAdd(_quotient, Terms.Of(pivot, first: 1), budget);
    }

    [MethodImpl(Jit.Optimize)]
    private void Write(int column)
    {
        ReadOnlySpan<long> lanes = _value.Lanes;
        for (int lane = 0; lane < Size; lane++)
        {
            _writers[lane].Add(column, lanes, lane);
        }
    }
}
