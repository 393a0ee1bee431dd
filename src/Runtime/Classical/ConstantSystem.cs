namespace Kronecker.Classical;

/// <summary>
/// Where the descent ends: a system of numbers, over GF(p) or over Z. A basis of the solutions over Z is one over Q and at
/// every prime, and brings in none of the stray primes that a determinant would.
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
            BigInteger[] row = [.. system.Rows.Select(equation => equation[column].Numerator.Lead * (column == system.Unknowns ? -1 : 1)),
                .. new BigInteger[system.Width]];
            row[height + j] = 1;
            Insert(row, pivots, modulus, budget);
            system.CheckProgress(budget.Spent - started);
        }

        return [.. pivots.Skip(height).OfType<BigInteger[]>().Select(row => row.AsSpan(height).ToArray())];
    }

    private static void Insert(BigInteger[] row, BigInteger[]?[] pivots, BigInteger modulus, Budget budget)
    {
        int column;
        while (pivots[column = Reduce(row, 0, pivots, modulus, budget)] is { } pivot)
        {
            (BigInteger gcd, BigInteger u, BigInteger v) = Euclid.Extended(row[column], pivot[column]);
            (pivots[column], row) =
                (Lattice.Combine([u, v], [row, pivot]), Lattice.Combine([pivot[column] / gcd, -row[column] / gcd], [row, pivot]));
        }

        BigInteger unit = modulus.IsZero ? row[column].Sign : Euclid.Extended(row[column], modulus).U;
        pivots[column] = Array.ConvertAll(row, entry => modulus.IsZero ? entry * unit : (entry * unit).Mod(modulus));

        // Over Z, reducing the pivots after every row is what keeps their entries small.
        for (column = modulus.IsZero ? pivots.Length - 1 : -1; column >= 0; column--)
        {
            if (pivots[column] is { } pivot)
            {
                Reduce(pivot, column + 1, pivots, modulus, budget);
            }
        }
    }

    /// <summary>Reduces the row in place from a column on, and returns the first column that is left non-zero.</summary>
    private static int Reduce(BigInteger[] row, int from, BigInteger[]?[] pivots, BigInteger modulus, Budget budget)
    {
        budget.Spend(row.Length);
        for (int column = from; column < row.Length; column++)
        {
            row[column] = modulus.IsZero ? row[column] : row[column].Mod(modulus);
            if (!row[column].IsZero && pivots[column] is { } pivot
                && (row[column] - row[column].SymmetricMod(pivot[column])) / pivot[column] is { IsZero: false } quotient)
            {
                budget.Spend(row.Length * (2 + quotient.BitLength() / 64));
                Lattice.AddMultiple(row, -quotient, pivot);
            }
        }

        return Array.FindIndex(row, entry => !entry.IsZero);
    }
}
