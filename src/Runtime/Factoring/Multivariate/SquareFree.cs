namespace Kronecker.Factoring;

/// <summary>A factor of a polynomial, and how often it divides that.</summary>
/// <param name="Factor">The factor.</param>
/// <param name="Exponent">How often.</param>
/// <param name="Main">A variable in which the factor is primitive, and prime to its derivative.</param>
internal readonly record struct Multiple(PolynomialValue Factor, int Exponent, int Main);

/// <summary>Square-free decomposition over a perfect field, by Yun's algorithm in one variable after another.</summary>
internal sealed class SquareFree(GcdDomain domain, Budget budget)
{
    private RingArithmetic Ring => domain.Ring;

    private BigInteger Characteristic => Ring.Coefficients.Characteristic;

    /// <summary>The monic product of the distinct irreducible factors of a polynomial that is not zero.</summary>
    public PolynomialValue Part(PolynomialValue f)
    {
        PolynomialValue part = TermList.One;
        foreach ((PolynomialValue factor, _, _) in Decompose(f))
        {
            // In characteristic p a factor may come twice.
            PolynomialValue fresh = Characteristic.IsZero ? factor : Over(factor, domain.Gcd(factor, part));
            part = Ring.Multiply(part, fresh, budget);
        }

        return part;
    }

    /// <summary>
    /// Monic square-free polynomials whose powers multiply to f, up to a constant. In characteristic 0 they are prime
    /// to each other. In characteristic p, the part of an exponent that p divides comes apart from the rest.
    /// </summary>
    public List<Multiple> Decompose(PolynomialValue f)
    {
        List<Multiple> parts = [.. Exponents.CommonMonomial(f.Numerator)
            .Select(power => new Multiple(TermList.Variable(power.Variable), power.Exponent, power.Variable))];
        f = Exponents.WithoutCommonMonomial(f.Numerator);

        // What is left is f to this power.
        int multiplicity = 1;
        while (!f.Numerator.IsNumber())
        {
            budget.Spend(f.Numerator.Powers.Length);
            if (Exponents.SeparatingVariable(f.Numerator, Characteristic) is { } variable)
            {
                f = Peel(f, variable, multiplicity, parts);
            }
            else
            {
                f = PrimeRoot(f);
                multiplicity *= (int)Characteristic;
            }
        }

        return parts;
    }

    /// <summary>Takes out the factors that the derivative by a variable shows, and returns the rest.</summary>
    private PolynomialValue Peel(PolynomialValue f, int variable, int multiplicity, List<Multiple> parts)
    {
        PolynomialValue derivative = Ring.Derivative(f, variable);
        PolynomialValue rest = domain.Gcd(f, derivative);
        if (rest == TermList.One)
        {
            parts.Add(new Multiple(domain.Monic(f), multiplicity, variable));
            return rest;
        }

        PolynomialValue distinct = Over(f, rest);
        PolynomialValue weighted = Over(derivative, rest);
        for (int exponent = 1; !distinct.Numerator.IsNumber(); exponent++)
        {
            weighted = Ring.Subtract(weighted, Ring.Derivative(distinct, variable));
            PolynomialValue part = domain.Gcd(distinct, weighted);
            if (!part.Numerator.IsNumber())
            {
                parts.Add(new Multiple(part, exponent * multiplicity, variable));
                distinct = Over(distinct, part);
                weighted = Over(weighted, part);
                rest = Over(rest, Ring.Pow(part, exponent - 1, budget));
            }
        }

        return rest;
    }

    /// <summary>A polynomial whose derivatives all vanish is a p-th power.</summary>
    private PolynomialValue PrimeRoot(PolynomialValue f)
    {
        int prime = (int)Characteristic;
        int Lowered(Power power) => power.Variable == Roots.Variable ? power.Exponent : power.Exponent / prime;
        TermList lowered = Exponents.Map(f.Numerator, Lowered, Ring.Order);
        if (Ring.Minimal is not { } minimal)
        {
            return lowered;
        }

        // In a field of p^k elements, the p-th root is the power p^(k - 1).
        PolynomialValue root = Ring.Normalize(TermList.Variable(Roots.Variable), 1);
        for (int i = 2; i < minimal.Length; i++)
        {
            root = Ring.Pow(root, prime, budget);
        }

        return Ring.Replace(lowered, Roots.Variable, root, budget);
    }

    private PolynomialValue Over(PolynomialValue f, PolynomialValue divisor) =>
        domain.Divide(f, divisor)!.Value;
}
