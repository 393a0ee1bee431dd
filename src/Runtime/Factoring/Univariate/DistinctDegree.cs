namespace Kronecker.Factoring;

/// <summary>
/// Splits a monic square-free polynomial over a finite field by the degrees of its factors, with Kaltofen and Shoup's
/// baby steps and giant steps: those whose degree divides i - j divide x^(q^i) - x^(q^j).
/// </summary>
internal static class DistinctDegree
{
    /// <summary>For each degree, the product of the factors that have it.</summary>
    public static IEnumerable<(T[] Product, int Degree)> ByDegree<T>(this Dense<T> ring, T[] f)
    {
        DenseModulus<T> residues = new(ring.Scalars, f);
        int stride = (int)Math.Ceiling(Math.Sqrt(residues.Degree / 2.0));
        T[][] babies = BabySteps(ring, residues, stride);
        Composer<T>? giantStep = null;
        T[] giant = babies[stride];
        T[] rest = f;
        for (int done = 0; 2 * (done + 1) < rest.Length; done += stride)
        {
            if (3 * rest.Length < 2 * residues.Degree)
            {
                DenseModulus<T> smaller = new(ring.Scalars, rest);
                babies = Array.ConvertAll(babies, baby => smaller.Reduce(baby, ring.Budget));
                giant = smaller.Reduce(giant, ring.Budget);
                residues = smaller;
                giantStep = null;
            }

            if (done > 0)
            {
                int stepsLeft = Math.Max(1, (rest.Length / 2 - done) / stride);
                giantStep ??= new Composer<T>(ring, residues, babies[stride], stepsLeft);
                giant = giantStep.Into(giant);
            }

            // The difference at i has the factors of degree done + 1 + i.
            T[][] differences = [.. babies.Take(stride).Reverse().Select(baby => ring.Subtract(giant, baby))];
            T[] found = ring.Gcd(rest, differences.Aggregate((a, b) => residues.Multiply(a, b, ring.Budget)));
            rest = found.Length > 1 ? ring.DivRem(rest, found).Quotient : rest;
            foreach ((T[] Product, int Degree) part in Separate(ring, found, differences, done + 1))
            {
                yield return part;
            }
        }

        if (rest.Length > 1)
        {
            yield return (rest, rest.Length - 1);
        }
    }

    /// <summary>x^(q^i) for each i up to the count.</summary>
    private static T[][] BabySteps<T>(Dense<T> ring, DenseModulus<T> residues, int count)
    {
        BigInteger size = ring.Scalars.Field.Size;
        var steps = new T[count + 1][];
        steps[0] = residues.Reduce(ring.X);
        steps[1] = residues.Pow(steps[0], size, ring.Budget);
        bool composes = 3 * size.BitLength() / 2 > Composer<T>.ProductsPerUse(residues.Degree, count) && count > 1;
        Composer<T>? frobenius = composes ? new Composer<T>(ring, residues, steps[1], count) : null;
        for (int i = 2; i <= count; i++)
        {
            steps[i] = frobenius?.Into(steps[i - 1]) ?? residues.Pow(steps[i - 1], size, ring.Budget);
        }

        return steps;
    }

    private static IEnumerable<(T[] Product, int Degree)> Separate<T>(
        Dense<T> ring, T[] found, T[][] differences, int firstDegree)
    {
        for (int degree = firstDegree; found.Length > 1; degree++)
        {
            if (found.Length - 1 < 2 * degree)
            {
                yield return (found, found.Length - 1);
                yield break;
            }

            T[] part = ring.Gcd(found, differences[degree - firstDegree]);
            if (part.Length > 1)
            {
                yield return (part, degree);
                found = ring.DivRem(found, part).Quotient;
            }
        }
    }
}
