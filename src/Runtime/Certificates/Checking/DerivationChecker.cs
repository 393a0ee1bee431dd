namespace Kronecker.Certificates;

/// <summary>
/// Checks a proof in steps. Putting each new variable's meaning in its place turns definitions into 0 and lemmas into
/// combinations of the generators, and leaves the claim as it is. So the target is a member.
/// </summary>
internal static class DerivationChecker
{
    /// <summary>What is wrong with the steps; null if nothing is.</summary>
    public static string? FindFlaw(Claim claim, Derivation derivation, Budget budget) =>
        FindFlawInForm(claim, derivation) ?? FindFlawInSums(claim, derivation, budget);

    /// <summary>What is wrong apart from the arithmetic; null if nothing is.</summary>
    public static string? FindFlawInForm(Claim claim, Derivation derivation)
    {
        int number = claim.Generators.Count;
        int firstUnused = claim.Ring.Variables.Count;
        foreach (ProofStep step in derivation.Steps)
        {
            string? flaw;
            if (step is Definition definition)
            {
                flaw = FlawIn(definition, firstUnused, claim.Target.Count);
                firstUnused = definition.Variable + 1;
            }
            else
            {
                flaw = FlawIn((Lemma)step, number, claim.Target.Count);
            }

            if (flaw is not null)
            {
                return FormattableString.Invariant($"Premise {number} {flaw}.");
            }

            number++;
        }

        bool endsWithTarget = derivation.Steps is [.., Lemma last] && last.Value.Equals(claim.Target);
        return endsWithTarget ? null : "The last step is not the target.";
    }

    private static string? FlawIn(Definition definition, int firstUnused, int rank)
    {
        if (rank != 1)
        {
            return "defines a variable, which only a proof about an ideal may do";
        }

        if (definition.Variable < firstUnused || definition.Variable == Roots.Variable)
        {
            return "defines a variable that is already in use";
        }

        foreach (Power power in definition.Meaning.Numerator.Powers)
        {
            if (power.Variable >= definition.Variable && power.Variable != Roots.Variable)
            {
                return "defines a variable in terms of itself or of a later one";
            }
        }

        return null;
    }

    private static string? FlawIn(Lemma lemma, int number, int rank)
    {
        if (lemma.Value.Count != rank)
        {
            return "has another rank than the target";
        }

        bool looksAhead = Array.Exists(lemma.Summands, summand => summand.Premise >= number);
        return looksAhead ? "uses a premise that does not come before it" : null;
    }

    private static string? FindFlawInSums(Claim claim, Derivation derivation, Budget budget)
    {
        List<VectorValue> premises = [.. claim.Generators];
        foreach (ProofStep step in derivation.Steps)
        {
            if (step is Definition definition)
            {
                budget.Spend(Steps.ToRead(definition.Meaning));
                premises.Add(definition.Premise(claim.Ring.Arithmetic));
                continue;
            }

            var lemma = (Lemma)step;
            for (int component = 0; component < lemma.Value.Count; component++)
            {
                TermList excess = Excess(lemma, premises, component, budget).Build(claim.Ring.Order);
                if (!claim.Ring.Arithmetic.Normalize(excess, 1).IsZero)
                {
                    return FormattableString.Invariant(
                        $"Premise {premises.Count} is not the sum of its cofactors times their premises.");
                }
            }

            premises.Add(lemma.Value);
        }

        return null;
    }

    /// <summary>In one component, the sum of the summands less the lemma's value, times a common denominator.</summary>
    private static TermSum Excess(Lemma lemma, List<VectorValue> premises, int component, Budget budget)
    {
        PolynomialValue value = lemma.Value[component];
        BigInteger common = value.Denominator;
        foreach ((int premise, PolynomialValue cofactor) in lemma.Summands)
        {
            common = Integers.Lcm(common, cofactor.Denominator * premises[premise][component].Denominator);
        }

        budget.Spend(Steps.ToRead(value));
        TermSum excess = new();
        excess.AddMultiple(-common / value.Denominator, [], value.Numerator);
        foreach ((int premise, PolynomialValue cofactor) in lemma.Summands)
        {
            PolynomialValue factor = premises[premise][component];
            TermList scaled = cofactor.Over(common / factor.Denominator);
            for (int term = 0; term < scaled.Count; term++)
            {
                budget.Spend(Steps.ToRead(factor));
                excess.AddMultiple(scaled.Coefficient(term), scaled.Monomial(term), factor.Numerator);
            }
        }

        return excess;
    }
}
