namespace Kronecker.Factoring;

/// <summary>
/// The monomials that go with one power of the main variable, and their coefficient's values at the powers of a point.
/// Those make a transposed Vandermonde system for each power of the new variable.
/// </summary>
internal sealed class Support<T>
{
    private readonly Dense<T> _ring;
    private readonly Power[][] _monomials;
    private readonly T[] _nodes;
    private readonly Lagrange<T> _lagrange;

    // For each power of the new variable that has been seen, its values so far.
    private readonly SortedDictionary<int, T[]> _values = [];
    private int _recorded;

    private Support(Dense<T> ring, Power[][] monomials, Point<T> ratios)
    {
        _ring = ring;
        _monomials = monomials;
        _nodes = Array.ConvertAll(monomials, monomial => ratios.Times(ring.Scalars.One, monomial));
        _lagrange = new Lagrange<T>(ring, _nodes);
    }

    public int Count => _monomials.Length;

    public bool HasDistinctNodes => Count <= 1 || _ring.IsSquareFree(_lagrange.Vanishing);

    /// <summary>
    /// One for each power up to the degree. Before any other variable is back, nothing has to be assumed.
    /// </summary>
    public static Support<T>[] ByPower(Dense<T> ring, Sparse<T> f, int main, Point<T> ratios, int[] earlier)
    {
        ILookup<int, Power[]> seen = f.Monomials.ToLookup(monomial => Monomials.ExponentOf(monomial, main));
        Power[][] MonomialsAt(int exponent) =>
            earlier.Length == 0 ? [exponent == 0 ? [] : [new Power(main, exponent)]] : [.. seen[exponent]];
        int[] exponents = Arrays.Indices(seen.Max(group => group.Key) + 1);
        return Array.ConvertAll(exponents, exponent => new Support<T>(ring, MonomialsAt(exponent), ratios));
    }

    /// <summary>Takes a column of the image at the next power of the point.</summary>
    public void Record(Plane<T> image, int column, T scale)
    {
        for (int k = 0; k < image.Rows.Length && _recorded <= Count; k++)
        {
            if (_ring.Scalars.IsZero(image.Rows[k][column]))
            {
                continue;
            }

            if (!_values.TryGetValue(k, out T[]? values))
            {
                values = _ring.Zeros(Count + 1);
                _values.Add(k, values);
            }

            values[_recorded] = _ring.Scalars.Multiply(image.Rows[k][column], scale);
        }

        _recorded++;
    }

    /// <summary>
    /// Adds the terms that have the values. Returns false if a spare value shows that there are none.
    /// </summary>
    public bool TrySolve(int variable, List<(Power[] Monomial, T Coefficient)> terms)
    {
        Scalars<T> scalars = _ring.Scalars;
        KeyValuePair<int, T[]>[] systems = [.. _values];
        if (_recorded > Count && !systems.All(system => scalars.IsZero(scalars.Dot(_lagrange.Vanishing, system.Value))))
        {
            return false;
        }

        Power[] buffer = [];
        for (int i = 0; i < Count; i++)
        {
            (T[] weights, T value) = _lagrange.Around(i);
            T scale = scalars.Inverse(scalars.Multiply(value, _nodes[i]));
            _ring.Budget.Spend(systems.Length * scalars.CostOfDot(Count));
            foreach (KeyValuePair<int, T[]> system in systems)
            {
                T coefficient = scalars.Multiply(scalars.Dot(weights, system.Value), scale);
                if (!scalars.IsZero(coefficient))
                {
                    Monomial power = [new Power(variable, system.Key)];
                    terms.Add((Monomials.Multiply(_monomials[i], power, ref buffer).ToArray(), coefficient));
                }
            }
        }

        return true;
    }
}
