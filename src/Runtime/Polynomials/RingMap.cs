namespace Kronecker.Polynomials;

/// <summary>
/// The natural maps between polynomial rings: variables go by name, and coefficients by reduction, inclusion or lifting to Z.
/// </summary>
internal static class RingMap
{
    public static PolynomialValue Apply(PolynomialRing source, PolynomialValue value, PolynomialRing target)
    {
        if (source.Equals(target))
        {
            return value;
        }

        (BigInteger from, BigInteger to) = (source.Coefficients.Characteristic, target.Coefficients.Characteristic);
        if (!from.IsZero && target.Coefficients.Kind != CoefficientKind.Integers && (to.IsZero || !to.Divides(from)))
        {
            throw new InvalidCastException(
                $"There is no map from {source.Coefficients} to {target.Coefficients}. Lift to Z first, if that is what you mean.");
        }

        if (value.Numerator.HasRoot() && target.Coefficients.Order?.SameField(source.Coefficients.Order!) == false)
        {
            throw new InvalidCastException($"There is no map from {source.Coefficients} to {target.Coefficients}.");
        }

        TermSum renamed = new();
        for (int i = 0; i < value.Numerator.Count; i++)
        {
            Power[] powers = Array.ConvertAll(
                value.Numerator.Monomial(i).ToArray(), power => target.Symbols.TryFind(source.Symbols[power.Variable], out int index)
                ? power with { Variable = index }
                : throw new InvalidCastException($"{target} has no variable '{source.Symbols[power.Variable]}'."));
            Array.Sort(powers, static (a, b) => a.Variable - b.Variable);
            renamed.Add(value.Numerator.Coefficient(i), powers);
        }

        return (to.IsZero || target.Coefficients.Admits(value.Denominator))
            && target.Arithmetic.Normalize(renamed.Build(target.Order), value.Denominator) is var image && target.Arithmetic.Contains(image)
                ? image
                : throw new InvalidCastException(
                    $"The denominator {value.Denominator.ToInvariant()} has no inverse in {target.Coefficients}.");
    }
}
