namespace Kronecker.Tests;

/// <summary>Determinants and resultants straight from their definitions.</summary>
internal static class Laplace
{
    public static Polynomial Determinant(PolynomialRing ring, Polynomial[][] rows)
    {
        Polynomial sum = rows.Length == 0 ? ring.One : ring.Zero;
        for (int i = 0; i < rows.Length; i++)
        {
            if (!rows[i][0].IsZero)
            {
                Polynomial[][] minor = [.. rows.Where((_, other) => other != i).Select(row => row[1..])];
                sum += (i % 2 == 0 ? 1 : -1) * rows[i][0] * Determinant(ring, minor);
            }
        }

        return sum;
    }

    /// <summary>Sylvester's matrix of two lists of coefficients, lowest first.</summary>
    public static Polynomial[][] Sylvester(IReadOnlyList<Polynomial> f, IReadOnlyList<Polynomial> g)
    {
        int size = f.Count + g.Count - 2;
        Polynomial zero = f[0].Ring.Zero;
        IEnumerable<Polynomial[]> Shifts(IReadOnlyList<Polynomial> row, int count) =>
            Enumerable.Range(0, count).Select(Polynomial[] (shift) =>
                [.. Enumerable.Repeat(zero, shift), .. row.Reverse(), .. Enumerable.Repeat(zero, count - 1 - shift)]);

        return size == 0 ? [] : [.. Shifts(f, g.Count - 1), .. Shifts(g, f.Count - 1)];
    }
}
