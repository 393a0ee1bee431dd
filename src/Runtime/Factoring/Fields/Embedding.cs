namespace Kronecker.Factoring;

/// <summary>Takes polynomials over a finite field into a field that contains it, and back.</summary>
internal sealed class Embedding<T>
{
    private readonly RingArithmetic _ring;
    private readonly Func<T, BigInteger[]> _coordinates;
    private readonly T[] _rootPowers;

    // In echelon form, the coordinates of each power of the root, followed by the unit vector that names it.
    private readonly Echelon<BigInteger>? _basis;
    private readonly int _degree;

    /// <param name="ring">The polynomials.</param>
    /// <param name="large">The larger field.</param>
    /// <param name="root">The image of the smaller field's root; unused if it has none.</param>
    /// <param name="coordinates">An element's coordinates over the prime field, the first being that of 1.</param>
    public Embedding(RingArithmetic ring, Dense<T> large, T root, Func<T, BigInteger[]> coordinates)
    {
        _ring = ring;
        _coordinates = coordinates;
        Large = large;
        _rootPowers = large.Scalars.PowersOf(root, (ring.Minimal?.Length ?? 2) - 1);
        _degree = coordinates(large.Scalars.One).Length;
        if (_rootPowers.Length > 1)
        {
            _basis = new Echelon<BigInteger>(new BigScalars(ring.Coefficients.Characteristic), large.Budget);
            BigInteger[][] units = Lattice.Scalar(_rootPowers.Length, 1);
            for (int i = 0; i < units.Length; i++)
            {
                _basis.Add([.. coordinates(_rootPowers[i]), .. units[i]]);
            }
        }
    }

    public Dense<T> Large { get; }

    /// <summary>The number of elements of the smaller field.</summary>
    public BigInteger Size => BigInteger.Pow(_ring.Coefficients.Characteristic, _rootPowers.Length);

    public Sparse<T> Up(TermList f)
    {
        Scalars<T> scalars = Large.Scalars;
        Large.Budget.Spend((long)f.Count * (8 + scalars.Cost) + f.Powers.Length);
        if (_ring.Minimal is null)
        {
            Power[][] monomials = Array.ConvertAll(Arrays.Indices(f.Count), term => f.Monomial(term).ToArray());
            return new Sparse<T>(monomials, Array.ConvertAll(f.Coefficients.ToArray(), scalars.From));
        }

        List<(Power[] Monomial, BigInteger[] Powers)> terms = Roots.Coefficients(f, _rootPowers.Length);
        return new Sparse<T>(
            [.. terms.Select(term => term.Monomial)],
            [.. terms.Select(term => scalars.Dot(Array.ConvertAll(term.Powers, scalars.From), _rootPowers))]);
    }

    /// <summary>The coefficients of a polynomial in one variable.</summary>
    public T[] UpDense(TermList f)
    {
        Sparse<T> terms = Up(f);
        T[] dense = Large.Zeros(Univariate.DenseLength(f.DegreeWithoutRoot));
        for (int i = 0; i < terms.Count; i++)
        {
            dense[Monomials.Degree(terms.Monomials[i])] = terms.Coefficients[i];
        }

        return dense;
    }

    /// <summary>The polynomial over the smaller field; null if a coefficient lies outside it.</summary>
    public PolynomialValue? Down(Sparse<T> f)
    {
        TermSum sum = new();
        for (int i = 0; i < f.Count; i++)
        {
            Large.Budget.Spend(16 + _degree);
            if (InPowersOfRoot(f.Coefficients[i]) is not { } powers)
            {
                return null;
            }

            for (int k = 0; k < powers.Length; k++)
            {
                sum.Add(powers[k], k == 0 ? f.Monomials[i] : [.. f.Monomials[i], new Power(Roots.Variable, k)]);
            }
        }

        return _ring.Normalize(sum.Build(_ring.Order), 1);
    }

    private BigInteger[]? InPowersOfRoot(T element)
    {
        BigInteger[] coordinates = _coordinates(element);
        if (_basis is null)
        {
            return Array.FindLastIndex(coordinates, c => !c.IsZero) <= 0 ? [coordinates[0]] : null;
        }

        BigInteger[] rest = _basis.Reduce([.. coordinates, .. new BigInteger[_rootPowers.Length]]);
        return rest.Take(_degree).All(c => c.IsZero) ? [.. rest.Skip(_degree).Select(BigInteger.Negate)] : null;
    }
}
