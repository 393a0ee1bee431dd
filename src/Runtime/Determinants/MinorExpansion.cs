namespace Kronecker.Determinants;

/// <summary>
/// Expands a determinant row by row, and keeps each minor of the rows so far (Gentleman and Johnson, 1976). It never
/// divides, and its values stay near the result in size, so it suits small or sparse matrices in many variables.
/// </summary>
internal static class MinorExpansion
{
    /// <summary>A set of columns is one word.</summary>
    public const int MaxSize = 64;

    private const int BytesPerMinor = 256;

    public static IEnumerable<PolynomialValue?> Of(PolynomialValue[][] rows, MeteredRing ring)
    {
        ulong[] supports = Array.ConvertAll(rows, Support);
        int[] sequence = Sequence(rows, supports);
        Dictionary<ulong, PolynomialValue> minors = new() { [0] = TermList.One };
        ulong all = rows.Length == MaxSize ? ulong.MaxValue : (1UL << rows.Length) - 1;
        for (int done = 0; done < rows.Length; done++)
        {
            // A minor is of no use if it leaves out a column that no later row can fill.
            ulong fillable = sequence.Skip(done + 1).Aggregate(0UL, (union, row) => union | supports[row]);
            Dictionary<ulong, PolynomialValue> larger = [];
            long bytes = 0;
            foreach (KeyValuePair<ulong, PolynomialValue> minor in minors.Where(minor => !minor.Value.IsZero))
            {
                bytes += Extend(minor.Key, minor.Value, rows[sequence[done]], all & ~fillable, larger, ring);
                Footprint.Check(bytes);
                yield return null;
            }

            minors = larger;
        }

        PolynomialValue determinant = minors.TryGetValue(all, out PolynomialValue whole) ? whole : TermList.Zero;
        yield return IsOdd(sequence) ? ring.Negate(determinant) : determinant;
    }

    /// <summary>Adds the minor's share to those with one more row and column, and returns the bytes gained.</summary>
    private static long Extend(
        ulong columns,
        PolynomialValue minor,
        PolynomialValue[] row,
        ulong required,
        Dictionary<ulong, PolynomialValue> larger,
        MeteredRing ring)
    {
        long bytes = 0;
        bool isNegative = false;
        for (int column = row.Length - 1; column >= 0; column--)
        {
            ulong wider = columns | (1UL << column);
            if (wider == columns)
            {
                isNegative = !isNegative;
            }
            else if (!row[column].IsZero && (wider & required) == required)
            {
                bool isKnown = larger.TryGetValue(wider, out PolynomialValue sum);
                sum = isKnown ? sum : TermList.Zero;
                PolynomialValue product = ring.Multiply(row[column], minor);
                larger[wider] = isNegative ? ring.Subtract(sum, product) : ring.Add(sum, product);
                bytes += Footprint.Of(larger[wider]) - Footprint.Of(sum) + (isKnown ? 0 : BytesPerMinor);
            }
        }

        return bytes;
    }

    private static ulong Support(PolynomialValue[] row) =>
        row.Select((entry, column) => entry.IsZero ? 0 : 1UL << column).Aggregate(0UL, (a, b) => a | b);

    /// <summary>Next comes the row that brings in the fewest new columns, and then the one with fewest terms.</summary>
    private static int[] Sequence(PolynomialValue[][] rows, ulong[] supports)
    {
        List<int> left = [.. Arrays.Indices(rows.Length).OrderBy(row => rows[row].Sum(f => f.Numerator.Count))];
        int[] sequence = new int[rows.Length];
        ulong seen = 0;
        for (int i = 0; i < sequence.Length; i++)
        {
            sequence[i] = left.OrderBy(row => CountOf(supports[row] & ~seen)).First();
            left.Remove(sequence[i]);
            seen |= supports[sequence[i]];
        }

        return sequence;
    }

    private static int CountOf(ulong columns)
    {
        int count = 0;
        for (; columns != 0; columns &= columns - 1)
        {
            count++;
        }

        return count;
    }

    private static bool IsOdd(int[] permutation)
    {
        int inversions = permutation.Select((item, i) => permutation.Take(i).Count(earlier => earlier > item)).Sum();
        return inversions % 2 == 1;
    }
}
