namespace Kronecker.Factoring;

/// <summary>
/// Factors monic squarefree polynomials over a finite field: first by the degree of the factors, then at random.
/// </summary>
internal static class CantorZassenhaus
{
    public static List<T[]> Factor<T>(this Dense<T> ring, T[] f)
    {
        List<T[]> factors = [];
        RandomBits random = new();
        foreach ((T[] product, int degree) in ring.ByDegree(f))
        {
            ring.SplitEqualDegree(product, degree, random, factors);
        }

        return factors;
    }

    /// <summary>For each degree, the product of the factors that have it: they divide x^(q^degree) - x.</summary>
    public static IEnumerable<(T[] Product, int Degree)> ByDegree<T>(this Dense<T> ring, T[] f)
    {
        // Raising to the power q is linear, so one table of x^(q·i) serves every degree.
        T[] frobenius = ring.PowMod(ring.X, ring.Scalars.Field.Size, f);
        List<T[]> table = [ring.One];
        long entries = 0;
        while (table.Count < f.Length - 1)
        {
            table.Add(ring.MultiplyMod(table[^1], frobenius, f));
            entries += table[^1].Length;
            Footprint.Check(entries * ring.Scalars.Bytes);
        }

        T[] power = ring.X;
        T[] rest = f;
        for (int degree = 1; 2 * degree < rest.Length; degree++)
        {
            power = ring.Combine(power, table);
            T[] product = ring.Gcd(rest, ring.Subtract(power, ring.X));
            if (product.Length > 1)
            {
                yield return (product, degree);
                rest = ring.DivRem(rest, product).Quotient;
            }
        }

        if (rest.Length > 1)
        {
            yield return (rest, rest.Length - 1);
        }
    }

    private static void SplitEqualDegree<T>(this Dense<T> ring, T[] f, int degree, RandomBits random, List<T[]> factors)
    {
        while (f.Length - 1 > degree)
        {
            T[] element = ring.Trim([.. f.Skip(1).Select(_ => ring.Scalars.Random(random))]);
            BigInteger fieldSize = BigInteger.Pow(ring.Scalars.Field.Size, degree);
            T[] part = ring.Gcd(f, ring.Halve(element, fieldSize, f));
            if (part.Length > 1 && part.Length < f.Length)
            {
                ring.SplitEqualDegree(part, degree, random, factors);
                f = ring.DivRem(f, part).Quotient;
            }
        }

        factors.Add(f);
    }

    /// <summary>
    /// A function of the element that is zero on half of a field of this size: its quadratic character less 1, or its
    /// trace.
    /// </summary>
    private static T[] Halve<T>(this Dense<T> ring, T[] element, BigInteger size, T[] modulus)
    {
        if (!size.IsEven)
        {
            return ring.Subtract(ring.PowMod(element, size / 2, modulus), ring.One);
        }

        T[] trace = element;
        for (BigInteger rest = size; rest > 2; rest /= 2)
        {
            trace = ring.Add(element, ring.MultiplyMod(trace, trace, modulus));
        }

        return trace;
    }
}
