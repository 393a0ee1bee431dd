namespace Kronecker.Polynomials;

/// <summary>The operations of one polynomial ring. Every result is canonical, so equal values have equal data.</summary>
internal sealed class RingArithmetic(CoefficientRing coefficients, MonomialOrder order)
{
    /// <summary>The monic polynomial that the root satisfies, if the coefficients have one.</summary>
    public BigInteger[]? Minimal { get; init; } = coefficients.Order?.Minimal;

    /// <summary>The canonical form of numerator/denominator. Modulo n, the denominator must be a unit.</summary>
    public Fraction Normalize(TermList numerator, BigInteger denominator)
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
        return new Fraction(numerator.Shrink(common), denominator / common);
    }

    /// <summary>Whether a canonical value lies in the ring, and not merely in its ring of fractions.</summary>
    public bool Contains(Fraction value) => coefficients.Admits(value.Denominator)
        || (coefficients.Order is { } ring
            && Roots.Coefficients(value.Numerator, ring.Rank).TrueForAll(c => ring.Coordinates(c.Powers, value.Denominator) is not null));

    public Fraction Add(Fraction f, Fraction g)
    {
        BigInteger common = Integers.Lcm(f.Denominator, g.Denominator);
        return Normalize(order.Add(f.Over(common), g.Over(common)), common);
    }

    public Fraction Subtract(Fraction f, Fraction g)
    {
        BigInteger common = Integers.Lcm(f.Denominator, g.Denominator);
        return Normalize(order.Subtract(f.Over(common), g.Over(common)), common);
    }

    public Fraction Negate(Fraction f) => Normalize(f.Numerator.Scale(BigInteger.MinusOne), f.Denominator);

    public Fraction Sum(ReadOnlySpan<Fraction> values)
    {
        BigInteger common = Fraction.CommonDenominator(values);
        TermSum sum = new();
        foreach (Fraction value in values)
        {
            sum.AddMultiple(common / value.Denominator, [], value.Numerator);
        }

        return Normalize(sum.Build(order), common);
    }

    public Fraction Multiply(Fraction f, Fraction g, Budget budget) =>
        Normalize(order.Multiply(f.Numerator, g.Numerator, budget), f.Denominator * g.Denominator);

    public Fraction Pow(Fraction f, int exponent, Budget budget)
    {
        if (exponent <= 1)
        {
            return exponent == 0 ? TermList.One : f;
        }

        Expansion.CheckPower(f.Numerator, exponent, coefficients.Characteristic);
        Expansion.CheckPower(TermList.Constant(f.Denominator), exponent, coefficients.Characteristic);
        if (coefficients.Characteristic.IsZero && Minimal is null && BinomialPower.Suits(f.Numerator))
        {
            return Normalize(BinomialPower.Expand(order, f.Numerator, exponent, budget), BigInteger.Pow(f.Denominator, exponent));
        }

        // Reducing by the root's polynomial can enlarge coefficients beyond the estimate above.
        Fraction half = Pow(f, exponent / 2, budget);
        Expansion.CheckPower(TermList.Constant(half.Numerator.Height()), 2, coefficients.Characteristic);
        Fraction square = Multiply(half, half, budget);
        return exponent % 2 == 0 ? square : Multiply(square, f, budget);
    }

    /// <summary>f/g for a non-zero g over a domain, or null if no element of the ring is that quotient.</summary>
    public Fraction? Divide(Fraction f, Fraction g, Budget budget)
    {
        if (coefficients.Order is not null)
        {
            return Roots.Divide(coefficients, f, g, budget) is { } exact && Contains(exact)
                ? exact with { Numerator = order.Sort(exact.Numerator) }
                : default(Fraction?);
        }

        // By Gauss's lemma, a primitive polynomial that divides over Q divides over Z. Modulo p, the divisor is made monic.
        BigInteger content = coefficients.Characteristic.IsZero ? g.Numerator.Content() : g.Numerator.Lead;
        TermList divisor = Normalize(g.Numerator, content).Numerator;
        if (Division.Exact(order, f.Numerator, divisor, coefficients.Characteristic, budget) is not { } terms)
        {
            return null;
        }

        Fraction quotient = Normalize(terms.Scale(g.Denominator), f.Denominator * content);
        return Contains(quotient) ? quotient : default(Fraction?);
    }

    public Fraction Derivative(Fraction f, int variable)
    {
        TermList.Builder derivative = new();
        Power[] buffer = [];
        for (int i = 0; i < f.Numerator.Count; i++)
        {
            Monomial monomial = f.Numerator.Monomial(i);
            if (monomial.ExponentOf(variable) is > 0 and int exponent)
            {
                derivative.Add(f.Numerator.Coefficient(i) * exponent, Monomials.Divide(monomial, [new Power(variable, 1)], ref buffer));
            }
        }

        return Normalize(derivative.Build(), f.Denominator);
    }

    /// <summary>f with each variable replaced by its image, a value of this ring.</summary>
    public Fraction Substitute(Fraction f, Func<int, Fraction> image, Budget budget)
    {
        Dictionary<Power, Fraction> powers = [];
        var terms = new Fraction[f.Numerator.Count];
        for (int i = 0; i < terms.Length; i++)
        {
            terms[i] = TermList.Constant(f.Numerator.Coefficient(i));
            foreach (Power power in f.Numerator.Monomial(i))
            {
                if (!powers.TryGetValue(power, out Fraction factor))
                {
                    powers[power] = factor = Pow(
                        power.Variable == Roots.Variable ? TermList.Variable(Roots.Variable) : image(power.Variable),
                        power.Exponent,
                        budget);
                }

                terms[i] = Multiply(terms[i], factor, budget);
            }
        }

        Fraction sum = Sum(terms);
        return Normalize(sum.Numerator, sum.Denominator * f.Denominator);
    }
}
