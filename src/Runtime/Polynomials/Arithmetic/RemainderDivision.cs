namespace Kronecker.Polynomials;

/// <summary>
/// Division with remainder over any coefficient ring. A term goes to the remainder unless the divisor's leading term,
/// coefficient and all, divides it.
/// </summary>
internal sealed class RemainderDivision
{
    /// <summary>The extra room that a coefficient takes as a polynomial of its own.</summary>
    private const int SeparateTermBytes = 200;

    private const int StepsPerProduct = 32;

    private readonly RingArithmetic _ring;
    private readonly Budget _budget;
    private readonly MonomialSet _monomials = new();
    private readonly List<PolynomialValue> _coefficients = [];
    private readonly Heap<ByMonomial> _heap;
    private readonly List<(Power[] Monomial, PolynomialValue Number)> _divisor;
    private readonly Func<PolynomialValue, PolynomialValue?> _overLead;
    private Power[] _buffer = [];
    private long _bytes;

    private RemainderDivision(RingArithmetic ring, PolynomialValue f, PolynomialValue g, Budget budget)
    {
        _ring = ring;
        _budget = budget;
        _heap = new Heap<ByMonomial>(new ByMonomial(ring.Order, _monomials));
        _divisor = Split(g);
        _divisor.Sort((a, b) => ring.Order.Compare(b.Monomial, a.Monomial));
        _overLead = DividerBy(_divisor[0].Number);
        Split(f).ForEach(term => Add(term.Monomial, term.Number));
    }

    public static (PolynomialValue Quotient, PolynomialValue Remainder) Of(
        RingArithmetic ring, PolynomialValue f, PolynomialValue g, Budget budget) =>
        new RemainderDivision(ring, f, g, budget).Run(isHopeless: _ => false)!.Value;

    /// <summary>The quotient over a domain; null if there is a remainder.</summary>
    public static PolynomialValue? Exact(RingArithmetic ring, PolynomialValue f, PolynomialValue g, Budget budget)
    {
        // Degrees add, so a quotient term that is too large ends a hopeless division early.
        bool IsHopeless(PolynomialValue? term) => term is not { } known || known.Degree > f.Degree - g.Degree;
        return new RemainderDivision(ring, f, g, budget).Run(IsHopeless)?.Quotient;
    }

    /// <summary>The test sees each term of the quotient, and null for each term of the remainder.</summary>
    private (PolynomialValue Quotient, PolynomialValue Remainder)? Run(Func<PolynomialValue?, bool> isHopeless)
    {
        List<PolynomialValue> quotient = [];
        List<PolynomialValue> remainder = [];
        while (_heap.Count > 0)
        {
            int top = _heap.Pop();
            PolynomialValue number = _coefficients[top];
            if (number.IsZero)
            {
                continue;
            }

            Power[] monomial = _monomials[top].ToArray();
            PolynomialValue? term = Cancel(monomial, number);
            if (isHopeless(term))
            {
                return null;
            }

            List<PolynomialValue> destination = term is null ? remainder : quotient;
            destination.Add(term ?? Times(number, monomial));
            _bytes += SeparateTermBytes + Footprint.Of(destination[^1]);
            Footprint.Check(_bytes);
        }

        return (_ring.Sum([.. quotient]), _ring.Sum([.. remainder]));
    }

    /// <summary>Removes a term with a multiple of the divisor, and returns its multiplier; null if none can.</summary>
    private PolynomialValue? Cancel(Power[] monomial, PolynomialValue number)
    {
        Monomial lead = _divisor[0].Monomial;
        if (!lead.Divides(monomial) || _overLead(number) is not { } factor)
        {
            return null;
        }

        Power[] shift = Monomials.Divide(monomial, lead, ref _buffer).ToArray();
        PolynomialValue negated = _ring.Negate(factor);
        for (int i = 1; i < _divisor.Count; i++)
        {
            _budget.Spend(StepsPerProduct);
            LimitExceededException.CheckDegree(Monomials.Degree(shift) + Monomials.Degree(_divisor[i].Monomial));
            PolynomialValue product = _ring.Multiply(negated, _divisor[i].Number, _budget);
            Add(Monomials.Multiply(shift, _divisor[i].Monomial, ref _buffer), product);
        }

        return Times(factor, shift);
    }

    private Func<PolynomialValue, PolynomialValue?> DividerBy(PolynomialValue lead)
    {
        if (_ring.Coefficients.IsDomain)
        {
            PolynomialValue inverse = _ring.Inverse(lead, _budget);
            return number =>
            {
                PolynomialValue quotient = _ring.Multiply(number, inverse, _budget);
                return _ring.Contains(quotient) ? quotient : default(PolynomialValue?);
            };
        }

        // Modulo n, the multiples of a number are those of its gcd with n.
        BigInteger modulus = _ring.Coefficients.Characteristic;
        (BigInteger gcd, BigInteger factor, _) = Euclid.Extended(lead.Numerator.Lead, modulus);
        return number => gcd.Divides(number.Numerator.Lead)
            ? _ring.Normalize(number.Numerator.Shrink(gcd).Scale(factor), 1)
            : default(PolynomialValue?);
    }

    private List<(Power[] Monomial, PolynomialValue Number)> Split(PolynomialValue f)
    {
        _budget.Spend(StepsPerProduct * f.Numerator.Count);
        return Roots.Numbers(f.Numerator)
            .ConvertAll(term => (term.Monomial, _ring.Normalize(term.Number, f.Denominator)));
    }

    private PolynomialValue Times(PolynomialValue number, Power[] monomial) =>
        _ring.Multiply(number, TermList.Single(1, monomial), _budget);

    private void Add(Monomial monomial, PolynomialValue number)
    {
        int index = _monomials.Intern(monomial);
        if (index < _coefficients.Count)
        {
            _coefficients[index] = _ring.Add(_coefficients[index], number);
            return;
        }

        _coefficients.Add(number);
        _heap.Push(index);
    }

    private readonly struct ByMonomial(MonomialOrder order, MonomialSet monomials) : IComparer<int>
    {
        public int Compare(int x, int y) => order.Compare(monomials[x], monomials[y]);
    }
}
