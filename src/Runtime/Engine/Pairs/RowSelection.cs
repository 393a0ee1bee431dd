namespace Kronecker.Engine;

/// <summary>Turns the pairs and generators of one degree into the rows of its matrix.</summary>
internal sealed class RowSelection(MonomialTable table, DivisorIndex divisors, DegreeCap cap)
{
    private readonly List<Candidate> _leads = [];
    private readonly HashSet<int> _gcdMonomials = [];

    public void AddGenerator(Element generator) =>
        _leads.Add(new Candidate(generator.Lead, generator, IsGenerator: true));

    public void Add(in Pair pair, Budget budget)
    {
        budget.Spend(4 + divisors.Count / 16);
        if (!pair.IsGcd)
        {
            _leads.Add(new Candidate(pair.Monomial, pair.First));
            _leads.Add(new Candidate(pair.Monomial, pair.Second));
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
        _leads.Sort(ByLeadThenLength);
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

    private int ByLeadThenLength(Candidate a, Candidate b)
    {
        if (a.Lead != b.Lead)
        {
            return table.Compare(a.Lead, b.Lead);
        }

        int byLength = a.Element.Monomials.Length.CompareTo(b.Element.Monomials.Length);
        return byLength != 0 ? byLength : a.Element.Index.CompareTo(b.Element.Index);
    }

    /// <summary>
    /// The best divisor will be the pivot. Adds the others that bring the leading coefficient down to the gcd of all.
    /// </summary>
    private void AddUntilGcd(int monomial)
    {
        BigInteger gcd = 0;
        int position = 0;
        while (!gcd.IsOne && divisors.Next(monomial, cap, DivisorIndex.AnyIndex, ref position) is { } divisor)
        {
            if (!gcd.IsZero && !gcd.Divides(divisor.LeadCoefficient))
            {
                _leads.Add(new Candidate(monomial, divisor));
            }

            gcd = Integers.Gcd(gcd, divisor.LeadCoefficient);
        }
    }

    /// <summary>The multiple of an element that leads with a monomial.</summary>
    private readonly record struct Candidate(int Lead, Element Element, bool IsGenerator = false);
}
