namespace Kronecker.Polynomials;

/// <summary>The sum inside one pair of brackets, while it is being read. Time is linear in the number of plain terms.</summary>
internal sealed class PartialSum(PolynomialRing ring, Token opening, Budget budget)
{
    private readonly TermSum _integral = new();
    private readonly List<PolynomialValue> _fractional = [];
    private readonly List<Power> _powers = [];
    private PolynomialValue _product = TermList.One;
    private bool _negative;

    public Token Opening => opening;

    /// <summary>The '/' that the next factor follows.</summary>
    public Token? Slash { get; set; }

    /// <summary>Whether the last factor was a divisor.</summary>
    public bool JustDivided { get; set; }

    /// <summary>Whether the terms being read stand to the right of '='.</summary>
    public bool OnRightSide { get; set; }

    public void Negate() => _negative = !_negative;

    public void MultiplyBy(Power power)
    {
        if (power.Exponent > 0)
        {
            _powers.Add(power);
        }
    }

    public void MultiplyBy(PolynomialValue factor)
    {
        Expansion.CheckProduct(_product.Numerator, factor.Numerator);
        _product = ring.Arithmetic.Multiply(_product, factor, budget);
    }

    public void EndTerm()
    {
        BigInteger sign = _negative != OnRightSide ? BigInteger.MinusOne : BigInteger.One;
        Power[] monomial = CollectPowers();
        budget.Spend(_product.Numerator.Count);
        if (_product.Denominator.IsOne)
        {
            _integral.AddMultiple(sign, monomial, _product.Numerator);
        }
        else
        {
            _fractional.Add(ring.Arithmetic.Multiply(_product, TermList.Single(sign, monomial), budget));
        }

        (_product, _negative) = (TermList.One, false);
    }

    public PolynomialValue End()
    {
        EndTerm();
        TermList integral = _integral.Build(ring.Order);
        return _fractional.Count == 0 ? ring.Arithmetic.Normalize(integral, 1) : ring.Arithmetic.Sum([.. _fractional, integral]);
    }

    private Power[] CollectPowers()
    {
        _powers.Sort(static (a, b) => a.Variable - b.Variable);
        int length = 0;
        for (int i = 0; i < _powers.Count; i++)
        {
            long earlier = length > 0 && _powers[length - 1].Variable == _powers[i].Variable ? _powers[--length].Exponent : 0;
            _powers[length++] = _powers[i] with { Exponent = LimitExceededException.CheckDegree(earlier + _powers[i].Exponent) };
        }

        var monomial = new Power[length];
        _powers.CopyTo(0, monomial, 0, length);
        _powers.Clear();
        return monomial;
    }
}
