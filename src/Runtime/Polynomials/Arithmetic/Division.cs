namespace Kronecker.Polynomials;

/// <summary>
/// Long division: a remainder that gives up its terms largest first, while multiples of divisors are taken from it.
/// </summary>
internal sealed class Division
{
    private readonly TermSum _remainder = new();
    private readonly Heap<ByMonomial> _heap;
    private readonly BigInteger _modulus;
    private readonly Budget _budget;
    private Power[] _shift = [];
    private Power[] _product = [];
    private int _lead;
    private long _quotientBytes;

    /// <summary>Starts a division over Z, or modulo a positive <paramref name="modulus"/>.</summary>
    public Division(MonomialOrder order, TermList dividend, BigInteger modulus, Budget budget)
    {
        _heap = new Heap<ByMonomial>(new ByMonomial(order, _remainder));
        _modulus = modulus;
        _budget = budget;
        for (int i = 0; i < dividend.Count; i++)
        {
            Add(dividend.Coefficient(i), dividend.Monomial(i));
        }
    }

    public BigInteger LeadCoefficient => _remainder.Coefficient(_lead);

    public Monomial LeadMonomial => _remainder.Monomial(_lead);

    /// <summary>f/g over Z, or modulo n for a monic g; null if g does not divide f.</summary>
    public static TermList? Exact(MonomialOrder order, TermList f, TermList g, BigInteger modulus, Budget budget)
    {
        budget.Spend(f.Count);
        if (WordDivision.TryExact(order, f, g, modulus, budget, out TermList? inWords))
        {
            return inWords;
        }

        TermList.Builder quotient = new();
        Division division = new(order, f, modulus, budget);
        while (division.MoveToNextTerm())
        {
            if (!division.LeadIsMultipleOf(g))
            {
                return null;
            }

            // Degrees add, so a quotient term that is too large ends a hopeless division early.
            long termDegree = division.LeadMonomial.Degree() - g.Monomial(0).Degree();
            if (termDegree > f.Degree - g.Degree)
            {
                return null;
            }

            division.CancelLead(g, quotient);
        }

        return quotient.Build();
    }

    /// <summary>Divides to the end by one divisor, and appends the multipliers to any quotient.</summary>
    public TermList RemainderBy(TermList divisor, TermList.Builder? quotient)
    {
        TermList.Builder remainder = new();
        while (MoveToNextTerm())
        {
            if (LeadIsMultipleOf(divisor))
            {
                CancelLead(divisor, quotient);
            }
            else
            {
                remainder.Add(LeadCoefficient, LeadMonomial);
            }
        }

        return remainder.Build();
    }

    /// <summary>Steps to the largest non-zero term not yet visited.</summary>
    public bool MoveToNextTerm()
    {
        while (_heap.Count > 0)
        {
            _lead = _heap.Pop();
            if (!_modulus.IsZero)
            {
                _remainder.Coefficient(_lead) = LeadCoefficient.SymmetricMod(_modulus);
            }

            if (!LeadCoefficient.IsZero)
            {
                return true;
            }
        }

        return false;
    }

    public bool LeadIsMultipleOf(TermList divisor) =>
        divisor.Monomial(0).Divides(LeadMonomial) && divisor.Lead.Divides(LeadCoefficient);

    /// <summary>
    /// Removes the current term with a multiple of the divisor, and appends that multiplier to any quotient.
    /// </summary>
    public void CancelLead(TermList divisor, TermList.Builder? quotient)
    {
        BigInteger factor = LeadCoefficient / divisor.Lead;
        Monomial shift = Monomials.Divide(LeadMonomial, divisor.Monomial(0), ref _shift);
        LimitExceededException.CheckDegree(shift.Degree() + divisor.Degree);
        _budget.Spend(divisor.Count * (8 + factor.BitLength() / 64));
        if (quotient is not null)
        {
            // Each of its terms has left a monomial in the remainder too.
            _quotientBytes += Footprint.OfTerm(factor, shift) + Footprint.OfTerm(0, LeadMonomial.Length);
            Footprint.Check(_quotientBytes);
            quotient.Add(factor, shift);
        }

        _remainder.Coefficient(_lead) = BigInteger.Zero;
        for (int i = 1; i < divisor.Count; i++)
        {
            Add(-factor * divisor.Coefficient(i), Monomials.Multiply(shift, divisor.Monomial(i), ref _product));
        }
    }

    private void Add(BigInteger coefficient, Monomial monomial)
    {
        int unseen = _remainder.Count;
        if (_remainder.Add(coefficient, monomial) == unseen)
        {
            _heap.Push(unseen);
        }
    }

    private readonly struct ByMonomial(MonomialOrder order, TermSum terms) : IComparer<int>
    {
        public int Compare(int x, int y) => order.Compare(terms.Monomial(x), terms.Monomial(y));
    }
}
