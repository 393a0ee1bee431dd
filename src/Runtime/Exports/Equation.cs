namespace Kronecker.Exports;

/// <summary>target = Σ cofactor·generator.</summary>
internal sealed record Equation(
    PolynomialValue Target, (PolynomialValue Cofactor, PolynomialValue Generator)[] Products)
{
    public IEnumerable<PolynomialValue> Values =>
        Products.SelectMany(pair => (PolynomialValue[])[pair.Cofactor, pair.Generator]).Append(Target);

    public int Degree => Products
        .Select(pair => Math.Max(0, pair.Cofactor.Numerator.Degree) + Math.Max(0, pair.Generator.Numerator.Degree))
        .Append(Math.Max(0, Target.Numerator.Degree))
        .Max();
}
