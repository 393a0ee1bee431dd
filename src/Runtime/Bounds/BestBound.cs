namespace Kronecker.Bounds;

/// <summary>The smallest a-priori bound on the cofactors' degree that applies to one question.</summary>
internal static class BestBound
{
    public static Bound For(PolynomialRing over, Fraction[][] all, Fraction[] target)
    {
        CoefficientRing ring = over.Coefficients;
        Fraction[][] generators = Array.FindAll(all, generator => !generator.IsZero());
        if (generators.Length == 0 || target.IsZero())
        {
            return new Bound(0, "a trivial question");
        }

        // No general theorem does better than these.
        int excess = Math.Max(0, target.Degree() - generators.Min(Vectors.Degree));
        return Array.TrueForAll(generators, IsHomogeneous) ? new Bound(excess, "homogeneous generators")
            : generators.Length == 1 && ring.IsDomain ? new Bound(excess, "one generator over a domain")
            : General(ring, Restriction.Apply(over, generators, target)).Min()!;
    }

    /// <summary>The bound that the paper's construction keeps to: γ, or β over a field.</summary>
    public static Bound OfConstruction(PolynomialRing over, Fraction[][] generators, Fraction[] target) =>
        General(over.Coefficients, (generators, target)).First();

    private static IEnumerable<Bound> General(CoefficientRing ring, (Fraction[][] Generators, Fraction[] Target) question)
    {
        TermList[][] system = [.. question.Generators.Select(Vectors.Numerators), question.Target.Numerators()];
        bool isUnit = system[^1] is [var only] && only.Equals(TermList.One);
        int variables = Occurrence.Variables(system).Length, equations = system[0].Length;
        int degree = system.SelectMany(vector => vector).Select(entry => entry.Degree).Append(0).Max();
        if (ring.IsField)
        {
            yield return DegreeBounds.Hermann(variables, degree, equations);
            if (isUnit)
            {
                yield return DegreeBounds.Kollar(variables, degree);
            }

            if (isUnit && degree <= 2)
            {
                yield return DegreeBounds.Sombra(variables);
            }

            yield break;
        }

        // Modulo n, the system is one over Z with the columns n·e_i added.
        BigInteger largest = system.SelectMany(vector => vector)
            .Aggregate(ring.Characteristic, (most, entry) => BigInteger.Max(most, entry.Height()));
        yield return DegreeBounds.Gamma(variables, degree, largest, equations);
        if (isUnit)
        {
            yield return DegreeBounds.Bezout(variables, degree, largest);
        }
    }

    private static bool IsHomogeneous(Fraction[] vector)
    {
        int degree = vector.Degree();
        return Array.TrueForAll(
            vector,
            entry => Enumerable.Range(0, entry.Numerator.Count).All(i => entry.Numerator.Monomial(i).WithoutRoot().Degree() == degree));
    }
}
