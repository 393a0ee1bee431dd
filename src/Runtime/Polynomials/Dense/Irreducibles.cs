namespace Kronecker.Polynomials;

/// <summary>Irreducible polynomials over a finite field, which define its extensions.</summary>
internal static class Irreducibles
{
    /// <summary>
    /// The product of the irreducible factors of least degree of a monic polynomial, or null if it is irreducible.
    /// This is Ben-Or's test: those of degree d divide x^(q^d) - x.
    /// </summary>
    public static T[]? SmallestFactors<T>(this Dense<T> ring, T[] f)
    {
        DenseModulus<T> residues = new(ring.Scalars, f);
        T[] power = ring.X;
        for (int degree = 1; 2 * degree < f.Length; degree++)
        {
            power = residues.Pow(power, ring.Scalars.Field.Size, ring.Budget);
            T[] common = ring.Gcd(f, ring.Subtract(power, ring.X));
            if (common.Length > 1)
            {
                return common;
            }
        }

        return null;
    }

    /// <summary>
    /// An early monic irreducible polynomial over a prime field, with few terms and small coefficients.
    /// </summary>
    public static T[] FirstIrreducible<T>(this Dense<T> ring, int degree)
    {
        // In a large field all of the binomials may be reducible, so the digits stay small for as long as they can.
        const int FirstRadix = 8;
        BigInteger prime = ring.Scalars.Field.Characteristic;
        for (BigInteger radix = BigInteger.Min(prime, FirstRadix); ; radix = BigInteger.Min(prime, 2 * radix))
        {
            BigInteger count = BigInteger.Pow(radix, degree);
            for (BigInteger number = 1; number < count; number++)
            {
                T[] candidate = ring.From([.. Digits(number, radix, degree), 1]);
                if (ring.SmallestFactors(candidate) is null)
                {
                    return candidate;
                }
            }
        }
    }

    private static BigInteger[] Digits(BigInteger number, BigInteger radix, int count)
    {
        var digits = new BigInteger[count];
        for (int i = 0; !number.IsZero; i++)
        {
            number = BigInteger.DivRem(number, radix, out digits[i]);
        }

        return digits;
    }
}
