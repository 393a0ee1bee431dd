using System.Runtime.CompilerServices;

namespace Kronecker.Certificates;

/// <summary>
/// Divides vectors by a basis, largest term first. Each monomial gets a place once, and keeps the multiple of the basis
/// that cancels it, so later divisions only work on coefficients.
/// </summary>
internal sealed class LongDivision
{
    private readonly Basis _basis;
    private readonly Places _places = new();
    private readonly Heap<Places.Order> _pending;
    private readonly Tally _tally;
    private readonly Dictionary<int, Multiple?> _multiples = [];
    private bool[] _isPending = [];
    private Power[] _shift = [];
    private Power[] _product = [];

    public LongDivision(Basis basis)
    {
        _basis = basis;
        _pending = new Heap<Places.Order>(new Places.Order(_places));
        _tally = Tally.For(basis);
    }

    public bool Vanishes(VectorValue vector, Budget budget)
    {
        Start(vector, budget);
        return NextThatStays(budget) is null;
    }

    /// <summary>What is left of a polynomial, where the basis is that of an ideal.</summary>
    public PolynomialValue Remainder(PolynomialValue f, Budget budget)
    {
        Start([f], budget);
        List<(int Place, Rational Coefficient)> terms = [];
        BigInteger common = 1;
        while (NextThatStays(budget) is { } place)
        {
            Rational coefficient = _tally.ValueAt(place);
            terms.Add((place, coefficient));
            common = Integers.Lcm(common, coefficient.Denominator);
        }

        TermList.Builder remainder = new(terms.Count);
        foreach ((int place, Rational coefficient) in terms)
        {
            remainder.Add(coefficient.Numerator * (common / coefficient.Denominator), _places.MonomialAt(place));
        }

        return _basis.Ring.Arithmetic.Normalize(remainder.Build(), common * f.Denominator);
    }

    /// <summary>Drops what the last division left, and loads the vector without its denominator.</summary>
    private void Start(VectorValue vector, Budget budget)
    {
        while (_pending.Count > 0)
        {
            _isPending[_pending.Pop()] = false;
        }

        int[] places = PlacesOf([], vector, budget);
        Enqueue(places);
        _tally.Start(places, Tally.Numerators(vector));
    }

    /// <summary>Cancels terms until one cannot be cancelled, and gives its place; null if none is left.</summary>
    [MethodImpl(Jit.Optimize)]
    private int? NextThatStays(Budget budget)
    {
        while (_pending.Count > 0)
        {
            int place = _pending.Pop();
            _isPending[place] = false;
            budget.Spend(Steps.ToHandle(_places.MonomialAt(place)));
            if (_tally.IsZeroAt(place))
            {
                continue;
            }

            if (MultipleAt(place, budget) is not { } multiple || !_tally.CanCancel(place, multiple.Element))
            {
                return place;
            }

            // The place itself is among the multiple's, and is done with.
            _isPending[place] = true;
            Enqueue(multiple.Places);
            _isPending[place] = false;
            _tally.Cancel(place, multiple.Element, multiple.Places, budget);
        }

        return null;
    }

    /// <summary>A place that is not pending holds what some earlier work left there, so it starts at zero.</summary>
    [MethodImpl(Jit.Optimize)]
    private void Enqueue(int[] places)
    {
        bool[] isPending = _isPending;
        foreach (int place in places)
        {
            if (!isPending[place])
            {
                _tally.Clear(place);
                isPending[place] = true;
                _pending.Push(place);
            }
        }
    }

    private Multiple? MultipleAt(int place, Budget budget)
    {
        if (!_multiples.TryGetValue(place, out Multiple? multiple))
        {
            multiple = FindMultiple(_places.MonomialAt(place).ToArray(), _places.ComponentAt(place), budget);
            _multiples.Add(place, multiple);
        }

        return multiple;
    }

    // In a strong basis, the least leading coefficient at a monomial divides the others there.
    private Multiple? FindMultiple(Power[] monomial, int component, Budget budget)
    {
        int[] divisors = [.. _basis.Leads.Below(monomial, component, budget)];
        if (divisors.Length == 0)
        {
            return null;
        }

        int divisor = divisors.Min(element => (_basis.Leads[element].Coefficient, Element: element)).Element;
        Monomial shift = Monomials.Divide(monomial, _basis.Leads[divisor].Powers, ref _shift);
        return new Multiple(divisor, PlacesOf(shift, _basis.Elements[divisor], budget));
    }

    /// <summary>
    /// The places of the terms of a monomial times a vector. The product's degree is at most that of a term in hand, so
    /// no exponent overflows.
    /// </summary>
    [MethodImpl(Jit.Optimize)]
    private int[] PlacesOf(Monomial shift, VectorValue vector, Budget budget)
    {
        List<int> places = [];
        for (int component = 0; component < vector.Count; component++)
        {
            TermList terms = vector[component].Numerator;
            for (int i = 0; i < terms.Count; i++)
            {
                Monomial product = Monomials.Multiply(shift, terms.Monomial(i), ref _product);
                budget.Spend(Steps.ToHandle(product));
                places.Add(_places.Of(product, component));
            }
        }

        Arrays.Reserve(ref _isPending, _places.Count);
        _tally.Reserve(_places.Count);
        return [.. places];
    }

    /// <summary>A basis element times a monomial, as the places of its terms.</summary>
    private sealed record Multiple(int Element, int[] Places);
}
