namespace Kronecker.Factoring;

/// <summary>A finite field that Q or a number field maps to.</summary>
/// <param name="Ring">Its polynomials.</param>
/// <param name="Algebra">Their gcds and factors.</param>
/// <param name="Selector">The number that is 1 in this field, and 0 in the others of its prime.</param>
internal sealed record ResidueField(RingArithmetic Ring, FiniteAlgebra Algebra, TermList Selector)
{
    /// <summary>The image of a polynomial; null if it has none, or loses its leading term.</summary>
    public TermList? Reduce(PolynomialValue f)
    {
        if (!Ring.Coefficients.Admits(f.Denominator))
        {
            return null;
        }

        TermList image = Ring.Normalize(f.Numerator, f.Denominator).Numerator;
        Monomial Lead(TermList terms) => terms.Monomial(Ring.Order.LeadingIndex(terms)).WithoutRoot();
        return !image.IsZero && Lead(image).SequenceEqual(Lead(f.Numerator)) ? image : null;
    }

    public TermList[]? Reduce(PolynomialValue[] polynomials)
    {
        TermList[] images = [.. polynomials.Select(Reduce).OfType<TermList>()];
        return images.Length == polynomials.Length ? images : null;
    }
}

/// <summary>A word-size prime, with its residue fields and the ring that is their product.</summary>
internal sealed record Reduction(int Prime, RingArithmetic Ring, ResidueField[] Fields);

/// <summary>The primes by which Q or a number field is reduced, found as they are needed.</summary>
internal sealed class Reductions(RingArithmetic ring, RandomBits random, Budget budget)
{
    /// <summary>
    /// A prime that splits the root's polynomial into lines gives the quickest fields, and is worth a search.
    /// </summary>
    private const int PrimesSearched = 48;

    private readonly List<Reduction> _found = [];
    private int _nextPrime;

    public Reduction this[int index]
    {
        get
        {
            while (_found.Count <= index)
            {
                _found.Add(Next());
            }

            return _found[index];
        }
    }

    private Reduction Next()
    {
        for (int tries = 1; ; tries++)
        {
            int prime = Primes.Word(_nextPrime++);
            var ground = CoefficientRing.PrimeField(prime);
            RingArithmetic whole = new(ground, ring.Order) { Minimal = ring.Minimal };
            if (ring.Minimal is null)
            {
                return new Reduction(prime, whole, [FieldOf(whole, TermList.One)]);
            }

            Dense<int> residues = new(new WordScalars(prime), budget);
            int[] minimal = residues.From(ring.Minimal);
            int[] root = residues.DivRem(residues.X, minimal).Remainder;
            bool splits = residues.PowMod(root, prime, minimal).SequenceEqual(root);
            if (splits || (tries >= PrimesSearched && residues.IsSquareFree(minimal)))
            {
                ResidueField FieldOfFactor(int[] factor)
                {
                    int[] others = residues.DivRem(minimal, factor).Quotient;
                    int[] selector = residues.Multiply(others, residues.InverseMod(others, factor));
                    return FieldOf(new(ground, ring.Order) { Minimal = Widen(factor) }, Roots.Number(Widen(selector)));
                }

                return new Reduction(prime, whole, [.. residues.Factor(minimal).Select(FieldOfFactor)]);
            }
        }
    }

    private static BigInteger[] Widen(int[] f) => Array.ConvertAll(f, c => (BigInteger)c);

    private ResidueField FieldOf(RingArithmetic field, TermList selector) =>
        new(field, FiniteAlgebra.For(field, leastSize: 1, random, budget), selector);
}
