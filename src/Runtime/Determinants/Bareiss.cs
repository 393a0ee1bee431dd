namespace Kronecker.Determinants;

/// <summary>
/// Bareiss's elimination without fractions: every entry is a minor, and is divided exactly by the last pivot. It takes
/// a cubic number of operations, on values that can be twice the size of the result.
/// </summary>
internal static class Bareiss
{
    public static IEnumerable<PolynomialValue?> Determinant(PolynomialValue[][] matrix, MeteredRing ring)
    {
        PolynomialValue[][] rows = Array.ConvertAll(matrix, row => row.ToArray());
        PolynomialValue previous = TermList.One;
        bool isNegated = false;
        for (int k = 0; k < rows.Length; k++)
        {
            if (SmallestPivot(rows, k) is not { } pivot)
            {
                yield return TermList.Zero;
                yield break;
            }

            isNegated ^= (pivot.Row != k) != (pivot.Column != k);
            (rows[k], rows[pivot.Row]) = (rows[pivot.Row], rows[k]);
            Array.ForEach(rows, row => (row[k], row[pivot.Column]) = (row[pivot.Column], row[k]));
            long bytes = 0;
            foreach (PolynomialValue[] row in rows.Skip(k + 1))
            {
                for (int j = k + 1; j < row.Length; j++)
                {
                    PolynomialValue kept = ring.Multiply(rows[k][k], row[j]);
                    row[j] = ring.Divide(ring.Subtract(kept, ring.Multiply(row[k], rows[k][j])), previous);
                    bytes += Footprint.Of(row[j]);
                    Footprint.Check(bytes);
                    yield return null;
                }
            }

            previous = rows[k][k];
        }

        yield return isNegated ? ring.Negate(previous) : previous;
    }

    private static (int Row, int Column)? SmallestPivot(PolynomialValue[][] rows, int first)
    {
        (int Row, int Column)? best = null;
        long least = long.MaxValue;
        for (int i = first; i < rows.Length; i++)
        {
            for (int j = first; j < rows.Length; j++)
            {
                long size = (long)rows[i][j].Numerator.Count + rows[i][j].Numerator.Powers.Length;
                if (size > 0 && size < least)
                {
                    best = (i, j);
                    least = size;
                }
            }
        }

        return best;
    }
}
