namespace Kronecker.Solving;

/// <summary>
/// A vector with rational coefficients that gives up its terms largest first, while smaller ones are added.
/// </summary>
internal sealed class PendingTerms
{
    private readonly MonomialOrder _order;
    private readonly MonomialSet _monomials = new();
    private readonly Dictionary<(int Monomial, int Component), int> _indices = [];
    private readonly List<(int Monomial, int Component)> _places = [];
    private readonly List<Rational> _coefficients = [];
    private readonly Heap<ByPlace> _heap;
    private Power[] _product = [];

    public PendingTerms(MonomialOrder order)
    {
        _order = order;
        _heap = new Heap<ByPlace>(new ByPlace(this));
    }

    /// <summary>Adds factor·shift·vector, without the first term of the component <paramref name="skipped"/>.</summary>
    public void AddMultiple(Rational factor, Monomial shift, VectorValue vector, int? skipped, Budget budget)
    {
        for (int component = 0; component < vector.Count; component++)
        {
            (TermList terms, BigInteger denominator) = vector[component];
            LimitExceededException.CheckDegree(shift.Degree() + terms.Degree);
            Rational scale = factor / denominator;
            for (int i = component == skipped ? 1 : 0; i < terms.Count; i++)
            {
                budget.Spend(32 + (scale.Numerator.BitLength() + scale.Denominator.BitLength()) / 4);
                Monomial product = Monomials.Multiply(shift, terms.Monomial(i), ref _product);
                Add(scale * terms.Coefficient(i), product, component);
            }
        }
    }

    /// <summary>The largest term that has not been taken; null if none is left.</summary>
    public Lead? TakeLargest()
    {
        while (_heap.Count > 0)
        {
            int index = _heap.Pop();
            if (_coefficients[index] != 0)
            {
                (int monomial, int component) = _places[index];
                return new Lead(_coefficients[index], _monomials[monomial].ToArray(), component);
            }
        }

        return null;
    }

    private void Add(Rational coefficient, Monomial monomial, int component)
    {
        (int, int) place = (_monomials.Intern(monomial), component);
        if (_indices.TryGetValue(place, out int index))
        {
            _coefficients[index] += coefficient;
            return;
        }

        _indices.Add(place, _places.Count);
        _places.Add(place);
        _coefficients.Add(coefficient);
        _heap.Push(_places.Count - 1);
    }

    private readonly struct ByPlace(PendingTerms terms) : IComparer<int>
    {
        public int Compare(int x, int y)
        {
            (int Monomial, int Component) a = terms._places[x];
            (int Monomial, int Component) b = terms._places[y];
            int byMonomial = terms._order.Compare(terms._monomials[a.Monomial], terms._monomials[b.Monomial]);
            return byMonomial != 0 ? byMonomial : b.Component - a.Component;
        }
    }
}
