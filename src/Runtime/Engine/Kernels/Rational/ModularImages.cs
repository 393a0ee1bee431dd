namespace Kronecker.Engine;

/// <summary>
/// The echelon forms of one matrix over Q modulo a run of primes, lifted to a guess. The first prime finds the rows
/// that matter, and the others replay only those.
/// </summary>
internal sealed class ModularImages(Matrix matrix, int firstPrime, Budget budget)
{
    private RowLift _lift = new(budget);
    private List<int>? _useful;

    /// <summary>The index of the first prime that has not been used.</summary>
    public int NextPrime { get; private set; } = firstPrime;

    /// <summary>The matrix of the rows that matter.</summary>
    public Matrix Useful { get; private set; } = matrix;

    public Echelon Lift(int leastPrimes)
    {
        while (true)
        {
            AddImages(_useful is null ? 1 : budget.Threads);
            if (_lift.ImageCount >= leastPrimes && _lift.Guess() is { } pivots)
            {
                return new Echelon(pivots, _useful!);
            }
        }
    }

    /// <summary>An unlucky prime loses pivots or moves them to the right. Positive if a is the luckier.</summary>
    private static int CompareLuck(List<Row> a, IReadOnlyList<Row> b)
    {
        if (a.Count != b.Count)
        {
            return a.Count - b.Count;
        }

        return a.Zip(b, (x, y) => y.Columns[0] - x.Columns[0]).FirstOrDefault(difference => difference != 0);
    }

    /// <summary>Takes a prime for each thread.</summary>
    private void AddImages(int count)
    {
        int[] primes = [.. Enumerable.Range(NextPrime, count).Select(Primes.Word)];
        NextPrime += count;
        var echelons = new Echelon?[count];
        Workers.While(0, count, worthSharing: Useful.Width > PrimeKernel.NarrowMatrix / 4, budget, (i, own) =>
        {
            Matrix? image = new MatrixImage(primes[i], own).Of(Useful);
            echelons[i] = image is null ? null : new PrimeKernel(primes[i]).Echelonize(image, own);
            return true;
        });
        for (int i = 0; i < count; i++)
        {
            if (echelons[i] is { } echelon)
            {
                Add(primes[i], echelon);
            }
        }
    }

    private void Add(int prime, Echelon echelon)
    {
        if (_useful is null)
        {
            _useful = echelon.UsefulRows;
            Useful = Useful.Restrict(_useful);
        }

        int luck = _lift.First is { } first ? CompareLuck(echelon.Pivots, first) : 0;
        if (luck > 0)
        {
            _lift = new RowLift(budget);
        }

        if (luck >= 0)
        {
            _lift.Add(prime, echelon.Pivots);
        }
    }
}
