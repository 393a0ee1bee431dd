namespace Kronecker.Factoring;

/// <summary>
/// Hensel's lemma in two variables: lifts the monic factors at y = 0 to power series in y, one power at a time. The
/// products are kept as values at nodes, which makes the work cubic (Monagan and Paluck, 2022).
/// </summary>
internal sealed class PlaneLift<T>
{
    private readonly Dense<T> _ring;
    private readonly Scalars<T> _scalars;
    private readonly Nodes<T> _nodes;
    private readonly Plane<T> _f;
    private readonly T[] _lead;
    private readonly int _precision;

    // By piece, then node: the series of the piece, last term first, and that of the lead times all earlier pieces.
    private readonly T[][][] _reversed;
    private readonly T[][][] _products;

    private PlaneLift(Dense<T> ring, Nodes<T> nodes, Plane<T> f, T[][] pieces, int precision)
    {
        int count = nodes.Powers.Length;
        Footprint.Check(2.0 * (pieces.Length + 1) * count * precision * ring.Scalars.Bytes);
        _ring = ring;
        _scalars = ring.Scalars;
        _nodes = nodes;
        _f = f;
        _lead = f.Lead;
        _precision = precision;
        _reversed = Array.ConvertAll(pieces, _ => ring.Table(count, precision));
        _products = Array.ConvertAll(Arrays.Indices(pieces.Length + 1), _ => ring.Table(count, precision));
        Array.ForEach(_products[0], series => _lead.CopyTo(series, 0));
        Series = Array.ConvertAll(pieces, piece => new Plane<T>(ring, ring.Table(precision, piece.Length)));
    }

    /// <summary>The monic factors of f over the power series.</summary>
    public Plane<T>[] Series { get; }

    /// <summary>The lift; null unless the pieces are prime to each other, and multiply to f at y = 0.</summary>
    public static PlaneLift<T>? Of(Dense<T> ring, Nodes<T> nodes, Plane<T> f, T[][] pieces, int precision)
    {
        T[] image = f.Rows[0];
        if (ring.Scalars.IsZero(image[^1])
            || ring.Subtract(image, pieces.Aggregate(ring.Trim([image[^1]]), ring.Multiply)).Length > 0)
        {
            return null;
        }

        T[]? InverseOfOthers(T[] piece) => ring.TryInverseMod(ring.DivRem(image, piece).Quotient, piece);
        T[]?[] inverses = Array.ConvertAll(pieces, InverseOfOthers);
        if (Array.Exists(inverses, inverse => inverse is null))
        {
            return null;
        }

        PlaneLift<T> lift = new(ring, nodes, f, pieces, precision);
        lift.Run(pieces, inverses!);
        return lift;
    }

    /// <summary>
    /// The primitive polynomials that the series are, up to units; null unless their product divides f.
    /// </summary>
    public Plane<T>[]? Factors()
    {
        var factors = new Plane<T>[Series.Length];
        T[] unusedLead = _lead;
        int unusedDegree = _f.Rows.Length - 1;
        for (int i = 0; i < factors.Length; i++)
        {
            T[] Scaled(T[] column) => _ring.Trim(_scalars.Convolve(_lead, column, _f.Rows.Length, _ring.Budget));
            factors[i] = Plane<T>.PrimitiveOf(_ring, Array.ConvertAll(Series[i].Columns(), Scaled));
            (unusedLead, T[] remainder) = _ring.DivRem(unusedLead, factors[i].Lead);
            unusedDegree -= factors[i].Rows.Length - 1;
            if (remainder.Length > 0 || unusedLead.Length - 1 > unusedDegree)
            {
                return null;
            }
        }

        // The product agrees with f beyond its degree in y, and has no higher degree, so it is f.
        return factors;
    }

    private void Run(T[][] pieces, T[][] inverses)
    {
        DenseModulus<T>[] moduli = Array.ConvertAll(pieces, piece => new DenseModulus<T>(_scalars, piece));
        T[][] inner = _ring.Table(pieces.Length, _nodes.Powers.Length);
        Enter(0, pieces, inner);
        for (int k = 1; k < _precision; k++)
        {
            T[] error = _nodes.Interpolate(Error(k, inner));
            T[] Share(int i) => moduli[i].Multiply(moduli[i].Reduce(error, _ring.Budget), inverses[i], _ring.Budget);
            Enter(k, Array.ConvertAll(Arrays.Indices(pieces.Length), Share), inner);
        }
    }

    /// <summary>
    /// At each node, what the product lacks in the power k of y. It keeps the inner part of each product's coefficient,
    /// which has no new term in it.
    /// </summary>
    private T[] Error(int k, T[][] inner)
    {
        T[] error = _nodes.Evaluate(k < _f.Rows.Length ? _f.Rows[k] : []);
        _ring.Budget.Spend(error.Length * inner.Length * _scalars.CostOfDot(k + 4));
        for (int node = 0; node < error.Length; node++)
        {
            T sum = _products[0][node][k];
            for (int i = 0; i < inner.Length; i++)
            {
                T[] piece = _reversed[i][node];
                inner[i][node] = _scalars.Dot(_products[i][node].AsSpan(1, k - 1), piece.AsSpan(_precision - k));
                sum = _scalars.Add(inner[i][node], _scalars.Multiply(sum, piece[^1]));
            }

            error[node] = _scalars.Subtract(error[node], sum);
        }

        return error;
    }

    /// <summary>Takes the coefficient of the power k of y in each piece.</summary>
    private void Enter(int k, T[][] coefficients, T[][] inner)
    {
        for (int i = 0; i < coefficients.Length; i++)
        {
            coefficients[i].CopyTo(Series[i].Rows[k], 0);
            T[] values = _nodes.Evaluate(coefficients[i]);
            for (int node = 0; node < values.Length; node++)
            {
                T[] earlier = _products[i][node];
                T[] piece = _reversed[i][node];
                T known = _scalars.Add(inner[i][node], _scalars.Multiply(earlier[k], piece[^1]));
                piece[_precision - 1 - k] = values[node];
                _products[i + 1][node][k] = _scalars.Add(known, _scalars.Multiply(earlier[0], values[node]));
            }
        }
    }
}
