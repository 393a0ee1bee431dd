namespace Kronecker.Engine;

/// <summary>
/// The kernel for Q. A matrix's echelon form is guessed from many primes, so that no number grows beyond those of the
/// result, and then proved by exact arithmetic.
/// </summary>
internal sealed class RationalKernel : IKernel
{
    private const int RowsInRun = 32;
    private const int ScalingsBeforePowers = 4;

    /// <summary>
    /// With fewer digits than this, checking a row here costs less than building another matrix to check it later.
    /// </summary>
    private const int LongNumber = 6;

    public BigInteger Modulus => BigInteger.Zero;

    public bool IsField => true;

    public Coefficients Import(ReadOnlySpan<BigInteger> values) =>
        new RationalRow(IntegerKernel.ToDigits(values), BigInteger.One);

    public Echelon Echelonize(Matrix matrix, Budget budget)
    {
        // An attempt fails only if its first prime lost rank or a guess was wrong. The next uses more, and new, primes.
        int firstPrime = 0;
        while (true)
        {
            ModularImages images = new(matrix, firstPrime, budget);
            Echelon guess = images.Lift(leastPrimes: firstPrime + 1);
            bool hasFullRank = guess.Pivots.Count == Math.Min(matrix.Rows.Length, matrix.MaxRank ?? int.MaxValue);
            bool skipsOthers = hasFullRank || (matrix.MayLoseRank && HasLongNumbers(matrix));
            if (Spans(guess.Pivots, skipsOthers ? images.Useful : matrix, budget))
            {
                return guess with { IsProved = hasFullRank || !skipsOthers };
            }

            firstPrime = images.NextPrime;
        }
    }

    public Row[] Reduce(Matrix matrix, int keep, Budget budget)
    {
        BigInteger scale = 1;
        return Array.ConvertAll(matrix.Rows, row => Remainder(row, keep, matrix.Pivots, ref scale, budget));
    }

    /// <summary>Scaling rewrites a whole row, and a small factor tends to be needed again and again.</summary>
    public static BigInteger Boosted(BigInteger factor, int timesScaled) => timesScaled > ScalingsBeforePowers
        ? BigInteger.Pow(factor, (int)Math.Max(1, 2 * Digits.Bits / factor.BitLength()))
        : factor;

    private static bool HasLongNumbers(Matrix matrix) =>
        matrix.AllRows().Any(row => row.Coefficients.ToDigits().Longest >= LongNumber);

    /// <summary>
    /// Whether every row is a combination of the old pivots and the guessed ones. The converse follows: there are as
    /// many guessed ones as the rows have rank modulo a prime, and over Q the rank is no lower.
    /// </summary>
    private static bool Spans(List<Row> guessed, Matrix matrix, Budget budget)
    {
        Row?[] pivots = [.. matrix.Pivots];
        guessed.ForEach(row => pivots[row.Columns[0]] = row);
        bool spans = true;
        bool pays = Batches.MayPay(pivots);
        int size = matrix.Rows.Length < 2 * RowsInRun * (budget.Threads - 1) ? SpanCheck.Size : RowsInRun;
        int runs = (matrix.Rows.Length + size - 1) / size;
        Workers.While(0, runs, worthSharing: true, budget, (run, own) =>
        {
            ReadOnlySpan<Row> rest = matrix.Rows.AsSpan(run * size);
            bool vanish = Vanish(rest[..Math.Min(size, rest.Length)], pivots, pays, own);
            if (!vanish)
            {
                Volatile.Write(ref spans, false);
            }

            return vanish;
        });
        return spans;
    }

    /// <summary>Takes the rows in batches for as long as that pays.</summary>
    private static bool Vanish(ReadOnlySpan<Row> rows, Row?[] pivots, bool pays, Budget budget)
    {
        BigInteger scale = 1;
        while (pays && rows.Length >= LaneUse.FewRows)
        {
            int count = Math.Min(SpanCheck.Size, rows.Length);
            bool? vanish = SpanCheck.Vanish(rows[..count], pivots, ref scale, out pays, budget);
            if (vanish == false)
            {
                return false;
            }

            rows = vanish is null ? rows : rows[count..];
        }

        foreach (Row row in rows)
        {
            if (!Remainder(row, keep: 0, pivots, ref scale, budget).IsZero)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Reduces a multiple of the row in integers, taking a larger multiple whenever a division is not exact.
    /// Neighbouring rows need much the same multiple, so it is handed on.
    /// </summary>
    private static Row Remainder(Row row, int keep, Row?[] pivots, ref BigInteger scale, Budget budget)
    {
        int firstReduced = keep < row.Columns.Length ? row.Columns[keep] : RowReducer.PastEnd;
        RowReducer reducer = IntegerKernel.Z.Rent(pivots.Length, budget);
        int timesScaled = 0;
        BigInteger factor = scale;
        while (true)
        {
            reducer.Add(factor, row);
            row = reducer.DrainWhileExact(pivots, ref firstReduced);
            if (firstReduced == RowReducer.PastEnd)
            {
                reducer.Return();
                return row with { Coefficients = new RationalRow(row.Coefficients.ToDigits(), scale) };
            }

            BigInteger lead = pivots[firstReduced]!.Coefficients[0];
            budget.Spend(64 + lead.BitLength());
            int entry = row.Columns.AsSpan().BinarySearch(firstReduced);
            factor = Boosted(lead / Integers.Gcd(lead, row.Coefficients[entry]), ++timesScaled);
            scale *= factor;
        }
    }
}
