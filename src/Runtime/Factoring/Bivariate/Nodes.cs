namespace Kronecker.Factoring;

/// <summary>Distinct points, with the tables that take a polynomial to its values there, and back.</summary>
internal sealed class Nodes<T>
{
    private readonly Dense<T> _ring;

    // For each power of x, its coefficient in the polynomial that is 1 at each node.
    private readonly T[][] _inverse;

    /// <summary>The field must have more than <paramref name="count"/> elements.</summary>
    public Nodes(Dense<T> ring, int count, RandomBits random)
    {
        _ring = ring;
        _inverse = ring.Table(count, count);
        Scalars<T> scalars = ring.Scalars;
        T[] nodes;
        do
        {
            ring.Budget.Spend(count);
            nodes = scalars.PowersOf(scalars.RandomUnit(random), count);
        }
        while (nodes.Skip(1).Any(node => scalars.AreEqual(node, scalars.One)));

        Powers = Array.ConvertAll(nodes, node => scalars.PowersOf(node, count + 1));
        Lagrange<T> lagrange = new(ring, nodes);
        for (int node = 0; node < count; node++)
        {
            (T[] polynomial, T value) = lagrange.Around(node);
            T scale = scalars.Inverse(value);
            for (int i = 0; i < count; i++)
            {
                _inverse[i][node] = scalars.Multiply(polynomial[i], scale);
            }
        }
    }

    /// <summary>The powers of each node, up to their number.</summary>
    public T[][] Powers { get; }

    public T[] Evaluate(T[] f) => Apply(Powers, f);

    public T[] Interpolate(T[] values) => _ring.Trim(Apply(_inverse, values));

    private T[] Apply(T[][] matrix, T[] vector)
    {
        _ring.Budget.Spend(matrix.Length * _ring.Scalars.CostOfDot(vector.Length));
        var image = new T[matrix.Length];
        for (int i = 0; i < image.Length; i++)
        {
            image[i] = _ring.Scalars.Dot(vector, matrix[i]);
        }

        return image;
    }
}
