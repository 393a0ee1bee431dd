namespace Kronecker.Certificates;

/// <summary>Shows that a basis is a strong Gröbner basis, taking each element with those before it.</summary>
/// <remarks>
/// A relation among the leading terms has a last element, and multiplies it by something in the colon ideal of the
/// earlier leading terms by that element's. Each pair gives one term of that ideal, and with the number that kills the
/// leading term these generate it. So a pair whose term is a multiple of another's adds nothing: that is the chain
/// criterion. It holds modulo n and for modules, as the terms carry their coefficients and components.
/// </remarks>
internal sealed class BuchbergerCriterion(Basis basis, Reducer reducer, Budget budget)
{
    // Labels for the shelves, beside the indices of variables.
    private const int Every = -1;
    private const int SeveralComponents = -2;
    private const int NotMonic = -3;

    private readonly Shelves _earlier = new();

    public string? FindFlaw()
    {
        for (int i = 0; i < basis.Count; i++)
        {
            int[] partners = Enter(i);
            if ((FlawInGcds(i, partners) ?? FlawInRelations(i, partners)) is { } flaw)
            {
                return flaw;
            }
        }

        return null;
    }

    /// <summary>
    /// Files the element, and gives the earlier ones that it must be paired with. Two polynomials with no common
    /// variable in their leading terms, one of them monic, always pass, and are never looked at.
    /// </summary>
    private int[] Enter(int i)
    {
        Lead lead = basis.Leads[i];
        List<int> labels = [.. lead.Powers.Select(power => power.Variable)];
        if (lead.Coefficient != 1)
        {
            labels.Add(NotMonic);
        }

        bool isPolynomial = basis.HasOneComponent(i);
        int[] sought = isPolynomial ? [.. labels, SeveralComponents] : [Every];
        int[] filed = isPolynomial ? [.. labels, Every] : [SeveralComponents, Every];
        HashSet<int> partners = [];
        foreach (int label in sought)
        {
            IReadOnlyList<int> shelf = _earlier.At(lead.Component, label);
            budget.Spend(1 + shelf.Count);
            partners.UnionWith(shelf);
        }

        foreach (int label in filed)
        {
            _earlier.Add(lead.Component, label, i);
        }

        return [.. partners.OrderBy(j => j)];
    }

    private string? FlawInGcds(int i, int[] partners)
    {
        BigInteger a = basis.Leads[i].Coefficient.Numerator;
        foreach (int j in partners)
        {
            BigInteger b = basis.Leads[j].Coefficient.Numerator;
            budget.Spend(Steps.ToMultiply(a.BitLength(), b.BitLength()));
            BigInteger gcd = Integers.Gcd(a, b);
            if (gcd != BigInteger.Min(a, b) && !basis.Leads.HasDivisorOf(Lcm(i, j) with { Coefficient = gcd }, budget))
            {
                return $"no leading term divides the gcd term of elements {j} and {i}";
            }
        }

        return null;
    }

    private string? FlawInRelations(int i, int[] partners)
    {
        // These multiples of the leading term are known to give nothing new.
        LeadIndex settled = new();
        Lead lead = basis.Leads[i];
        if (lead.Coefficient != 1)
        {
            Lead killed = lead with { Coefficient = basis.Modulus };
            if (!reducer.Vanishes(Raise(i, killed), budget))
            {
                return $"the multiple of element {i} that kills its leading term does not reduce to zero";
            }

            settled.Add(killed);
        }

        // In this order a term comes before its multiples.
        IEnumerable<(int Partner, Lead Lcm)> pairs = partners
            .Select(j => (Partner: j, Lcm: Lcm(i, j)))
            .OrderBy(pair => Monomials.Degree(pair.Lcm.Powers))
            .ThenBy(pair => pair.Lcm.Coefficient);
        foreach ((int j, Lead lcm) in pairs)
        {
            if (settled.HasDivisorOf(lcm, budget))
            {
                continue;
            }

            if (!reducer.Vanishes(basis.Ring.Arithmetic.Subtract(Raise(i, lcm), Raise(j, lcm)), budget))
            {
                return $"the S-polynomial of elements {j} and {i} does not reduce to zero";
            }

            settled.Add(lcm);
        }

        return null;
    }

    /// <summary>The least common multiple of two leading terms in one component.</summary>
    private Lead Lcm(int i, int j)
    {
        Lead a = basis.Leads[i];
        Lead b = basis.Leads[j];
        budget.Spend(Steps.ToHandle(a.Powers) + Steps.ToHandle(b.Powers));
        List<Power> powers = [];
        int at = 0;
        foreach (Power power in a.Powers)
        {
            int exponent = power.Exponent;
            for (; at < b.Powers.Length && b.Powers[at].Variable <= power.Variable; at++)
            {
                if (b.Powers[at].Variable == power.Variable)
                {
                    exponent = Math.Max(exponent, b.Powers[at].Exponent);
                }
                else
                {
                    powers.Add(b.Powers[at]);
                }
            }

            powers.Add(power with { Exponent = exponent });
        }

        BigInteger coefficient = Integers.Lcm(a.Coefficient.Numerator, b.Coefficient.Numerator);
        return new Lead(coefficient, [.. powers, .. b.Powers.AsSpan(at)], a.Component);
    }

    /// <summary>The multiple of an element that has this leading term.</summary>
    private VectorValue Raise(int element, Lead term) =>
        basis.Ring.Arithmetic.Scale(term.Over(basis.Leads[element]), basis.Elements[element], budget);
}
