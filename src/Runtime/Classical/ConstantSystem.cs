namespace Kronecker.Classical;

/// <summary>
/// Where the descent ends: a system of numbers, over GF(p) or over Z. A basis of the solutions over Z is one over Q and
/// at every prime, and brings in none of the stray primes that a determinant would.
/// </summary>
internal static class ConstantSystem
{
    /// <summary>A basis, in echelon form, of the (t, y) with Ay = t·b; of the y alone if there is no b.</summary>
    public static List<BigInteger[]> Relations(LinearSystem system, BigInteger modulus, Budget budget)
    {
        int height = system.Rows.Count;
        int width = height + system.Width;
        var pivots = new BigInteger[]?[width];
        long started = budget.Spent;
        for (int j = system.Width - 1; j >= 0; j--)
        {
            int column = system.HasTarget ? (j + system.Unknowns) % system.Width : j;
            int sign = column == system.Unknowns ? -1 : 1;
            var row = new BigInteger[width];
            for (int i = 0; i < height; i++)
            {
                row[i] = system.Rows[i][column].Numerator.Lead * sign;
            }

            row[height + j] = 1;
            Insert(row, pivots, modulus, budget);
            system.CheckProgress(budget.Spent - started);
        }

        return [.. pivots.Skip(height).OfType<BigInteger[]>().Select(row => row.AsSpan(height).ToArray())];
    }

    /// <summary>Hermite insertion: a row that meets a pivot leaves their gcd there, and goes on without it.</summary>
    private static void Insert(BigInteger[] row, BigInteger[]?[] pivots, BigInteger modulus, Budget budget)
    {
        int column = Reduce(row, 0, pivots, modulus, budget);
        while (pivots[column] is { } pivot)
        {
            (BigInteger gcd, BigInteger u, BigInteger v) = Euclid.Extended(row[column], pivot[column]);
            pivots[column] = Lattice.Combine([u, v], [row, pivot]);
            row = Lattice.Combine([pivot[column] / gcd, -row[column] / gcd], [row, pivot]);
            column = Reduce(row, 0, pivots, modulus, budget);
        }

        if (!modulus.IsZero)
        {
            BigInteger inverse = Euclid.Extended(row[column], modulus).U;
            pivots[column] = Array.ConvertAll(row, entry => (entry * inverse).Mod(modulus));
            return;
        }

        int sign = row[column].Sign;
        pivots[column] = Array.ConvertAll(row, entry => entry * sign);

        // Over Z, reducing the pivots after every row is what keeps their entries small.
        for (int i = pivots.Length - 1; i >= 0; i--)
        {
            if (pivots[i] is { } pivot)
            {
                Reduce(pivot, i + 1, pivots, modulus, budget);
            }
        }
    }

    /// <summary>
    /// Reduces the row in place from a column on, and returns the first column that is left non-zero.
    /// </summary>
    private static int Reduce(BigInteger[] row, int from, BigInteger[]?[] pivots, BigInteger modulus, Budget budget)
    {
        budget.Spend(row.Length);
        for (int column = from; column < row.Length; column++)
        {
            if (!modulus.IsZero)
            {
                row[column] = row[column].Mod(modulus);
            }

            if (row[column].IsZero || pivots[column] is not { } pivot)
            {
                continue;
            }

            BigInteger remainder = row[column].SymmetricMod(pivot[column]);
            BigInteger quotient = (row[column] - remainder) / pivot[column];
            if (!quotient.IsZero)
            {
                budget.Spend(row.Length * (2 + quotient.BitLength() / 64));
                Lattice.AddMultiple(row, -quotient, pivot);
            }
        }

        return Array.FindIndex(row, entry => !entry.IsZero);
    }
}
