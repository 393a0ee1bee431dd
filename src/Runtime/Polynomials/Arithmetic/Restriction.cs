namespace Kronecker.Polynomials;

/// <summary>
/// An order of rank k is a free module over Z, and an extension field one over Q or GF(p). So a system over it is one
/// over that ground ring with k times the rows and columns.
/// </summary>
internal sealed class Restriction(PolynomialRing ring, NumberOrder order)
{
    private readonly PolynomialValue[] _basis = Array.ConvertAll(
        order.Basis, row => ring.Arithmetic.Normalize(Roots.Number(row), order.Denominator));

    public PolynomialRing Ground { get; } = new(ring.Coefficients.Ground, ring.Symbols, ring.Order);

    public int Rank => order.Rank;

    /// <summary>The question over the ground ring; where there is no root it is left as it is.</summary>
    public static (VectorList Generators, VectorValue Target) Apply(
        PolynomialRing ring, VectorList generators, VectorValue target)
    {
        if (ring.Coefficients.Order is not { } order)
        {
            return (generators, target);
        }

        Restriction restriction = new(ring, order);
        return (restriction.Span(generators), restriction.Down(target));
    }

    /// <summary>Generators over the ground ring of the same span: each generator times each basis element.</summary>
    public VectorList Span(VectorList generators)
    {
        List<VectorValue> multiples = [];
        foreach (VectorValue generator in generators)
        {
            foreach (PolynomialValue element in _basis)
            {
                VectorValue multiple = ring.Arithmetic.Scale(element, generator, Budget.Unlimited);
                multiples.Add(Down(multiple));
            }
        }

        return [.. multiples];
    }

    /// <summary>The k coordinates of each component.</summary>
    public VectorValue Down(VectorValue vector) => [.. vector.SelectMany(Coordinates)];

    public VectorValue Up(VectorValue coordinates)
    {
        var components = new PolynomialValue[coordinates.Count / Rank];
        var products = new PolynomialValue[Rank];
        for (int component = 0; component < components.Length; component++)
        {
            for (int i = 0; i < Rank; i++)
            {
                products[i] = ring.Arithmetic.Multiply(_basis[i], coordinates[component * Rank + i], Budget.Unlimited);
            }

            components[component] = ring.Arithmetic.Sum(products);
        }

        return new VectorValue(components);
    }

    private IEnumerable<PolynomialValue> Coordinates(PolynomialValue value)
    {
        bool isField = ring.Coefficients.IsField;
        TermSum[] sums = Array.ConvertAll(_basis, _ => new TermSum());
        foreach ((Power[] monomial, BigInteger[] powers) in Roots.Coefficients(value.Numerator, Rank))
        {
            BigInteger[] coordinates = isField ? powers : order.Coordinates(powers, value.Denominator)!;
            for (int i = 0; i < Rank; i++)
            {
                sums[i].Add(coordinates[i], monomial);
            }
        }

        BigInteger denominator = isField ? value.Denominator : BigInteger.One;
        return sums.Select(sum => Ground.Arithmetic.Normalize(sum.Build(ring.Order), denominator));
    }
}
