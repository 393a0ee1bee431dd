namespace Kronecker.Certificates;

/// <summary>
/// A list of terms with positive integer coefficients, filed by their first variables, so that the search for a divisor
/// does not grow with the number of variables in the ring.
/// </summary>
internal sealed class LeadIndex
{
    private const int NoVariable = -1;

    private readonly List<Lead> _terms = [];
    private readonly Shelves _shelves = new();

    public Lead this[int index] => _terms[index];

    public void Add(Lead term)
    {
        int first = term.Powers.Length == 0 ? NoVariable : term.Powers[0].Variable;
        _shelves.Add(term.Component, first, _terms.Count);
        _terms.Add(term);
    }

    /// <summary>The indices of the terms whose monomials divide this one.</summary>
    public IEnumerable<int> Below(Power[] monomial, int component, Budget budget)
    {
        foreach (int variable in monomial.Select(power => power.Variable).Prepend(NoVariable))
        {
            foreach (int index in _shelves.At(component, variable))
            {
                budget.Spend(1 + monomial.Length);
                if (Monomials.Divides(_terms[index].Powers, monomial))
                {
                    yield return index;
                }
            }
        }
    }

    /// <summary>Whether one of the terms divides this one, coefficient and all.</summary>
    public bool HasDivisorOf(Lead term, Budget budget) => Below(term.Powers, term.Component, budget)
        .Any(index => _terms[index].Coefficient.Numerator.Divides(term.Coefficient.Numerator));
}
