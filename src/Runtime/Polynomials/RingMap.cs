namespace Kronecker.Polynomials;

/// <summary>
/// The natural maps between polynomial rings: variables go by name, and coefficients by reduction, inclusion or lifting
/// to Z. All but the lift are homomorphisms on the polynomials that have an image.
/// </summary>
internal static class RingMap
{
    public static PolynomialValue Apply(PolynomialRing source, PolynomialValue value, PolynomialRing target)
    {
        if (source.Equals(target))
        {
            return value;
        }

        CheckCharacteristics(source.Coefficients, target.Coefficients);
        if (value.Numerator.HasRoot())
        {
            CheckRoot(source.Coefficients, target);
        }

        TermList renamed = Rename(source, value.Numerator, target);

        // In characteristic 0 the denominator may yet cancel, or belong to an algebraic integer.
        if (target.Coefficients.Characteristic.IsZero || target.Coefficients.Admits(value.Denominator))
        {
            PolynomialValue image = target.Arithmetic.Normalize(renamed, value.Denominator);
            if (target.Arithmetic.Contains(image))
            {
                return image;
            }
        }

        throw new InvalidCastException(
            $"The denominator {value.Denominator.ToInvariant()} has no inverse in {target.Coefficients}.");
    }

    private static void CheckCharacteristics(CoefficientRing source, CoefficientRing target)
    {
        bool reduces = !target.Characteristic.IsZero && target.Characteristic.Divides(source.Characteristic);
        if (!source.Characteristic.IsZero && !reduces && target.Kind != CoefficientKind.Integers)
        {
            throw new InvalidCastException(
                $"There is no map from {source} to {target}. Lift to Z first, if that is what you mean.");
        }
    }

    /// <summary>A variable may go to a root of its name. A root obeys an equation, so it goes only to itself.</summary>
    private static void CheckRoot(CoefficientRing source, PolynomialRing target)
    {
        NumberOrder order = source.Order!;
        if (target.Coefficients.Order is { } other && HasSameRoot(order, other, target.Coefficients.Characteristic))
        {
            return;
        }

        string reason = target.Variables.Contains(order.RootName)
            ? $"'{order.RootName}' is a root in the first, and a free variable in {target}"
            : $"the second has no root '{order.RootName}' of the same polynomial";
        throw new InvalidCastException($"There is no map from {source} to {target.Coefficients}: {reason}.");
    }

    private static bool HasSameRoot(NumberOrder source, NumberOrder target, BigInteger characteristic)
    {
        IEnumerable<BigInteger> image =
            source.Minimal.Select(c => characteristic.IsZero ? c : c.SymmetricMod(characteristic));
        return source.RootName == target.RootName && image.SequenceEqual(target.Minimal);
    }

    private static TermList Rename(PolynomialRing source, TermList terms, PolynomialRing target)
    {
        Power Image(Power power)
        {
            string name = source.Symbols[power.Variable];
            if (!target.Symbols.TryFind(name, out int index))
            {
                throw new InvalidCastException($"{target} has no variable '{name}'.");
            }

            return power with { Variable = index };
        }

        TermSum renamed = new();
        for (int i = 0; i < terms.Count; i++)
        {
            Power[] powers = Array.ConvertAll(terms.Monomial(i).ToArray(), Image);
            Array.Sort(powers, static (a, b) => a.Variable - b.Variable);
            renamed.Add(terms.Coefficient(i), powers);
        }

        return renamed.Build(target.Order);
    }
}
