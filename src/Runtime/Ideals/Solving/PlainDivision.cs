namespace Kronecker.Solving;

/// <summary>
/// Divides a target by an ideal's generators as they stand, before any basis is computed. Many inputs, circuits above all,
/// are nearly a basis already, and then this settles the question at a cost that follows the terms and not the variables.
/// </summary>
internal sealed class PlainDivision
{
    private const int WorkPerInputTerm = 16;

    private readonly MonomialOrder _order;
    private readonly BigInteger _modulus;
    private readonly TermList[] _generators;
    private readonly long _terms;

    // The generators by the first variable of their leading monomial; constants are under -1.
    private readonly Dictionary<int, List<int>> _byVariable = [];

    public PlainDivision(MonomialOrder order, BigInteger modulus, TermList[] generators)
    {
        (_order, _modulus, _generators) = (order, modulus, generators);
        for (int i = 0; i < generators.Length; i++)
        {
            if (!generators[i].IsZero)
            {
                Monomial lead = generators[i].Monomial(0);
                int variable = lead.IsEmpty ? -1 : lead[0].Variable;
                (_byVariable.TryGetValue(variable, out List<int>? list) ? list : _byVariable[variable] = []).Add(i);
                IsTriangular &= lead.Length == 1 && BigInteger.Abs(generators[i].Lead).IsOne;
                _terms += generators[i].Count;
            }
        }
    }

    /// <summary>Whether every generator leads with ± a power of one variable, as the gates of a circuit do.</summary>
    public bool IsTriangular { get; } = true;

    /// <summary>
    /// The quotients if the target reduces to zero. Otherwise null, and for triangular generators the monomial of least
    /// degree in the remainder.
    /// </summary>
    public (TermList[]? Quotients, Power[]? Leftover) Divide(TermList target, Budget budget)
    {
        Division division = new(_order, target, _modulus, budget);
        TermList.Builder?[]? quotients = null;
        Power[]? leftover = null;

        // On other input this is only a guess that may save the engine's work, so it must not cost more than a little.
        long allowance = IsTriangular ? long.MaxValue : WorkPerInputTerm * (_terms + target.Count);
        while (division.MoveToNextTerm())
        {
            int divisor = Choose(division, budget);
            if (divisor >= 0 && (allowance -= _generators[divisor].Count) >= 0)
            {
                division.CancelLead(_generators[divisor], (quotients ??= new TermList.Builder?[_generators.Length])[divisor] ??= new());
            }
            else if (!IsTriangular)
            {
                return (null, null);
            }
            else if (leftover is null || division.LeadMonomial.Degree() < Monomials.Degree(leftover))
            {
                leftover = division.LeadMonomial.ToArray();
            }
        }

        return leftover is null
            ? (Array.ConvertAll(quotients ?? new TermList.Builder?[_generators.Length], quotient => quotient?.Build() ?? TermList.Zero),
                null)
            : (null, leftover);
    }

    /// <summary>Whether the generator is in one variable, as x² - x is. Reducing by it brings in no other.</summary>
    private static bool IsSelfContained(TermList generator)
    {
        foreach (Power power in generator.Powers)
        {
            if (power.Variable != generator.Powers[0].Variable)
            {
                return false;
            }
        }

        return true;
    }

    private int Choose(Division division, Budget budget)
    {
        Monomial lead = division.LeadMonomial;
        int chosen = -1;
        for (int i = -1; i < lead.Length; i++)
        {
            if (!_byVariable.TryGetValue(i < 0 ? -1 : lead[i].Variable, out List<int>? candidates))
            {
                continue;
            }

            budget.Spend(candidates.Count);
            foreach (int candidate in candidates)
            {
                if (division.LeadIsMultipleOf(_generators[candidate]))
                {
                    if (IsSelfContained(_generators[candidate]))
                    {
                        return candidate;
                    }

                    chosen = chosen < 0 ? candidate : chosen;
                }
            }
        }

        return chosen;
    }
}
