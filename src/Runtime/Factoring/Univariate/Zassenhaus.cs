namespace Kronecker.Factoring;

/// <summary>
/// Factors a primitive squarefree polynomial over Z: factors modulo a prime, lifts, and tries products of the factors.
/// </summary>
internal sealed class Zassenhaus
{
    private const int PrimesTried = 4;
    private const int FirstPrime = 11;

    /// <summary>Precision beyond the bound, which sharpens the trace test.</summary>
    private const int SpareBits = 32;

    private readonly Budget _budget;
    private readonly BigInteger _modulus;
    private readonly Dense<BigInteger> _residues;
    private readonly List<BigInteger[]> _lifted = [];

    private Zassenhaus(BigInteger[] f, int prime, Budget budget)
    {
        // Mignotte: twice the largest coefficient that a factor, scaled to f's lead, can have.
        long bits = f.Length + f.Max(c => c.BitLength()) + Integers.BitLength((ulong)f.Length) + SpareBits;
        Footprint.Check(f.Length * Footprint.OfTerm(bits, variables: 0));
        int exponent = (int)(bits / Math.Log(prime, 2)) + 1;
        _budget = budget;
        _modulus = BigInteger.Pow(prime, exponent);
        _residues = new Dense<BigInteger>(new BigScalars(_modulus), budget);
        Dense<int> field = new(new WordScalars(prime), budget);
        BigInteger[] monic = _residues.Monic(_residues.From(f));
        List<int[]> factors = field.Factor(field.Monic(field.From(f)));
        Lift(monic, factors, field, exponent);
    }

    public static List<BigInteger[]> Factor(BigInteger[] f, Budget budget)
    {
        List<(int Count, int Prime)> counts = [];

        // Bit d stays set while a factor of degree d fits every prime's factorisation.
        BigInteger possible = -1;
        BigInteger onlyTrivial = (BigInteger.One << (f.Length - 1)) + 1;
        for (int prime = FirstPrime; counts.Count < PrimesTried; prime += 2)
        {
            Dense<int> field = new(new WordScalars(prime), budget);
            if (!Primes.IsPrime(prime) || !KeepsDegreeAndIsSquarefree(f, field))
            {
                continue;
            }

            List<int> degrees = FactorDegrees(f, field);
            possible &= degrees.Aggregate(BigInteger.One, (sums, degree) => sums | sums << degree);
            if (possible == onlyTrivial)
            {
                return [f];
            }

            counts.Add((degrees.Count, prime));
        }

        return new Zassenhaus(f, counts.Min().Prime, budget).Recombine(f);
    }

    private static bool KeepsDegreeAndIsSquarefree(BigInteger[] f, Dense<int> field)
    {
        int[] image = field.From(f);
        return image.Length == f.Length && field.Gcd(image, field.Derivative(image)).Length <= 1;
    }

    private static List<int> FactorDegrees(BigInteger[] f, Dense<int> field)
    {
        List<int> degrees = [];
        int[] monic = field.Monic(field.From(f));
        foreach ((int[] product, int degree) in field.ByDegree(monic))
        {
            int count = (product.Length - 1) / degree;
            degrees.AddRange(Enumerable.Repeat(degree, count));
        }

        return degrees;
    }

    private static BigInteger[] Widen(int[] f) => Array.ConvertAll(f, c => (BigInteger)c);

    /// <summary>Hensel's lemma down a tree of products, doubling the precision at each step.</summary>
    private void Lift(BigInteger[] f, List<int[]> factors, Dense<int> field, int exponent)
    {
        if (factors.Count == 1)
        {
            _lifted.Add(f);
            return;
        }

        int half = factors.Count / 2;
        List<int[]> left = factors.GetRange(0, half);
        List<int[]> right = factors.GetRange(half, factors.Count - half);
        int[] leftProduct = left.Aggregate(field.Multiply);
        int[] rightProduct = right.Aggregate(field.Multiply);
        BigInteger[] g = Widen(leftProduct);
        BigInteger[] inverse = Widen(field.InverseMod(rightProduct, leftProduct));
        for (int halvings = Integers.BitLength((ulong)exponent - 1) - 1; halvings >= 0; halvings--)
        {
            // Newton's method on g, and on the inverse of f/g modulo g.
            int precision = ((exponent - 1) >> halvings) + 1;
            BigInteger modulus = BigInteger.Pow(field.Scalars.Field.Size, precision);
            Dense<BigInteger> ring = new(new BigScalars(modulus), _budget);
            (BigInteger[] cofactor, BigInteger[] error) = ring.DivRem(ring.From(f), g);
            BigInteger[] correction = ring.Subtract(ring.From([2]), ring.MultiplyMod(inverse, cofactor, g));
            inverse = ring.MultiplyMod(inverse, correction, g);
            g = ring.Add(g, ring.MultiplyMod(inverse, error, g));
        }

        Lift(g, left, field, exponent);
        Lift(_residues.DivRem(f, g).Quotient, right, field, exponent);
    }

    private List<BigInteger[]> Recombine(BigInteger[] f)
    {
        // A true factor's second coefficient, times f's lead, is tiny beside the modulus. As fractions of that, they
        // add in one word.
        BigInteger lead = f[^1];
        BigInteger largest = f.Length * (BigInteger.Abs(lead) + f.Max(BigInteger.Abs));
        ulong tolerance = AsFraction(largest) + (ulong)f.Length + 1;
        ulong TraceOf(BigInteger[] g) => AsFraction((g[^2] * lead).Mod(_modulus));
        List<(BigInteger[] Factor, ulong Trace)> pieces = _lifted.ConvertAll(g => (g, TraceOf(g)));

        List<BigInteger[]> factors = [];
        Subsets.Peel(pieces, _budget, subset =>
        {
            ulong trace = tolerance;
            foreach ((_, ulong part) in subset)
            {
                trace += part;
            }

            if (trace > 2 * tolerance)
            {
                return false;
            }

            BigInteger[]? factor = Candidate(f, Array.ConvertAll(subset, piece => piece.Factor));
            if (factor is null || IntegerPolynomials.Divide(f, factor, _budget) is not { } cofactor)
            {
                return false;
            }

            factors.Add(factor);
            f = cofactor;
            return true;
        });
        return [.. factors, f];
    }

    /// <summary>The first 64 bits after the point of value/modulus.</summary>
    private ulong AsFraction(BigInteger value) => (ulong)((value << 64) / _modulus);

    /// <summary>The factor that the pieces would make; null if its constant term already rules it out.</summary>
    private BigInteger[]? Candidate(BigInteger[] f, BigInteger[][] pieces)
    {
        BigInteger residue = pieces.Aggregate(f[^1], (product, piece) => product * piece[0] % _modulus);
        BigInteger constant = residue.SymmetricMod(_modulus);
        if (!f[0].IsZero && (constant.IsZero || !constant.Divides(f[0] * f[^1])))
        {
            return null;
        }

        BigInteger[] product = pieces.Aggregate(_residues.From([f[^1]]), _residues.Multiply);
        return IntegerPolynomials.Primitive(Array.ConvertAll(product, c => c.SymmetricMod(_modulus)), _budget);
    }
}
