namespace Kronecker.Solutions;

/// <summary>
/// The one root strictly between two dyadic numbers, or such a number itself. It is refined by Abbott's quadratic
/// method: the secant picks a cell of a grid, which gets much finer each time that the signs confirm the cell.
/// </summary>
/// <param name="f">The polynomial.</param>
/// <param name="interval">The two numbers.</param>
/// <param name="firstSign">The polynomial's sign just above the lower one.</param>
internal sealed class RealRoot(Evaluator f, Disc interval, int firstSign) : Root
{
    private const int FirstGain = 2;

    /// <summary>
    /// Working precisions are multiples of this, so that the rounded coefficients are seldom made anew.
    /// </summary>
    private const int Granule = 64;

    public override Disc Disc => interval;

    public override bool IsReal => true;

    /// <summary>The bits that cancel in the polynomial's values near here.</summary>
    private int Loss { get; init; }

    public override Root Refined(int bits, Budget budget)
    {
        Disc cell = interval;
        int loss = Loss;
        int gain = Math.Max(FirstGain, Math.Min(cell.Precision / 2, Loss));
        Disc? low = null;
        Disc? high = null;
        Disc ValueAt(BigInteger point, int precision) =>
            Value(new Disc(point, 0, 0, precision), 2 * gain, ref loss, budget);

        while (!cell.Radius.IsZero && cell.Precision < bits)
        {
            gain = Math.Min(gain, Math.Max(FirstGain, bits - cell.Precision));
            low ??= ValueAt(cell.Re - 1, cell.Precision);
            high ??= ValueAt(cell.Re + 1, cell.Precision);

            // The guess is a grid point at least two inside, so that its neighbours are inside too.
            int precision = cell.Precision + gain;
            BigInteger guess = ((cell.Re - 1) << gain) + Secant(low.Value, high.Value, BigInteger.One << (gain + 1));
            Disc left = ValueAt(guess - 1, precision);
            Disc right = ValueAt(guess + 1, precision);
            if (left.Re.Sign == firstSign && right.Re.Sign == -firstSign)
            {
                cell = new Disc(guess, 0, 1, precision);
                (low, high) = (left, right);
                gain *= 2;
                continue;
            }

            if (left.Re.IsZero || right.Re.IsZero)
            {
                cell = new Disc(left.Re.IsZero ? guess - 1 : guess + 1, 0, 0, precision);
                continue;
            }

            gain = Math.Max(FirstGain, gain / 2);
            Disc middle = ValueAt(cell.Re, cell.Precision);
            int side = middle.Re.Sign * firstSign;
            (low, high) = side > 0 ? (middle, high) : (low, (Disc?)middle);
            cell = new Disc(2 * cell.Re + side, 0, Math.Abs(side), cell.Precision + 1);
        }

        return new RealRoot(f, cell, firstSign) { Loss = loss };
    }

    /// <summary>Where the chord meets zero, in so many cells.</summary>
    private static BigInteger Secant(Disc low, Disc high, BigInteger cells)
    {
        int precision = Math.Max(low.Precision, high.Precision);
        BigInteger left = low.At(precision).Above;
        BigInteger total = left + high.At(precision).Above + 1;
        return BigInteger.Max(2, BigInteger.Min(cells - 2, (2 * cells * left + total) / (2 * total)));
    }

    /// <summary>The value to so many leading bits, or an exact zero.</summary>
    private Disc Value(Disc point, int bits, ref int loss, Budget budget)
    {
        for (bool isTested = false; ; isTested = true)
        {
            int precision = (Math.Max(point.Precision, 0) + bits + loss) / Granule * Granule + Granule;
            Disc value = f.At(point.At(precision), budget);
            if (value.RelativeAccuracy > bits)
            {
                return value;
            }

            if (!isTested && IsRoot(point, budget))
            {
                return default;
            }

            loss += Granule + loss / 4;
        }
    }

    private bool IsRoot(Disc point, Budget budget)
    {
        Rational value = new(point.Re << Math.Max(0, -point.Precision), BigInteger.One << Math.Max(0, point.Precision));
        return RationalRoots.IsRoot(f.Coefficients, value, budget);
    }
}
