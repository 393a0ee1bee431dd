namespace Kronecker.Polynomials;

/// <summary>
/// The operations of one polynomial ring. Every result is canonical, so equal values have equal data.
/// </summary>
internal sealed class RingArithmetic(CoefficientRing coefficients, MonomialOrder order)
{
    /// <summary>The monic polynomial that the root satisfies, if the coefficients have one.</summary>
    public BigInteger[]? Minimal { get; init; } = coefficients.Order?.Minimal;

    public CoefficientRing Coefficients => coefficients;

    public MonomialOrder Order => order;

    private FiniteRoot? FiniteRoot => Minimal is null || coefficients.Characteristic.IsZero
        ? null
        : field ??= FiniteRoot.Of(coefficients.Characteristic, Minimal);

    /// <summary>The canonical form of numerator/denominator. Modulo n, the denominator must be a unit.</summary>
    public PolynomialValue Normalize(TermList numerator, BigInteger denominator)
    {
        if (Minimal is not null && numerator.DegreeIn(Roots.Variable) >= Minimal.Length - 1)
        {
            numerator = FiniteRoot?.Reduce(numerator, order) ?? Roots.Reduce(numerator, Minimal, order);
        }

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

        if (coefficients is not { Kind: CoefficientKind.Order, Order: { } ring })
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
        // Two single terms are quicker as they are, which matters to a text with every power of a large field's root.
        bool areTerms = f.Numerator.Count <= 1 && g.Numerator.Count <= 1;
        if (FiniteRoot is { } root && !areTerms && f.Numerator.IsNumber() && g.Numerator.IsNumber())
        {
            return root.Multiply(f.Numerator, g.Numerator, budget);
        }

        Footprint.CheckNumber(f.Denominator.BitLength() + g.Denominator.BitLength());
        return Normalize(order.Multiply(f.Numerator, g.Numerator, budget), f.Denominator * g.Denominator);
    }

    public PolynomialValue Pow(PolynomialValue f, int exponent, Budget budget)
    {
        if (exponent <= 1)
        {
            return exponent == 0 ? TermList.One : f;
        }

        if (FiniteRoot is not null && f.Numerator.IsNumber())
        {
            return Powers.Raise(f, exponent, TermList.One, (a, b) => Multiply(a, b, budget));
        }

        Expansion.CheckPower(f.Numerator, exponent, coefficients.Characteristic, rootDegree: Minimal?.Length - 1);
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

    /// <summary>The inverse of a constant that is not zero, in the field of fractions of a domain.</summary>
    public PolynomialValue Inverse(PolynomialValue number, Budget budget)
    {
        if (number.Numerator.IsConstant)
        {
            return Normalize(TermList.Constant(number.Denominator), number.Numerator.Lead);
        }

        if (FiniteRoot is { } root)
        {
            return root.Inverse(number.Numerator, budget);
        }

        // By Cayley and Hamilton's theorem.
        NumberOrder numbers = coefficients.Order!;
        budget.Spend(numbers.Rank * numbers.ProductCost(number.Numerator.Height() << numbers.Rank));
        BigInteger[] powers = Roots.Coefficients(number.Numerator, numbers.Rank)[0].Powers;
        (BigInteger[] characteristic, BigInteger[] adjugate) = numbers.Characteristic(powers);
        return Normalize(Roots.Number(adjugate).Scale(number.Denominator), -characteristic[0]);
    }

    /// <summary>The coefficient of the largest monomial in the true variables; 0 for zero.</summary>
    public PolynomialValue LeadingCoefficient(PolynomialValue f)
    {
        if (Minimal is null || f.IsZero)
        {
            return Normalize(TermList.Constant(f.Numerator.Lead), f.Denominator);
        }

        Monomial leading = f.Numerator.Monomial(order.LeadingIndex(f.Numerator)).WithoutRoot();
        return Normalize(f.Numerator.NumberAt(leading), f.Denominator);
    }

    /// <summary>Over a field, the polynomial over its leading coefficient; 0 for zero.</summary>
    public PolynomialValue Monic(PolynomialValue f, Budget budget)
    {
        if (f.IsZero)
        {
            return f;
        }

        return Minimal is null
            ? Normalize(f.Numerator, f.Numerator.Lead)
            : Multiply(f, Inverse(LeadingCoefficient(f), budget), budget);
    }

    /// <summary>The product, taken in pairs so that the factors of each stay alike in size.</summary>
    public PolynomialValue Product(ReadOnlySpan<PolynomialValue> values, Budget budget)
    {
        if (values.Length <= 1)
        {
            return values.IsEmpty ? TermList.One : values[0];
        }

        int half = values.Length / 2;
        return Multiply(Product(values[..half], budget), Product(values[half..], budget), budget);
    }

    /// <summary>f/g for a non-zero g over a domain, or null if no element of the ring is that quotient.</summary>
    public PolynomialValue? Divide(PolynomialValue f, PolynomialValue g, Budget budget)
    {
        if (coefficients.Order is not null)
        {
            return RemainderDivision.Exact(this, f, g, budget);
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

    /// <summary>f with one variable replaced, by Horner's rule.</summary>
    public PolynomialValue Replace(PolynomialValue f, int variable, PolynomialValue image, Budget budget)
    {
        if (image.Numerator.Count <= 1 && !image.Numerator.IsConstant)
        {
            // Nothing would be shared, and the sum would be copied for every power.
            return Substitute(f, other => other == variable ? image : TermList.Variable(other), budget);
        }

        List<(Power[] Monomial, TermList Coefficient)> terms = f.Numerator.Collect(other => other == variable, budget);
        terms.Sort((a, b) => MonomialOrder.Lex.Compare(b.Monomial, a.Monomial));
        PolynomialValue sum = TermList.Zero;
        for (int i = 0; i < terms.Count; i++)
        {
            long next = i + 1 < terms.Count ? Monomials.Degree(terms[i + 1].Monomial) : 0;
            int gap = (int)(Monomials.Degree(terms[i].Monomial) - next);
            sum = Multiply(Add(sum, terms[i].Coefficient), Pow(image, gap, budget), budget);
        }

        return Normalize(sum.Numerator, sum.Denominator * f.Denominator);
    }

    /// <summary>f with each variable replaced by its image, a value of this ring.</summary>
    public PolynomialValue Substitute(PolynomialValue f, Func<int, PolynomialValue> image, Budget budget) =>
        new Composition(this, image, budget).Of(f);
}
