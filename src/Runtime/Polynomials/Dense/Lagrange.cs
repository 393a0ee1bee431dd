namespace Kronecker.Polynomials;

/// <summary>The polynomials that are 1 at one of some nodes, and 0 at the others.</summary>
internal sealed class Lagrange<T>
{
    private readonly Dense<T> _ring;
    private readonly T[] _nodes;
    private readonly T[] _derivative;

    public Lagrange(Dense<T> ring, T[] nodes)
    {
        _ring = ring;
        _nodes = nodes;
        Vanishing = Product(nodes);
        _derivative = ring.Derivative(Vanishing);
    }

    /// <summary>The monic polynomial whose roots are the nodes.</summary>
    public T[] Vanishing { get; }

    /// <summary>
    /// The polynomial that is 0 at the other nodes, and its value at this one, which is 0 if it is repeated.
    /// </summary>
    public (T[] Polynomial, T Value) Around(int node)
    {
        Scalars<T> scalars = _ring.Scalars;
        _ring.Budget.Spend(4L * _nodes.Length * scalars.Cost);
        var quotient = new T[_nodes.Length];
        T carry = scalars.Zero;
        for (int i = quotient.Length - 1; i >= 0; i--)
        {
            carry = scalars.Add(Vanishing[i + 1], scalars.Multiply(carry, _nodes[node]));
            quotient[i] = carry;
        }

        return (quotient, _ring.Evaluate(_derivative, _nodes[node]));
    }

    private T[] Product(ReadOnlySpan<T> nodes) => nodes.Length switch
    {
        0 => _ring.One,
        1 => [_ring.Scalars.Negate(nodes[0]), _ring.Scalars.One],
        _ => _ring.Multiply(Product(nodes[..(nodes.Length / 2)]), Product(nodes[(nodes.Length / 2)..])),
    };
}
