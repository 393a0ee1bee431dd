namespace Kronecker.Polynomials;

/// <summary>
/// The sum inside one pair of brackets, while it is being read. Time is linear in the number of plain terms.
/// </summary>
internal sealed class PartialSum(PolynomialRing ring, Token opening, Allowance allowance)
{
    /// <summary>The sum is measured anew when a term brings at least one in this many of its monomials.</summary>
    private const int MeasuringRatio = 8;

    private readonly Budget _budget = allowance.Budget;
    private readonly TermSum _integral = new();
    private readonly List<PolynomialValue> _fractional = [];
    private readonly List<Power> _powers = [];
    private PolynomialValue _product = TermList.One;
    private bool _negative;

    // The room that each part holds of the allowance.
    private long _productBits;
    private long _integralBits;
    private long _otherBits;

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
        PayForLowestTerms(factor);
        SetProduct(ring.Arithmetic.Multiply(_product, factor, _budget));
    }

    public void EndTerm()
    {
        BigInteger sign = _negative != OnRightSide ? BigInteger.MinusOne : BigInteger.One;
        Power[] monomial = CollectPowers();
        PolynomialValue term = _product;
        SetProduct(TermList.One);
        _negative = false;

        _budget.Spend(term.Numerator.Count);
        if (term.Denominator.IsOne)
        {
            AddIntegral(sign, monomial, term.Numerator);
        }
        else
        {
            HoldOther(Allowance.SizeOf(term) + SizeOfCopies(monomial, term.Numerator));
            TermList signed = ring.Order.Multiply(term.Numerator, TermList.Single(sign, monomial), _budget);
            _fractional.Add(term with { Numerator = signed });
        }
    }

    /// <summary>The sum. Its room is given back, for whoever keeps the value to take.</summary>
    public PolynomialValue End()
    {
        EndTerm();
        TermList integral = _integral.Build(ring.Order);
        PolynomialValue sum = _fractional.Count == 0
            ? ring.Arithmetic.Normalize(integral, 1)
            : OverCommonDenominator([.. _fractional, integral]);
        allowance.Hold(-(_productBits + _integralBits + _otherBits));
        return sum;
    }

    private static long SizeOfCopies(Power[] monomial, TermList terms) =>
        Allowance.SizeOfWords((long)monomial.Length * terms.Count);

    /// <summary>A product is reduced by the modulus or the denominator, which its own steps do not cover.</summary>
    private void PayForLowestTerms(PolynomialValue factor)
    {
        BigInteger modulus = ring.Coefficients.Characteristic;
        if (modulus.IsZero && _product.Denominator.IsOne && factor.Denominator.IsOne)
        {
            return;
        }

        long above = _product.Numerator.Bits() + factor.Numerator.Bits();
        long below = _product.Denominator.BitLength() + factor.Denominator.BitLength();
        long each = modulus.IsZero
            ? IntegerCost.Quadratic(above, below)
            : IntegerCost.Quadratic(Math.Max(0, above - modulus.BitLength()), modulus.BitLength());
        _budget.Spend(each * (_product.Numerator.Count + factor.Numerator.Count));
    }

    private void SetProduct(PolynomialValue product)
    {
        long bits = Allowance.SizeOf(product);
        allowance.Hold(bits - _productBits);
        _productBits = bits;
        _product = product;
    }

    private void HoldOther(long bits)
    {
        allowance.Hold(bits);
        _otherBits += bits;
    }

    private void AddIntegral(BigInteger sign, Power[] monomial, TermList terms)
    {
        long bits = Allowance.SizeOf(terms) + SizeOfCopies(monomial, terms);
        allowance.Hold(bits);
        _integralBits += bits;
        _integral.AddMultiple(sign, monomial, terms);

        // Terms that met earlier ones took no new room.
        if (terms.Count > 1 && (long)MeasuringRatio * terms.Count >= _integral.Count)
        {
            long measured = MeasureIntegral();
            allowance.Hold(measured - _integralBits);
            _integralBits = measured;
        }
    }

    private long MeasureIntegral()
    {
        long bits = 0;
        for (int i = 0; i < _integral.Count; i++)
        {
            bits += Allowance.SizeOfWords(1 + _integral.Monomial(i).Length) + _integral.Coefficient(i).BitLength();
        }

        return bits;
    }

    /// <summary>Every term takes on the common denominator, so many different ones make a huge polynomial.</summary>
    private PolynomialValue OverCommonDenominator(PolynomialValue[] parts)
    {
        BigInteger common = 1;
        foreach (PolynomialValue part in parts)
        {
            long bits = common.BitLength();
            _budget.Spend(IntegerCost.Linear(bits) + IntegerCost.Quadratic(bits, part.Denominator.BitLength()));
            common = Integers.Lcm(common, part.Denominator);
        }

        TermSum sum = new();
        foreach (PolynomialValue part in parts)
        {
            int known = sum.Count;
            long growth = common.BitLength() - part.Denominator.BitLength();
            long length = part.Numerator.Bits() + part.Denominator.BitLength();
            _budget.Spend(part.Numerator.Count * (IntegerCost.Linear(growth) + IntegerCost.Quadratic(growth, length)));
            HoldOther(part.Numerator.Count * growth);
            sum.AddMultiple(common / part.Denominator, [], part.Numerator);

            int merged = part.Numerator.Count - (sum.Count - known);
            HoldOther(-merged * growth);
        }

        return ring.Arithmetic.Normalize(sum.Build(ring.Order), common);
    }

    /// <summary>Takes the current term's powers as a monomial: sorted, and with each variable once.</summary>
    private Power[] CollectPowers()
    {
        _powers.Sort(static (a, b) => a.Variable - b.Variable);
        int length = 0;
        for (int i = 0; i < _powers.Count; i++)
        {
            Power power = _powers[i];
            long exponent = power.Exponent;
            if (length > 0 && _powers[length - 1].Variable == power.Variable)
            {
                length--;
                exponent += _powers[length].Exponent;
            }

            _powers[length++] = power with { Exponent = LimitExceededException.CheckDegree(exponent) };
        }

        var monomial = new Power[length];
        _powers.CopyTo(0, monomial, 0, length);
        _powers.Clear();
        return monomial;
    }
}
