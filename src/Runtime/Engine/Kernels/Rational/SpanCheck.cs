using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary>
/// One thread's workspace for showing that eight rows over Q vanish. It reduces a common multiple of them in integers,
/// and takes a larger one whenever a division is not exact.
/// </summary>
internal sealed class SpanCheck
{
    public const int Size = InnerLoops.BatchSize;

    /// <summary>
    /// A longer multiple makes every entry long, and then one row fills the vectors in an eighth of the room.
    /// </summary>
    private const int MaxScaleBits = 1 << 11;

    private readonly DenseBatch _sums = new();
    private readonly BatchDivision _division = new();
    private readonly BatchNumber _value = new();
    private readonly BatchNumber _quotient = new();
    private LaneUse _use;

    /// <summary>Whether they do; null if they are too large for a batch.</summary>
    /// <param name="rows">The rows.</param>
    /// <param name="pivots">The pivots.</param>
    /// <param name="scale">The multiple to start from, and the one that was enough.</param>
    /// <param name="pays">Whether the batch was quicker than single rows would have been.</param>
    /// <param name="budget">What pays for the work.</param>
    public static bool? Vanish(
        ReadOnlySpan<Row> rows, Row?[] pivots, ref BigInteger scale, out bool pays, Budget budget)
    {
        SpanCheck check = Spare<SpanCheck>.Take();
        check._sums.Reset(pivots.Length);
        check._use = default;
        bool? vanish = check.TryLoad(rows, scale, budget) ? check.Sweep(pivots, ref scale, budget) : null;
        pays = vanish is not null && check._use.Pays;
        if (vanish == true)
        {
            Spare<SpanCheck>.Return(check, check._sums.Bytes);
        }

        return vanish;
    }

    private bool TryLoad(ReadOnlySpan<Row> rows, BigInteger scale, Budget budget)
    {
        ReadOnlySpan<int> digits = IntegerKernel.ToDigits([scale]).DigitsOf(0);
        for (int lane = 0; lane < rows.Length; lane++)
        {
            _value.Length = 0;
            _value.Set(lane, digits);
            if (!_sums.TryAdd(_value, Terms.Of(rows[lane], first: 0), budget))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(Jit.Optimize)]
    private bool? Sweep(Row?[] pivots, ref BigInteger scale, Budget budget)
    {
        int timesScaled = 0;
        for (int column = _sums.NextColumn(0); column != LaneTable.NoColumn; column = _sums.NextColumn(column))
        {
            _sums.Take(column, _value, negates: false);
            budget.Spend(4 + _value.Length);
            if (_value.Length == 0)
            {
                continue;
            }

            if (pivots[column] is not { } pivot)
            {
                return false;
            }

            if (!_division.TryDivide(_value, pivot.Coefficients.ToDigits().DigitsOf(0), _quotient))
            {
                return null;
            }

            _use.Count(_quotient, pivot);
            if (_quotient.Length > 0 && !_sums.TryAdd(_quotient, Terms.Of(pivot, first: 1), budget))
            {
                return null;
            }

            if (_value.Length > 0)
            {
                BigInteger factor = RationalKernel.Boosted(Lacking(pivot.Coefficients[0], budget), ++timesScaled);
                scale *= factor;
                if (scale.BitLength() > MaxScaleBits || !TryScale(column, factor, budget))
                {
                    return null;
                }
            }
        }

        return true;
    }

    /// <summary>The least factor that makes each of the remainders a multiple of the lead.</summary>
    private BigInteger Lacking(BigInteger lead, Budget budget)
    {
        BigInteger common = lead;
        for (int lane = 0; lane < Size && !common.IsOne; lane++)
        {
            budget.Spend(64 + lead.BitLength() / Size);
            common = Integers.Gcd(common, _value.ToInteger(lane));
        }

        return lead / common;
    }

    /// <summary>Multiplies the rows by a factor, and puts the remainders back in their column.</summary>
    private bool TryScale(int first, BigInteger factor, Budget budget)
    {
        DigitRow digits = IntegerKernel.ToDigits([factor]);
        int column = first;
        while (_value.Length == 0 || _sums.TryAdd(_value, new Terms([column], digits, first: 0), budget))
        {
            column = _sums.NextColumn(column + 1);
            if (column == LaneTable.NoColumn)
            {
                return true;
            }

            _sums.Take(column, _value, negates: false);
        }

        return false;
    }
}
