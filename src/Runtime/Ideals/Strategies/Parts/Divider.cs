namespace Kronecker.Planning;

/// <summary>
/// Divides polynomials by a list of others, over Z or modulo a number, wherever a term divides exactly. The cost
/// follows the terms, and not the number of variables or of divisors.
/// </summary>
internal sealed class Divider
{
    private const int WorkPerInputTerm = 16;
    private const int NoVariable = -1;

    private readonly MonomialOrder _order;
    private readonly BigInteger _modulus;
    private readonly long _terms;

    // The divisors by the first variable of their leading monomial.
    private readonly Dictionary<int, List<int>> _byVariable = [];

    public Divider(MonomialOrder order, BigInteger modulus, TermList[] divisors, Budget budget)
    {
        _order = order;
        _modulus = modulus;
        Divisors = divisors;
        for (int i = 0; i < divisors.Length; i++)
        {
            if (divisors[i].IsZero)
            {
                continue;
            }

            budget.Spend(4);
            Monomial lead = divisors[i].Monomial(0);
            int variable = lead.IsEmpty ? NoVariable : lead[0].Variable;
            if (!_byVariable.TryGetValue(variable, out List<int>? sharers))
            {
                sharers = [];
                _byVariable.Add(variable, sharers);
            }

            sharers.Add(i);
            IsTriangular &= lead.Length == 1 && BigInteger.Abs(divisors[i].Lead).IsOne;
            _terms += divisors[i].Count;
        }
    }

    /// <summary>The divisors. One may be replaced by another with the same leading term.</summary>
    public TermList[] Divisors { get; }

    /// <summary>Whether every divisor leads with ± a power of one variable, as the gates of a circuit do.</summary>
    public bool IsTriangular { get; } = true;

    /// <summary>What no divisor takes away. If there is an array for the quotients, they are written there.</summary>
    public TermList Remainder(TermList dividend, TermList.Builder?[]? quotients, Budget budget)
    {
        Division division = new(_order, dividend, _modulus, budget);
        TermList.Builder remainder = new();
        while (division.MoveToNextTerm())
        {
            if (Choose(division, budget) is { } divisor)
            {
                Cancel(division, divisor, quotients);
            }
            else
            {
                remainder.Add(division.LeadCoefficient, division.LeadMonomial);
            }
        }

        return remainder.Build();
    }

    /// <summary>
    /// Zero if the division leaves nothing and costs little more than reading the input; otherwise null.
    /// </summary>
    public TermList? TryToZero(TermList dividend, TermList.Builder?[]? quotients, Budget budget)
    {
        Division division = new(_order, dividend, _modulus, budget);
        long allowance = WorkPerInputTerm * (_terms + dividend.Count);
        while (division.MoveToNextTerm())
        {
            if (Choose(division, budget) is not { } divisor || Divisors[divisor].Count > allowance)
            {
                return null;
            }

            allowance -= Divisors[divisor].Count;
            Cancel(division, divisor, quotients);
        }

        return TermList.Zero;
    }

    /// <summary>Whether some divisor's leading monomial divides a monomial of the polynomial.</summary>
    public bool Meets(TermList polynomial)
    {
        for (int term = 0; term < polynomial.Count; term++)
        {
            foreach (Power power in polynomial.Monomial(term))
            {
                if (_byVariable.TryGetValue(power.Variable, out List<int>? candidates)
                    && candidates.Exists(i => Divisors[i].Monomial(0).Divides(polynomial.Monomial(term))))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>Whether the divisor is in one variable, as x² - x is. Reducing by it brings in no other.</summary>
    private static bool IsSelfContained(TermList divisor)
    {
        foreach (Power power in divisor.Powers)
        {
            if (power.Variable != divisor.Powers[0].Variable)
            {
                return false;
            }
        }

        return true;
    }

    private void Cancel(Division division, int divisor, TermList.Builder?[]? quotients)
    {
        if (quotients is not null)
        {
            quotients[divisor] ??= new TermList.Builder();
        }

        division.CancelLead(Divisors[divisor], quotients?[divisor]);
    }

    private int? Choose(Division division, Budget budget)
    {
        Monomial lead = division.LeadMonomial;
        int? chosen = null;

        // The constant divisors come first.
        for (int i = -1; i < lead.Length; i++)
        {
            if (!_byVariable.TryGetValue(i < 0 ? NoVariable : lead[i].Variable, out List<int>? candidates))
            {
                continue;
            }

            budget.Spend(candidates.Count);
            foreach (int candidate in candidates)
            {
                if (!division.LeadIsMultipleOf(Divisors[candidate]))
                {
                    continue;
                }

                if (IsSelfContained(Divisors[candidate]))
                {
                    return candidate;
                }

                chosen ??= candidate;
            }
        }

        return chosen;
    }
}
