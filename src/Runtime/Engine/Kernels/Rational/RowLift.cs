namespace Kronecker.Engine;

/// <summary>
/// Guesses monic rows over Q from their images modulo many primes, by the Chinese remainder theorem and rational
/// reconstruction. A guess is likely right, and proves nothing.
/// </summary>
internal sealed class RowLift(Budget budget)
{
    private const int SampleSize = 8;

    private readonly List<(int Prime, IReadOnlyList<Row> Rows)> _images = [];
    private readonly List<Row> _lifted = [];
    private int _nextTry = 1;

    /// <summary>The first image; null if there is none yet.</summary>
    public IReadOnlyList<Row>? First => _images.Count == 0 ? null : _images[0].Rows;

    public int ImageCount => _images.Count;

    public void Add(int prime, IReadOnlyList<Row> rows) => _images.Add((prime, rows));

    /// <summary>Forgets a guess that was wrong. The next one waits for twice the primes.</summary>
    public void Reject()
    {
        _lifted.Clear();
        _nextTry = 2 * _images.Count;
    }

    /// <summary>The rows, each times its denominator; null if more primes are needed.</summary>
    public List<Row>? Guess()
    {
        if (_images.Count < _nextTry)
        {
            return null;
        }

        _nextTry = _images.Count + 1 + _images.Count / 6;
        BigInteger modulus = 1;
        foreach ((int prime, _) in _images)
        {
            budget.Spend(1 + _images.Count / 8);
            modulus *= prime;
        }

        List<BigInteger> idempotents = _images.ConvertAll(image => Idempotent(modulus, image.Prime));
        IntegerKernel residues = new(modulus);

        // Rows that fewer primes sufficed for stay as they are.
        while (_lifted.Count < _images[0].Rows.Count)
        {
            if (Lift(_lifted.Count, residues, idempotents) is not { } row)
            {
                return null;
            }

            _lifted.Add(row);
        }

        return _lifted;
    }

    private static int[] Union(int[] a, int[] b) =>
        a.AsSpan().SequenceEqual(b) ? a : [.. a.Union(b).OrderBy(column => column)];

    /// <summary>The number that is 1 modulo the prime, and 0 modulo the others.</summary>
    private BigInteger Idempotent(BigInteger modulus, int prime)
    {
        budget.Spend(8 + _images.Count);
        BigInteger others = modulus / prime;
        return others * new WordField(prime).Inverse((int)(others % prime));
    }

    private Row? Lift(int index, IntegerKernel residues, List<BigInteger> idempotents)
    {
        // The sum is dense, so it runs over the columns that occur, and not over the whole matrix.
        int[] columns = _images[0].Rows[index].Columns;
        foreach ((_, IReadOnlyList<Row> rows) in _images)
        {
            columns = Union(columns, rows[index].Columns);
        }

        // A few entries show whether the primes suffice, and nearly all of the denominator.
        BigInteger modulus = residues.Modulus;
        if (columns.Length > 2 * SampleSize)
        {
            int Sampled(int i) => columns[(columns.Length - 1L) * i / (SampleSize - 1)];
            int[] sample = [.. Enumerable.Range(0, SampleSize).Select(Sampled)];
            if (Cleared(Combine(index, sample, residues, idempotents), modulus) is not { } cleared)
            {
                return null;
            }

            BigInteger denominator = cleared[0];
            budget.Spend(idempotents.Count * (32 + IntegerCost.Quadratic(modulus.BitLength(), modulus.BitLength())));
            idempotents = idempotents.ConvertAll(idempotent => idempotent * denominator % modulus);
        }

        Row row = Combine(index, columns, residues, idempotents);
        MonomialNumbering.Renumber(row.Columns, columns);
        return Cleared(row, modulus) is { } digits
            ? row with { Coefficients = new RationalRow(digits, BigInteger.One) }
            : null;
    }

    /// <summary>The sum of the images of some of a row's entries, each times its weight.</summary>
    private Row Combine(int index, int[] columns, IntegerKernel residues, List<BigInteger> weights)
    {
        int[] places = Arrays.Indices(columns.Length);
        RowReducer sum = residues.Rent(columns.Length, budget);
        for (int i = 0; i < _images.Count; i++)
        {
            sum.Add(weights[i], Restricted(_images[i].Rows[index], columns, places, _images[i].Prime));
        }

        Row row = sum.Drain(pivots: null);
        sum.Return();
        return row;
    }

    /// <summary>A row's entries in these columns, at their places among them.</summary>
    private static Row Restricted(Row image, int[] columns, int[] places, int prime)
    {
        if (image.Columns.AsSpan().SequenceEqual(columns))
        {
            return image with { Columns = places };
        }

        int[] values = ResidueRow.ValuesOf(image);
        int ValueAt(int column) => Array.BinarySearch(image.Columns, column) is >= 0 and int entry ? values[entry] : 0;
        return new Row(places, ResidueRow.Of(Array.ConvertAll(columns, ValueAt), prime));
    }

    /// <summary>Integers in the same ratios as the residues; null if the modulus is too small yet.</summary>
    private DigitRow? Cleared(Row residues, BigInteger modulus)
    {
        DigitRow digits = residues.Coefficients.ToDigits();
        if ((long)digits.Longest * Digits.Bits + RationalReconstruction.SpareBits <= modulus.BitLength())
        {
            return digits;
        }

        var values = new BigInteger[residues.Columns.Length];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = digits[i];
        }

        return RationalReconstruction.TryClear(values, modulus, budget) ? IntegerKernel.ToDigits(values) : null;
    }
}
