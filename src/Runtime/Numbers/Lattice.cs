namespace Kronecker.Numbers;

/// <summary>Small dense lattices of full rank. A basis is lower triangular: row i ends at column i.</summary>
internal static class Lattice
{
    /// <summary>The basis of every unit vector times a value.</summary>
    public static BigInteger[][] Scalar(int size, BigInteger value)
    {
        var basis = new BigInteger[size][];
        for (int i = 0; i < size; i++)
        {
            basis[i] = new BigInteger[size];
            basis[i][i] = value;
        }

        return basis;
    }

    /// <summary>The index among all integer vectors, which is the product of the diagonal.</summary>
    public static BigInteger Index(BigInteger[][] basis)
    {
        BigInteger index = 1;
        for (int i = 0; i < basis.Length; i++)
        {
            index *= basis[i][i];
        }

        return index;
    }

    public static void AddMultiple(Span<BigInteger> sum, BigInteger factor, BigInteger[] row)
    {
        if (factor.IsZero)
        {
            return;
        }

        for (int i = 0; i < row.Length; i++)
        {
            if (!row[i].IsZero)
            {
                sum[i] += factor * row[i];
            }
        }
    }

    public static BigInteger[] Combine(BigInteger[] factors, BigInteger[][] rows)
    {
        var sum = new BigInteger[rows[0].Length];
        for (int i = 0; i < rows.Length; i++)
        {
            AddMultiple(sum, factors[i], rows[i]);
        }

        return sum;
    }

    /// <summary>The coordinates of a vector; null if it is not in the lattice.</summary>
    public static BigInteger[]? Solve(BigInteger[][] basis, BigInteger[] vector)
    {
        BigInteger[] rest = [.. vector];
        var coordinates = new BigInteger[basis.Length];
        for (int i = basis.Length - 1; i >= 0; i--)
        {
            coordinates[i] = rest[i] / basis[i][i];
            AddMultiple(rest, -coordinates[i], basis[i]);
        }

        return Array.TrueForAll(rest, entry => entry.IsZero) ? coordinates : null;
    }

    /// <summary>The Hermite basis of the rows and of <paramref name="multiple"/> times every unit vector.</summary>
    public static BigInteger[][] Hermite(IEnumerable<BigInteger[]> rows, int size, BigInteger multiple)
    {
        BigInteger[][] basis = Scalar(size, multiple);
        foreach (BigInteger[] row in rows)
        {
            Insert(basis, [.. row], multiple);
        }

        for (int i = 0; i < size; i++)
        {
            for (int j = i - 1; j >= 0; j--)
            {
                BigInteger entry = basis[i][j];
                BigInteger pivot = basis[j][j];
                BigInteger quotient = (entry - entry.Mod(pivot)) / pivot;
                AddMultiple(basis[i], -quotient, basis[j]);
            }
        }

        return basis;
    }

    /// <summary>
    /// Enlarges a basis, whose lattice holds <paramref name="multiple"/> times every unit vector, by a row that it
    /// uses up.
    /// </summary>
    public static void Insert(BigInteger[][] basis, BigInteger[] row, BigInteger multiple)
    {
        for (int i = basis.Length - 1; i >= 0; i--)
        {
            row[i] %= multiple;
            BigInteger pivot = basis[i][i];
            if (pivot.Divides(row[i]))
            {
                AddMultiple(row, -row[i] / pivot, basis[i]);
                continue;
            }

            (BigInteger gcd, BigInteger u, BigInteger v) = Euclid.Extended(row[i], pivot);
            BigInteger[][] pair = [row, basis[i]];
            basis[i] = Remainders(Combine([u, v], pair), multiple);
            row = Remainders(Combine([pivot / gcd, -row[i] / gcd], pair), multiple);
        }
    }

    public static BigInteger[] Remainders(BigInteger[] row, BigInteger modulus) =>
        Array.ConvertAll(row, entry => entry % modulus);

    /// <summary>A basis of the combinations of the rows that vanish modulo a prime, by Gaussian elimination.</summary>
    public static List<BigInteger[]> Kernel(BigInteger[][] rows, BigInteger prime)
    {
        int width = rows[0].Length;
        List<(int Column, BigInteger[] Row)> pivots = [];
        List<BigInteger[]> kernel = [];
        BigInteger[][] tags = Scalar(rows.Length, 1);
        for (int i = 0; i < rows.Length; i++)
        {
            // The tag records which combination of the rows this one has become.
            BigInteger[] tagged = [.. rows[i], .. tags[i]];
            foreach ((int pivotColumn, BigInteger[] pivotRow) in pivots)
            {
                AddMultiple(tagged, -tagged[pivotColumn] % prime, pivotRow);
            }

            int column = Array.FindIndex(tagged, entry => !prime.Divides(entry));
            BigInteger inverse = Euclid.Extended(tagged[column], prime).U;
            BigInteger[] monic = Array.ConvertAll(tagged, entry => (entry * inverse).SymmetricMod(prime));
            if (column < width)
            {
                pivots.Add((column, monic));
            }
            else
            {
                kernel.Add(monic.AsSpan(width).ToArray());
            }
        }

        return kernel;
    }
}
