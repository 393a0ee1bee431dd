namespace Kronecker.Factoring;

/// <summary>Factors a primitive squarefree polynomial over Z: factors modulo a prime, lifts, and tries products of the factors.</summary>
internal sealed class Zassenhaus
{
    private const int PrimesTried = 4;

    private readonly Budget _budget;
    private readonly BigInteger _modulus;
    private readonly Dense<BigInteger> _residues;
    private readonly List<BigInteger[]> _lifted = [];

    private Zassenhaus(BigInteger[] f, int prime, Budget budget)
    {
        // Mignotte: twice the largest coefficient that a factor, scaled to f's lead, can have. The spare bits sharpen the trace test.
        long bits = f.Length + f.Max(c => c.BitLength()) + Integers.BitLength((ulong)f.Length) + 32;
        Footprint.Check(f.Length * Footprint.OfTerm(bits, variables: 0));
        int exponent = (int)(bits / Math.Log(prime, 2)) + 1;
        (_budget, _modulus) = (budget, BigInteger.Pow(prime, exponent));
        _residues = new Dense<BigInteger>(new BigScalars(_modulus), budget);
        Dense<int> field = new(new WordScalars(prime), budget);
        Lift(_residues.Monic(_residues.From(f)), field.Factor(field.Monic(field.From(f))), field, exponent);
    }

    public static List<BigInteger[]> Factor(BigInteger[] f, Budget budget)
    {
        List<(int Count, int Prime)> counts = [];

        // Bit d stays set while a factor of degree d fits every prime's factorisation.
        BigInteger possible = -1;
        for (int prime = 11; counts.Count < PrimesTried; prime += 2)
        {
            Dense<int> field = new(new WordScalars(prime), budget);
            if (!Primes.IsPrime(prime)
                || field.From(f) is var image && (image.Length < f.Length || field.Gcd(image, field.Derivative(image)).Length > 1))
            {
                continue;
            }

            int[] degrees = [.. field.ByDegree(field.Monic(field.From(f)))
                .SelectMany(part => Enumerable.Repeat(part.Degree, (part.Product.Length - 1) / part.Degree))];
            possible &= degrees.Aggregate(BigInteger.One, (sums, degree) => sums | sums << degree);
            if (possible == (BigInteger.One << (f.Length - 1)) + 1)
            {
                return [f];
            }

            counts.Add((degrees.Length, prime));
        }

        return new Zassenhaus(f, counts.Min().Prime, budget).Recombine(f);
    }

    /// <summary>Hensel's lemma down a tree of products, doubling the precision at each step.</summary>
    private void Lift(BigInteger[] f, List<int[]> factors, Dense<int> field, int exponent)
    {
        if (factors.Count == 1)
        {
            _lifted.Add(f);
            return;
        }

        (List<int[]> left, List<int[]> right) =
            (factors.GetRange(0, factors.Count / 2), factors.GetRange(factors.Count / 2, (factors.Count + 1) / 2));
        int[] first = left.Aggregate(field.Multiply);
        BigInteger[] g = Array.ConvertAll(first, c => (BigInteger)c);
        BigInteger[] inverse = Array.ConvertAll(field.InverseMod(right.Aggregate(field.Multiply), first), c => (BigInteger)c);
        for (int halvings = Integers.BitLength((ulong)exponent - 1) - 1; halvings >= 0; halvings--)
        {
            // Newton's method on g, and on the inverse of f/g modulo g.
            Dense<BigInteger> ring = new(
                new BigScalars(BigInteger.Pow(field.Scalars.Field.Size, ((exponent - 1) >> halvings) + 1)), _budget);
            (BigInteger[] cofactor, BigInteger[] error) = ring.DivRem(ring.From(f), g);
            inverse = ring.MultiplyMod(inverse, ring.Subtract(ring.From([2]), ring.MultiplyMod(inverse, cofactor, g)), g);
            g = ring.Add(g, ring.MultiplyMod(inverse, error, g));
        }

        Lift(g, left, field, exponent);
        Lift(_residues.DivRem(f, g).Quotient, right, field, exponent);
    }

    private List<BigInteger[]> Recombine(BigInteger[] f)
    {
        // A true factor's second coefficient, times f's lead, is tiny beside the modulus. As fractions of that, they add in one word.
        BigInteger lead = f[^1], largest = f.Length * (BigInteger.Abs(lead) + f.Max(BigInteger.Abs));
        ulong tolerance = (ulong)((largest << 64) / _modulus) + (ulong)f.Length + 1;
        List<(BigInteger[] Factor, ulong Trace)> pieces = _lifted.ConvertAll(
            g => (g, (ulong)(((g[^2] * lead).Mod(_modulus) << 64) / _modulus)));

        List<BigInteger[]> factors = [];
        Subsets.Peel(pieces, _budget, subset =>
        {
            ulong trace = tolerance;
            foreach ((_, ulong part) in subset)
            {
                trace += part;
            }

            if (trace > 2 * tolerance || Candidate(f, Array.ConvertAll(subset, piece => piece.Factor)) is not { } factor
                || IntegerPolynomials.Divide(f, factor, _budget) is not { } cofactor)
            {
                return false;
            }

            factors.Add(factor);
            f = cofactor;
            return true;
        });
        return [.. factors, f];
    }

    private BigInteger[]? Candidate(BigInteger[] f, BigInteger[][] pieces)
    {
        BigInteger constant = pieces.Aggregate(f[^1], (product, piece) => product * piece[0] % _modulus).SymmetricMod(_modulus);
        if (!f[0].IsZero && (constant.IsZero || !constant.Divides(f[0] * f[^1])))
        {
            return null;
        }

        BigInteger[] product = pieces.Aggregate(_residues.From([f[^1]]), _residues.Multiply);
        return IntegerPolynomials.Primitive(Array.ConvertAll(product, c => c.SymmetricMod(_modulus)), _budget);
    }
}
