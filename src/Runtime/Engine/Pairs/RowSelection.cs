namespace Kronecker.Engine;

/// <summary>Turns the pairs and generators of one degree into the rows of its matrix.</summary>
internal sealed class RowSelection(MonomialTable table, DivisorIndex divisors, DegreeCap cap)
{
    private readonly List<(int Lead, Element Element, bool IsGenerator)> _leads = [];
    private readonly HashSet<int> _gcdMonomials = [];

    public void AddGenerator(Element generator) => _leads.Add((generator.Lead, generator, true));

    public void Add(in Pair pair, Budget budget)
    {
        budget.Spend(4 + divisors.Count / 16);
        if (!pair.IsGcd)
        {
            _leads.Add((pair.Monomial, pair.First, false));
            _leads.Add((pair.Monomial, pair.Second, false));
        }
        else if (_gcdMonomials.Add(pair.Monomial))
        {
            AddUntilGcd(pair.Monomial);
        }
    }

    /// <summary>
    /// The rows without repeats, smallest leading monomial first, and the halves that serve as pivots instead.
    /// </summary>
    public (Multiple[] Rows, Dictionary<int, Element> Pivots) Finish(Budget budget)
    {
        _leads.Sort((a, b) => a.Lead != b.Lead
            ? table.Compare(a.Lead, b.Lead)
            : (a.Element.Monomials.Length, a.Element.Index).CompareTo((b.Element.Monomials.Length, b.Element.Index)));
        List<Multiple> rows = new(_leads.Count);
        Dictionary<int, Element> pivots = [];
        Element? best = null;
        for (int i = 0; i < _leads.Count; i++)
        {
            (int lead, Element element, bool isGenerator) = _leads[i];
            if (i == 0 || lead != _leads[i - 1].Lead)
            {
                budget.Spend(4 + divisors.Count / 16);
                best = divisors.Best(lead, cap);
            }
            else if (element == _leads[i - 1].Element)
            {
                continue;
            }

            if (!isGenerator && element.LeadCoefficient == best?.LeadCoefficient)
            {
                pivots[lead] = element;
                best = null;
            }
            else
            {
                rows.Add(divisors.Raise(element, lead));
            }
        }

        return ([.. rows], pivots);
    }

    /// <summary>
    /// The best divisor will be the pivot. Adds the others that bring the leading coefficient down to the gcd of all.
    /// </summary>
    private void AddUntilGcd(int monomial)
    {
        BigInteger gcd = 0;
        for (int position = 0; !gcd.IsOne && divisors.Next(monomial, cap, int.MaxValue, ref position) is { } divisor;)
        {
            if (!gcd.IsZero && !gcd.Divides(divisor.LeadCoefficient))
            {
                _leads.Add((monomial, divisor, false));
            }

            gcd = Integers.Gcd(gcd, divisor.LeadCoefficient);
        }
    }
}
