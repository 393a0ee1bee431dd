namespace Kronecker.Determinants;

/// <summary>The determinant of a square matrix over any ring.</summary>
internal static class Determinant
{
    /// <summary>Up to this size, expanding has few enough minors that elimination seldom wins.</summary>
    private const int SmallSize = 12;

    private const int SmallHandicap = 16;
    private const int StepsPerInverse = 64;

    public static PolynomialValue Of(RingArithmetic ring, VectorList columns, Budget budget)
    {
        budget.Spend((long)columns.Count * columns.Count);
        PolynomialValue[][] rows = [.. columns.Select(column => column.Cleared().AsSpan().ToArray())];
        PolynomialValue cleared = rows.Length <= 2
            ? Small(rows, ring, budget)
            : Contest.Run(Methods(rows, ring, budget), new Interpolation(FormulaOf(rows), ring), budget);
        BigInteger below = columns.Aggregate(BigInteger.One, (product, column) => product * column.Denominator);
        return ring.Normalize(cleared.Numerator, below * cleared.Denominator);
    }

    private static PolynomialValue Small(PolynomialValue[][] rows, RingArithmetic ring, Budget budget) => rows switch
    {
        [[var a, var b], [var c, var d]] => ring.Subtract(ring.Multiply(a, d, budget), ring.Multiply(b, c, budget)),
        [[var only]] => only,
        _ => TermList.One,
    };

    private static List<Method> Methods(PolynomialValue[][] rows, RingArithmetic ring, Budget budget)
    {
        int handicap = rows.Length <= SmallSize ? SmallHandicap : 1;
        Method elimination = new(Bareiss.Determinant(rows, MeteredRing.ForDivision(ring, budget)), handicap);
        return rows.Length > MinorExpansion.MaxSize
            ? [elimination]
            : [new Method(MinorExpansion.Of(rows, new MeteredRing(ring, budget))), elimination];
    }

    public static Formula FormulaOf(PolynomialValue[][] matrix)
    {
        int size = matrix.Length;
        TermList[][] rows = Array.ConvertAll(matrix, row => Array.ConvertAll(row, entry => entry.Numerator));
        long DegreeBound(Func<TermList, long> degree) => Math.Min(
            rows.Sum(row => row.Max(degree)),
            Enumerable.Range(0, size).Sum(column => rows.Max(row => degree(row[column]))));

        return new Formula(
            [.. rows.SelectMany(row => row)],
            DegreeBound,
            rows.Sum(Formula.BitsOfRow),
            StepsPerPoint: size * (StepsPerInverse + size * (4 + size / 8.0)),
            (values, field) => ByGauss(values, size, field));
    }

    private static int ByGauss(int[] entries, int size, WordScalars field)
    {
        int determinant = 1;
        for (int k = 0; k < size; k++)
        {
            Span<int> pivot = entries.AsSpan(k * size + k, size - k);
            for (int i = k + 1; i < size && pivot[0] == 0; i++)
            {
                // Adding a row leaves the determinant as it is, where swapping would change its sign.
                field.AddMultiple(pivot, 1, entries.AsSpan(i * size + k, size - k));
            }

            determinant = field.Multiply(determinant, pivot[0]);
            if (determinant == 0)
            {
                return 0;
            }

            int minusInverse = field.Negate(field.Inverse(pivot[0]));
            for (int i = k + 1; i < size; i++)
            {
                Span<int> row = entries.AsSpan(i * size + k, size - k);
                if (row[0] != 0)
                {
                    field.AddMultiple(row[1..], field.Multiply(row[0], minusInverse), pivot[1..]);
                }
            }
        }

        return determinant;
    }
}
