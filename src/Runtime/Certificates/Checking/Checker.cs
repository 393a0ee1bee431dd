namespace Kronecker.Certificates;

/// <summary>
/// Checks certificates. With the polynomial arithmetic below it, this folder is all that an answer asks you to trust.
/// </summary>
internal static class Checker
{
    private static readonly int[] TrialPrimes = [2_000_000_011, 2_000_000_033, 2_000_000_063];

    /// <summary>What is wrong with the proof; null if nothing is.</summary>
    public static string? FindFlaw(Claim claim, Budget budget) => claim switch
    {
        { Obstruction: { } obstruction } => FlawInObstruction(claim, obstruction, budget),
        { Derivation: { } derivation } => DerivationChecker.FindFlaw(claim, derivation, budget),
        _ => FlawInCofactors(claim, budget),
    };

    private static string? FlawInCofactors(Claim claim, Budget budget)
    {
        if (claim.Cofactors.Count != claim.Generators.Count)
        {
            return "There is not one cofactor for each generator.";
        }

        VectorValue sum = claim.Ring.Arithmetic.Combine(claim.Cofactors, claim.Generators, claim.Target.Count, budget);
        return sum.Equals(claim.Target) ? null : "The cofactors times the generators do not add up to the target.";
    }

    private static string? FlawInObstruction(Claim claim, Obstruction obstruction, Budget budget)
    {
        PolynomialRing ring = Obstruction.RingFor(claim.Ring, obstruction.Modulus);
        if (!Obstruction.CanReduce(claim.Ring.Coefficients, obstruction.Modulus))
        {
            return $"Failing over {ring.Coefficients} says nothing about {claim.Ring.Coefficients}.";
        }

        (VectorList generators, VectorValue target) = Obstruction.Image(claim, ring, budget);
        if (obstruction.Basis.Any(element => element.Count != target.Count || element.IsZero))
        {
            return "A basis element is zero, or has the wrong rank.";
        }

        Basis basis = new(ring, obstruction.Basis, budget);
        if (FlawInLeads(basis) is { } flawInLeads)
        {
            return flawInLeads;
        }

        Reducer reducer = new(basis);
        if (new BuchbergerCriterion(basis, reducer, budget).FindFlaw() is { } flaw)
        {
            return $"The basis is no Gröbner basis: {flaw}.";
        }

        for (int i = 0; i < generators.Count; i++)
        {
            if (!reducer.Vanishes(generators[i], budget))
            {
                return $"Generator {i} does not reduce to zero.";
            }
        }

        bool isExcluded = SurvivesModuloPrime(basis, target, budget) || !reducer.Vanishes(target, budget);
        return isExcluded ? null : "The target reduces to zero, so the basis does not exclude it.";
    }

    // With leads like these, dividing coefficients is dividing integers.
    private static string? FlawInLeads(Basis basis)
    {
        for (int i = 0; i < basis.Count; i++)
        {
            Rational lead = basis.Leads[i].Coefficient;
            if (basis.Modulus.IsZero && lead != 1)
            {
                return $"The leading coefficient of basis element {i} is not 1.";
            }

            if (lead.Numerator.Sign != 1 || !lead.Numerator.Divides(basis.Modulus))
            {
                return $"The leading coefficient of basis element {i} is not a positive divisor of the modulus.";
            }
        }

        return null;
    }

    /// <summary>
    /// Dividing by a monic basis over Q brings in no new prime as a denominator. So a remainder that is not zero modulo
    /// another prime is not zero, and its own coefficients, which may be huge, are never needed.
    /// </summary>
    private static bool SurvivesModuloPrime(Basis basis, VectorValue target, Budget budget)
    {
        if (!basis.Modulus.IsZero)
        {
            return false;
        }

        foreach (BigInteger prime in TrialPrimes)
        {
            if (basis.Elements.Append(target).Any(vector => prime.Divides(vector.Denominator)))
            {
                continue;
            }

            PolynomialRing ring = Obstruction.RingFor(basis.Ring, prime);
            VectorList images = basis.Elements.Map(element => Obstruction.Image(element, ring, budget));
            Reducer reducer = new(new Basis(ring, images, budget));
            if (!reducer.Vanishes(Obstruction.Image(target, ring, budget), budget))
            {
                return true;
            }
        }

        return false;
    }
}
