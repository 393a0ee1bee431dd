namespace Kronecker.Polynomials;

/// <summary>
/// The operations of one polynomial ring. Every result is canonical, so equal values have equal data.
/// </summary>
internal sealed class RingArithmetic(CoefficientRing coefficients, MonomialOrder order)
{
    /// <summary>The monic polynomial that the root satisfies, if the coefficients have one.</summary>
    public BigInteger[]? Minimal { get; init; } = coefficients.Order?.Minimal;

    /// <summary>The canonical form of numerator/denominator. Modulo n, the denominator must be a unit.</summary>
    public PolynomialValue Normalize(TermList numerator, BigInteger denominator)
    {
        numerator = Minimal is null ? numerator : Roots.Reduce(numerator, Minimal, order);
        BigInteger modulus = coefficients.Characteristic;
        if (!modulus.IsZero)
        {
            BigInteger inverse = denominator.IsOne ? denominator : Euclid.Extended(denominator, modulus).U;
            return numerator.Map(c => (c * inverse).SymmetricMod(modulus));
        }

        if (denominator.IsOne)
        {
            return numerator;
        }

        BigInteger common = numerator.Content(BigInteger.Abs(denominator)) * denominator.Sign;
        return new PolynomialValue(numerator.Shrink(common), denominator / common);
    }

    /// <summary>Whether a canonical value lies in the ring, and not merely in its ring of fractions.</summary>
    public bool Contains(PolynomialValue value)
    {
        if (coefficients.Admits(value.Denominator))
        {
            return true;
        }

        if (coefficients.Order is not { } ring)
        {
            return false;
        }

        // An algebraic integer may need a denominator when it is written in powers of the root.
        return Roots.Coefficients(value.Numerator, ring.Rank)
            .TrueForAll(coefficient => ring.Coordinates(coefficient.Powers, value.Denominator) is not null);
    }

    public PolynomialValue Add(PolynomialValue f, PolynomialValue g)
    {
        BigInteger common = Integers.Lcm(f.Denominator, g.Denominator);
        return Normalize(order.Add(f.Over(common), g.Over(common)), common);
    }

    public PolynomialValue Subtract(PolynomialValue f, PolynomialValue g)
    {
        BigInteger common = Integers.Lcm(f.Denominator, g.Denominator);
        return Normalize(order.Subtract(f.Over(common), g.Over(common)), common);
    }

    public PolynomialValue Negate(PolynomialValue f) =>
        Normalize(f.Numerator.Scale(BigInteger.MinusOne), f.Denominator);

    public PolynomialValue Sum(ReadOnlySpan<PolynomialValue> values)
    {
        BigInteger common = PolynomialValue.CommonDenominator(values);
        TermSum sum = new();
        foreach (PolynomialValue value in values)
        {
            sum.AddMultiple(common / value.Denominator, [], value.Numerator);
        }

        return Normalize(sum.Build(order), common);
    }

    public PolynomialValue Multiply(PolynomialValue f, PolynomialValue g, Budget budget)
    {
        Footprint.CheckNumber(f.Denominator.BitLength() + g.Denominator.BitLength());
        return Normalize(order.Multiply(f.Numerator, g.Numerator, budget), f.Denominator * g.Denominator);
    }

    public PolynomialValue Pow(PolynomialValue f, int exponent, Budget budget)
    {
        if (exponent <= 1)
        {
            return exponent == 0 ? TermList.One : f;
        }

        Expansion.CheckPower(f.Numerator, exponent, coefficients.Characteristic);
        Expansion.CheckPower(TermList.Constant(f.Denominator), exponent, coefficients.Characteristic);
        if (coefficients.Characteristic.IsZero && Minimal is null && BinomialPower.Suits(f.Numerator))
        {
            TermList expanded = BinomialPower.Expand(order, f.Numerator, exponent, budget);
            return Normalize(expanded, BigInteger.Pow(f.Denominator, exponent));
        }

        // Reducing by the root's polynomial can enlarge coefficients beyond the estimate above.
        PolynomialValue half = Pow(f, exponent / 2, budget);
        Expansion.CheckPower(TermList.Constant(half.Numerator.Height()), 2, coefficients.Characteristic);
        PolynomialValue square = Multiply(half, half, budget);
        return exponent % 2 == 0 ? square : Multiply(square, f, budget);
    }

    /// <summary>f/g for a non-zero g over a domain, or null if no element of the ring is that quotient.</summary>
    public PolynomialValue? Divide(PolynomialValue f, PolynomialValue g, Budget budget)
    {
        if (coefficients.Order is not null)
        {
            if (Roots.Divide(coefficients, f, g, budget) is not { } exact || !Contains(exact))
            {
                return null;
            }

            return exact with { Numerator = order.Sort(exact.Numerator) };
        }

        // By Gauss's lemma, a primitive polynomial that divides over Q divides over Z.
        // Modulo p, the divisor is made monic.
        BigInteger content = coefficients.Characteristic.IsZero ? g.Numerator.Content() : g.Numerator.Lead;
        TermList divisor = Normalize(g.Numerator, content).Numerator;
        if (Division.Exact(order, f.Numerator, divisor, coefficients.Characteristic, budget) is not { } terms)
        {
            return null;
        }

        PolynomialValue quotient = Normalize(Footprint.Scale(terms, g.Denominator), f.Denominator * content);
        return Contains(quotient) ? quotient : default(PolynomialValue?);
    }

    public PolynomialValue Derivative(PolynomialValue f, int variable)
    {
        TermList.Builder derivative = new();
        Power[] once = [new Power(variable, 1)];
        Power[] buffer = [];
        for (int i = 0; i < f.Numerator.Count; i++)
        {
            Monomial monomial = f.Numerator.Monomial(i);
            int exponent = monomial.ExponentOf(variable);
            if (exponent > 0)
            {
                derivative.Add(f.Numerator.Coefficient(i) * exponent, Monomials.Divide(monomial, once, ref buffer));
            }
        }

        return Normalize(derivative.Build(), f.Denominator);
    }

    /// <summary>f with each variable replaced by its image, a value of this ring.</summary>
    public PolynomialValue Substitute(PolynomialValue f, Func<int, PolynomialValue> image, Budget budget) =>
        new Composition(this, image, budget).Of(f);
}
