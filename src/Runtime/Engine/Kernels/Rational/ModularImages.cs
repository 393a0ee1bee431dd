using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary>
/// The echelon forms of one matrix over Q modulo a run of primes, lifted to a guess. The first prime finds the rows that
/// matter, and the others replay only those.
/// </summary>
internal sealed class ModularImages(Matrix matrix, int firstPrime, Budget budget)
{
    private readonly List<(int Prime, List<Row> Pivots)> _images = [];
    private readonly List<Row> _lifted = [];
    private List<int>? _useful;
    private Matrix _replayed = matrix;

    public int NextPrime { get; private set; } = firstPrime;

    public Echelon Lift(int atLeast)
    {
        for (int wanted = atLeast; ; wanted += 1 + wanted / 6)
        {
            while (_images.Count < wanted)
            {
                AddImage(Primes.Word(NextPrime++));
            }

            if (TryLift())
            {
                return new Echelon(_lifted, _useful!);
            }
        }
    }

    /// <summary>An unlucky prime loses pivots or moves them to the right. Returns a positive number if a is the luckier.</summary>
    private static int CompareLuck(List<Row> a, List<Row> b) =>
        a.Count != b.Count
            ? a.Count - b.Count
            : a.Zip(b, (x, y) => y.Columns[0] - x.Columns[0]).FirstOrDefault(difference => difference != 0);

    [MethodImpl(Jit.Optimize)]
    private static int[] Residues(DigitRow row, WordField field)
    {
        int[] residues = new int[row.Starts.Length - 1];
        long offset = (long)field.Prime << Digits.Bits;
        for (int i = 0; i < residues.Length; i++)
        {
            ReadOnlySpan<int> digits = row.DigitsOf(i);
            for (int j = digits.Length - 1; j >= 0; j--)
            {
                residues[i] = field.Reduce(((long)residues[i] << Digits.Bits) + digits[j] + offset);
            }
        }

        return residues;
    }

    private void AddImage(int prime)
    {
        if (Reduce(prime) is not { } image)
        {
            return;
        }

        Echelon echelon = new PrimeKernel(prime).Echelonize(image, budget);
        if (_useful is null)
        {
            _useful = echelon.UsefulRows;
            _replayed = _replayed.Restrict(_useful);
        }

        int luck = _images.Count == 0 ? 0 : CompareLuck(echelon.Pivots, _images[0].Pivots);
        if (luck > 0)
        {
            _images.Clear();
            _lifted.Clear();
        }

        if (luck >= 0)
        {
            _images.Add((prime, echelon.Pivots));
        }
    }

    /// <summary>The matrix modulo the prime, with monic pivots; null if the prime divides the lead of one.</summary>
    private Matrix? Reduce(int prime)
    {
        WordField field = new(prime);
        Dictionary<Coefficients, ResidueRow> monic = [];
        bool lucky = true;
        Row Image(Row row)
        {
            if (!monic.TryGetValue(row.Coefficients, out ResidueRow? residues))
            {
                budget.Spend(row.Coefficients.ToDigits().AllDigits.Length);
                int[] values = Residues(row.Coefficients.ToDigits(), field);
                lucky &= values[0] != 0;
                for (int i = 0, inverse = lucky ? field.Inverse(values[0]) : 0; i < values.Length; i++)
                {
                    values[i] = field.Multiply(values[i], inverse);
                }

                monic[row.Coefficients] = residues = new ResidueRow(values, prime);
            }

            return row with { Coefficients = residues };
        }

        Matrix image = _replayed with
        {
            Pivots = Array.ConvertAll(_replayed.Pivots, pivot => pivot is null ? null : Image(pivot)),
            Rows = Array.ConvertAll(_replayed.Rows, Image),
        };
        return lucky ? image : null;
    }

    /// <summary>Lifts the rows that are still missing, and stops at the first for which the primes do not suffice.</summary>
    private bool TryLift()
    {
        BigInteger modulus = _images.Aggregate(BigInteger.One, (product, image) => product * image.Prime);
        List<BigInteger> idempotents = _images.ConvertAll(image =>
            modulus / image.Prime * new WordField(image.Prime).Inverse((int)(modulus / image.Prime % image.Prime)));
        IntegerKernel residues = new(modulus);
        while (_lifted.Count < _images[0].Pivots.Count)
        {
            RowReducer sum = residues.Rent(_replayed.Width, budget);
            for (int i = 0; i < _images.Count; i++)
            {
                sum.Add(idempotents[i], _images[i].Pivots[_lifted.Count]);
            }

            Row row = sum.Drain(pivots: null);
            sum.Return();
            BigInteger[] values = [.. Enumerable.Range(0, row.Columns.Length).Select(i => row.Coefficients[i])];
            if (!RationalReconstruction.TryClear(values, modulus, budget))
            {
                return false;
            }

            _lifted.Add(row with { Coefficients = new RationalRow(IntegerKernel.ToDigits(values), BigInteger.One) });
        }

        return true;
    }
}
