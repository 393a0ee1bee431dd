namespace Kronecker.Factoring;

/// <summary>
/// Factors monic square-free polynomials over a finite field: first by the degree of the factors, then at random.
/// </summary>
internal static class CantorZassenhaus
{
    public static List<T[]> Factor<T>(this Dense<T> ring, T[] f) => ring.SplitEach(ring.ByDegree(f));

    /// <summary>The factors of products that have factors of one degree each.</summary>
    public static List<T[]> SplitEach<T>(this Dense<T> ring, IEnumerable<(T[] Product, int Degree)> products)
    {
        List<T[]> factors = [];
        RandomBits random = new();
        Stack<(T[] Product, int Degree)> pending = new(products);
        while (pending.Count > 0)
        {
            (T[] product, int degree) = pending.Pop();
            if (product.Length - 1 == degree)
            {
                factors.Add(product);
                continue;
            }

            T[] part = ring.ProperFactor(product, degree, random);
            pending.Push((part, degree));
            pending.Push((ring.DivRem(product, part).Quotient, degree));
        }

        return factors;
    }

    /// <summary>The distinct roots of a monic polynomial of positive degree.</summary>
    public static List<T> Roots<T>(this Dense<T> ring, T[] f)
    {
        T[] linear = ring.Gcd(f, ring.Subtract(ring.PowMod(ring.X, ring.Scalars.Field.Size, f), ring.X));
        return linear.Length == 1 ? [] : ring.SplitEach([(linear, 1)]).ConvertAll(g => ring.Scalars.Negate(g[0]));
    }

    private static T[] ProperFactor<T>(this Dense<T> ring, T[] f, int degree, RandomBits random)
    {
        DenseModulus<T> residues = new(ring.Scalars, f);
        long productsByPowers = 3L * (degree - 1) * ring.Scalars.Field.Size.BitLength() / 2;
        int compositions = 2 * Integers.BitLength((ulong)degree);
        bool composes = productsByPowers > compositions * Composer<T>.ProductsPerUse(residues.Degree, uses: 2);
        T[]? frobenius = composes ? residues.Pow(ring.X, ring.Scalars.Field.Size, ring.Budget) : null;
        while (true)
        {
            T[] element = ring.Trim([.. f.Skip(1).Select(_ => ring.Scalars.Random(random))]);
            T[] trace = frobenius is null
                ? ring.Trace(element, degree, residues)
                : ring.TraceByDoubling(element, degree, frobenius, residues);
            T[] part = ring.Gcd(f, ring.Halve(trace, residues));
            if (part.Length > 1 && part.Length < f.Length)
            {
                return part;
            }
        }
    }

    /// <summary>The sum of the element's first conjugates, which modulo each factor is a number of the field.</summary>
    private static T[] Trace<T>(this Dense<T> ring, T[] element, int count, DenseModulus<T> residues)
    {
        T[] sum = element;
        for (int i = 1; i < count; i++)
        {
            sum = ring.Add(element, residues.Pow(sum, ring.Scalars.Field.Size, ring.Budget));
        }

        return sum;
    }

    /// <summary>The same by doubling their count at each step, after von zur Gathen and Shoup.</summary>
    private static T[] TraceByDoubling<T>(
        this Dense<T> ring, T[] element, int count, T[] frobenius, DenseModulus<T> residues)
    {
        T[] sum = element;
        T[] jump = frobenius;
        Composer<T>? step = null;
        for (int bit = Integers.BitLength((ulong)count) - 2; bit >= 0; bit--)
        {
            Composer<T> doubling = new(ring, residues, jump, uses: 2);
            sum = ring.Add(sum, doubling.Into(sum));
            jump = bit > 0 ? doubling.Into(jump) : [];
            step ??= doubling;
            if (((count >> bit) & 1) == 1)
            {
                sum = ring.Add(element, step.Into(sum));
                jump = step.Into(jump);
            }
        }

        return sum;
    }

    /// <summary>A function that is zero on half of the field: its quadratic character less 1, or its trace.</summary>
    private static T[] Halve<T>(this Dense<T> ring, T[] element, DenseModulus<T> residues)
    {
        BigInteger size = ring.Scalars.Field.Size;
        if (!size.IsEven)
        {
            return ring.Subtract(residues.Pow(element, size / 2, ring.Budget), ring.One);
        }

        T[] trace = element;
        for (BigInteger rest = size; rest > 2; rest /= 2)
        {
            trace = ring.Add(element, residues.Multiply(trace, trace, ring.Budget));
        }

        return trace;
    }
}
