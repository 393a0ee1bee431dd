namespace Kronecker.Bounds;

/// <summary>The smallest a-priori bound on the cofactors' degree that applies to one question.</summary>
internal static class BestBound
{
    public static Bound For(PolynomialRing over, VectorList all, VectorValue target)
    {
        CoefficientRing ring = over.Coefficients;
        VectorList generators = [.. all.Where(generator => !generator.IsZero)];
        if (generators.Count == 0 || target.IsZero)
        {
            return new Bound(0, "a trivial question");
        }

        // No general theorem does better than these.
        int excess = Math.Max(0, target.Degree - generators.Min(generator => generator.Degree));
        if (generators.All(generator => generator.IsHomogeneous))
        {
            return new Bound(excess, "homogeneous generators");
        }

        if (generators.Count == 1 && ring.IsDomain)
        {
            return new Bound(excess, "one generator over a domain");
        }

        return General(ring, Restriction.Apply(over, generators, target)).Min()!;
    }

    /// <summary>The bound that the paper's construction keeps to: γ, or β over a field.</summary>
    public static Bound OfConstruction(PolynomialRing over, VectorList generators, VectorValue target) =>
        General(over.Coefficients, (generators, target)).First();

    private static IEnumerable<Bound> General(
        CoefficientRing ring, (VectorList Generators, VectorValue Target) question)
    {
        VectorValue target = question.Target.Cleared();
        VectorList system = [.. question.Generators.Map(generator => generator.Cleared()), target];
        TermList[] entries = [.. system.SelectMany(vector => vector).Select(entry => entry.Numerator)];
        bool isUnit = target.Count == 1 && target[0].Numerator.Equals(TermList.One);
        int variables = system.Variables().Length;
        int equations = system[0].Count;
        int degree = entries.Select(entry => entry.Degree).Append(0).Max();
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
        BigInteger largest = entries
            .Aggregate(ring.Characteristic, (most, entry) => BigInteger.Max(most, entry.Height()));
        yield return DegreeBounds.Gamma(variables, degree, largest, equations);
        if (isUnit)
        {
            yield return DegreeBounds.Bezout(variables, degree, largest);
        }
    }
}
