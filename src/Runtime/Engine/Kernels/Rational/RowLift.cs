namespace Kronecker.Engine;

/// <summary>
/// Guesses monic rows over Q from their images modulo many primes, by the Chinese remainder theorem and rational
/// reconstruction. A guess is likely right, and proves nothing.
/// </summary>
internal sealed class RowLift(Budget budget)
{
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

        int[] places = Arrays.Indices(columns.Length);
        RowReducer sum = residues.Rent(columns.Length, budget);
        for (int i = 0; i < _images.Count; i++)
        {
            Row image = _images[i].Rows[index];
            int[] own = image.Columns.Length == columns.Length
                ? places
                : Array.ConvertAll(image.Columns, column => Array.BinarySearch(columns, column));
            sum.Add(idempotents[i], image with { Columns = own });
        }

        Row row = sum.Drain(pivots: null);
        sum.Return();
        var values = new BigInteger[row.Columns.Length];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = row.Coefficients[i];
        }

        return RationalReconstruction.TryClear(values, residues.Modulus, budget)
            ? new Row(columns, new RationalRow(IntegerKernel.ToDigits(values), BigInteger.One))
            : null;
    }
}
