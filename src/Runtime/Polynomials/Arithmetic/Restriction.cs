namespace Kronecker.Polynomials;

/// <summary>An order of rank k is a free module over Z, so a system over it is one over Z with k times the rows and columns.</summary>
internal sealed class Restriction(PolynomialRing ring, NumberOrder order)
{
    private readonly Fraction[] _basis = Array.ConvertAll(
        order.Basis, row => ring.Arithmetic.Normalize(Roots.Number(row), order.Denominator));

    public PolynomialRing OverZ { get; } = new(CoefficientRing.Z, ring.Symbols, ring.Order);

    public int Rank => order.Rank;

    /// <summary>The question as one over Z; over any other ring it is left as it is.</summary>
    public static (Fraction[][] Generators, Fraction[] Target) Apply(PolynomialRing ring, Fraction[][] generators, Fraction[] target) =>
        ring.Coefficients.Order is { } order && new Restriction(ring, order) is var restriction
            ? (restriction.Span(generators), restriction.Down(target))
            : (generators, target);

    /// <summary>Generators over Z of the same span: each generator times each basis element.</summary>
    public Fraction[][] Span(Fraction[][] generators) =>
        [.. generators.SelectMany(
            generator => _basis.Select(element => Down(ring.Arithmetic.Scale(element, generator, Budget.Unlimited))))];

    /// <summary>The k coordinates of each component.</summary>
    public Fraction[] Down(Fraction[] vector) => [.. vector.SelectMany(Coordinates)];

    public Fraction[] Up(Fraction[] coordinates) => [.. Enumerable.Range(0, coordinates.Length / Rank).Select(component =>
        ring.Arithmetic.Sum(
            [.. _basis.Select((element, i) => ring.Arithmetic.Multiply(element, coordinates[component * Rank + i], Budget.Unlimited))]))];

    private IEnumerable<Fraction> Coordinates(Fraction value)
    {
        TermSum[] sums = Array.ConvertAll(_basis, _ => new TermSum());
        foreach ((Power[] monomial, BigInteger[] powers) in Roots.Coefficients(value.Numerator, Rank))
        {
            BigInteger[] coordinates = order.Coordinates(powers, value.Denominator)!;
            for (int i = 0; i < Rank; i++)
            {
                sums[i].Add(coordinates[i], monomial);
            }
        }

        return sums.Select(sum => (Fraction)sum.Build(ring.Order));
    }
}
