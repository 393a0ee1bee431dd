namespace Kronecker.Factoring;

/// <summary>
/// Factors a primitive square-free polynomial over Z: factors it modulo a prime, lifts those pieces, and has a
/// <see cref="Knapsack"/> find which of them belong together.
/// </summary>
internal static class IntegerFactors
{
    private const int PrimesTried = 4;
    private const int FirstPrime = 11;

    /// <summary>With so few pieces, another prime costs more than it could save.</summary>
    private const int FewPieces = 2;

    /// <summary>The first precision beyond the coefficients, which is enough for most polynomials.</summary>
    private const int SpareBits = 48;

    public static List<BigInteger[]> Factor(BigInteger[] f, Budget budget)
    {
        if (f.Length <= 2)
        {
            return [f];
        }

        if (f[0].IsZero)
        {
            return [[0, 1], .. Factor([.. f.Skip(1)], budget)];
        }

        if (Cyclotomics.FactorsOf(f, budget) is { } known)
        {
            return known;
        }

        if (PiecesModuloPrime(f, budget) is not ({ } field, { } pieces))
        {
            return [f];
        }

        Knapsack knapsack = new(f, pieces.Count, budget);
        for (long bits = f.Max(c => c.BitLength()) + pieces.Count + SpareBits; ; bits *= 2)
        {
            HenselTree lifted = new(f, pieces, field, bits);
            foreach (List<int[]> groups in knapsack.Partitions(lifted))
            {
                if (TryFactors(f, groups, lifted, budget) is { } factors)
                {
                    return factors;
                }
            }
        }
    }

    /// <summary>
    /// The factors modulo the best of a few primes; nulls if their degrees show that f is irreducible.
    /// </summary>
    private static (Dense<int>? Field, List<int[]>? Pieces) PiecesModuloPrime(BigInteger[] f, Budget budget)
    {
        List<(int Count, Dense<int> Field, (int[] Product, int Degree)[] Products)> tried = [];

        // Bit d stays set while a factor of degree d fits every prime's factorisation.
        BigInteger possible = -1;
        BigInteger onlyTrivial = (BigInteger.One << (f.Length - 1)) + 1;
        bool IsEnough() => tried.Count == PrimesTried || tried.Exists(one => one.Count <= FewPieces);
        for (int prime = FirstPrime; !IsEnough(); prime += 2)
        {
            Dense<int> field = new(new WordScalars(prime), budget);
            int[] image = Primes.IsPrime(prime) ? field.From(f) : [];
            if (image.Length < f.Length || !field.IsSquareFree(image))
            {
                continue;
            }

            (int[] Product, int Degree)[] products = [.. field.ByDegree(field.Monic(image))];
            int[] degrees = [.. products.SelectMany(
                part => Enumerable.Repeat(part.Degree, (part.Product.Length - 1) / part.Degree))];
            possible &= degrees.Aggregate(BigInteger.One, (sums, degree) => sums | sums << degree);
            if (possible == onlyTrivial)
            {
                return default;
            }

            tried.Add((degrees.Length, field, products));
        }

        (_, Dense<int> best, (int[], int)[] ofBest) = tried.OrderBy(one => one.Count).First();
        return (best, best.SplitEach(ofBest));
    }

    /// <summary>The factors that the groups of pieces make; null unless each makes one.</summary>
    private static List<BigInteger[]>? TryFactors(BigInteger[] f, List<int[]> groups, HenselTree lifted, Budget budget)
    {
        // The largest is what is left, and may need more precision than there is.
        List<BigInteger[]> factors = [];
        IEnumerable<BigInteger[][]> bySize = groups
            .Select(group => Array.ConvertAll(group, piece => lifted.Factors[piece]))
            .OrderBy(pieces => pieces.Sum(piece => piece.Length - 1));
        foreach (BigInteger[][] pieces in bySize.Take(groups.Count - 1))
        {
            BigInteger[]? factor = Candidate(f, pieces, lifted, budget);
            if (factor is null || IntegerPolynomials.Divide(f, factor, budget) is not { } cofactor)
            {
                return null;
            }

            factors.Add(factor);
            f = cofactor;
        }

        return [.. factors, f];
    }

    /// <summary>The factor that the pieces would make; null if its constant term already rules it out.</summary>
    private static BigInteger[]? Candidate(BigInteger[] f, BigInteger[][] pieces, HenselTree lifted, Budget budget)
    {
        BigInteger modulus = lifted.Modulus;
        BigInteger residue = pieces.Aggregate(f[^1], (product, piece) => product * piece[0] % modulus);
        BigInteger constant = residue.SymmetricMod(modulus);
        if (constant.IsZero || !constant.Divides(f[0] * f[^1]))
        {
            return null;
        }

        BigInteger[] product = pieces.Aggregate(lifted.Residues.From([f[^1]]), lifted.Residues.Multiply);
        return IntegerPolynomials.Primitive(Array.ConvertAll(product, c => c.SymmetricMod(modulus)), budget);
    }
}
