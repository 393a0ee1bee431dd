namespace Kronecker.Factoring;

/// <summary>
/// Gcds and factors over a finite field, worked out in an extension that has enough points. Results are monic. In
/// several variables they are only likely, and null means that a point was unlucky.
/// </summary>
internal abstract class FiniteAlgebra
{
    /// <summary>The algebra over the least extension of the ring's field that has so many elements.</summary>
    public static FiniteAlgebra For(RingArithmetic ring, BigInteger leastSize, RandomBits random, Budget budget)
    {
        BigInteger prime = ring.Coefficients.Characteristic;
        int ownDegree = (ring.Minimal?.Length ?? 2) - 1;
        int degree = ownDegree;
        while (BigInteger.Pow(prime, degree) < leastSize)
        {
            degree += ownDegree;
        }

        if (degree > 1 && BigInteger.Pow(prime, degree) <= TableScalars.MaxSize)
        {
            var table = TableScalars.Of((int)prime, degree);
            return Inside(ring, new Dense<int>(table, budget), table.Coordinates, random);
        }

        if (degree == 2 && prime <= int.MaxValue)
        {
            Dense<long> quadratic = new(new QuadraticScalars((int)prime), budget);
            return Inside(ring, quadratic, QuadraticScalars.Coordinates, random);
        }

        return prime <= int.MaxValue
            ? Over(ring, new Dense<int>(new WordScalars((int)prime), budget), value => value, degree, random)
            : Over(ring, new Dense<BigInteger>(new BigScalars(prime), budget), value => value, degree, random);
    }

    /// <summary>The degree of the gcd at a random point, which is a bound on that of the gcd.</summary>
    public abstract int? GcdDegree(TermList f, TermList g, Layout layout);

    /// <summary>The gcd's primitive part, if it has this degree. In one variable it is exact.</summary>
    public abstract PolynomialValue? Gcd(TermList f, TermList g, Layout layout, int? degree);

    /// <summary>
    /// The factors of a polynomial that is primitive in the main variable, and prime to its derivative by it. If their
    /// product is right, they are irreducible. In one variable the field must not have been extended.
    /// </summary>
    public abstract PolynomialValue[]? Factor(TermList f, Layout layout);

    /// <summary>Of monic factors at a point, the groups that no factor of f parts. This is exact.</summary>
    public abstract List<int[]>? Group(TermList f, Layout layout, BigInteger[] point, TermList[] pieces);

    /// <summary>The factors that have these images at a point, up to constants.</summary>
    public abstract PolynomialValue[]? Lift(TermList f, Layout layout, BigInteger[] point, TermList[] images);

    private static FiniteAlgebra Over<T>(
        RingArithmetic ring, Dense<T> prime, Func<T, BigInteger> toInteger, int degree, RandomBits random)
    {
        if (degree == 1)
        {
            return Inside(ring, prime, value => [toInteger(value)], random);
        }

        BigInteger[] Coordinates(T[] value) => [.. value.Select(toInteger), .. new BigInteger[degree - value.Length]];
        bool isOwn = degree + 1 == ring.Minimal?.Length;
        T[] minimal = isOwn ? prime.From(ring.Minimal!) : prime.FirstIrreducible(degree);
        Dense<T[]> large = new(new ExtensionScalars<T>(prime.Scalars, minimal), prime.Budget);
        return isOwn
            ? new FiniteAlgebra<T[]>(ring.Order, new Embedding<T[]>(ring, large, prime.X, Coordinates), random)
            : Inside(ring, large, Coordinates, random);
    }

    private static FiniteAlgebra<T> Inside<T>(
        RingArithmetic ring, Dense<T> large, Func<T, BigInteger[]> coordinates, RandomBits random)
    {
        T root = ring.Minimal is { } minimal ? large.Roots(large.From(minimal))[0] : large.Scalars.One;
        return new FiniteAlgebra<T>(ring.Order, new Embedding<T>(ring, large, root, coordinates), random);
    }
}
