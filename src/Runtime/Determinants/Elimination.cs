using Row = Kronecker.Determinants.Subresultants.Row;

namespace Kronecker.Determinants;

/// <summary>Resultants and discriminants by one variable, over any ring.</summary>
internal sealed class Elimination(RingArithmetic ring, int variable, Budget budget)
{
    /// <summary>Up to this degree, expanding Bézout's matrix is usually ahead of the remainder sequence.</summary>
    private const int SmallDegree = 8;

    private const int Handicap = 4;
    private const int MaxDenseDegree = 1 << 20;
    private const int StepsPerRemainder = 160;

    /// <summary>Sylvester's determinant, with the rows of f on top; 0 if either polynomial is.</summary>
    public PolynomialValue Resultant(PolynomialValue f, PolynomialValue g)
    {
        if (f.IsZero || g.IsZero)
        {
            return TermList.Zero;
        }

        Row first = Split(f.Numerator);
        Row second = Split(g.Numerator);
        bool isSwapped = first.Degree < second.Degree;
        PolynomialValue cleared = isSwapped ? Ordered(second, first) : Ordered(first, second);
        int sign = isSwapped && first.Degree % 2 == 1 && second.Degree % 2 == 1 ? -1 : 1;
        BigInteger below = Raised(f.Denominator, second.Degree) * Raised(g.Denominator, first.Degree);
        return ring.Normalize(cleared.Numerator.Scale(sign), below * cleared.Denominator);
    }

    /// <summary>(-1)^(n(n-1)/2)·Res(f, f′)/lead, with f′ taken to have degree n - 1; 0 for a constant.</summary>
    public PolynomialValue Discriminant(PolynomialValue f)
    {
        int degree = f.Numerator.DegreeIn(variable);
        if (degree < 1)
        {
            return TermList.Zero;
        }

        if (!ring.Coefficients.IsDomain)
        {
            // The lead may have no inverse, but the formula is one over Z.
            Elimination overZ = new(new RingArithmetic(CoefficientRing.Z, ring.Order), variable, budget);
            return ring.Normalize(overZ.Discriminant(f).Numerator, 1);
        }

        PolynomialValue derivative = ring.Derivative(f, variable);
        PolynomialValue resultant = Resultant(f, derivative);
        if (resultant.IsZero)
        {
            return resultant;
        }

        PolynomialValue lead = ring.Normalize(Split(f.Numerator).Lead.Numerator, f.Denominator);
        int lost = degree - 1 - derivative.Numerator.DegreeIn(variable);
        PolynomialValue size = lost == 0
            ? ring.Divide(resultant, lead, budget)!.Value
            : ring.Multiply(resultant, ring.Pow(lead, lost - 1, budget), budget);
        return degree % 4 < 2 ? size : ring.Negate(size);
    }

    /// <summary>Sylvester's determinant at a point, where the leading coefficients may vanish.</summary>
    private static int AtPoint(int[] f, int[] g, Dense<int> ring)
    {
        Scalars<int> field = ring.Scalars;
        int[] first = ring.Trim(f);
        int[] second = ring.Trim(g);
        if (first.Length == 0 || second.Length == 0 || (f[^1] == 0 && g[^1] == 0))
        {
            return 0;
        }

        int signedLead = g.Length % 2 == 0 ? field.Negate(g[^1]) : g[^1];
        int correction = field.Multiply(
            field.Pow(signedLead, f.Length - first.Length), field.Pow(f[^1], g.Length - second.Length));
        return field.Multiply(correction, ring.Resultant(first, second));
    }

    private static long TotalDegree(Row f) => f.Terms.Max(term => (long)term.Key + term.Value.Numerator.Degree);

    private PolynomialValue Ordered(Row f, Row g)
    {
        if (g.Degree == 0)
        {
            return ring.Pow(g.Lead, f.Degree, budget);
        }

        bool isSmall = f.Degree <= SmallDegree;
        MeteredRing dividing = MeteredRing.ForDivision(ring, budget);
        List<Method> methods = [new Method(Subresultants.Resultant(f, g, dividing), isSmall ? Handicap : 1)];
        if (f.Degree <= MinorExpansion.MaxSize)
        {
            methods.Add(new Method(Bezout.Resultant(f, g, new MeteredRing(ring, budget)), isSmall ? 1 : Handicap));
        }

        return Contest.Run(methods, new Interpolation(FormulaOf(f, g), ring), budget);
    }

    public Formula FormulaOf(Row f, Row g)
    {
        long m = f.Degree;
        long n = g.Degree;
        TermList[] ofF = [.. f.Terms.Values.Select(value => value.Numerator)];
        TermList[] ofG = [.. g.Terms.Values.Select(value => value.Numerator)];
        int[] Spread(Row row, int[] values, int next)
        {
            int[] dense = new int[row.Degree + 1];
            foreach (int exponent in row.Terms.Keys)
            {
                dense[exponent] = values[next++];
            }

            return dense;
        }

        return new Formula(
            [.. ofF, .. ofG],
            degree => n * ofF.Max(degree) + m * ofG.Max(degree),
            Bits: n * Formula.BitsOfRow(ofF) + m * Formula.BitsOfRow(ofG),
            StepsPerPoint: m > MaxDenseDegree ? double.PositiveInfinity : StepsPerRemainder * n + m * (8 + n / 2.0),
            (values, field) => AtPoint(Spread(f, values, 0), Spread(g, values, ofF.Length), new(field, budget)))
        {
            TotalDegree = n * TotalDegree(f) + m * (TotalDegree(g) - n),
        };
    }

    public Row Split(TermList f)
    {
        SortedDictionary<int, PolynomialValue> terms = [];
        foreach ((Power[] power, TermList coefficient) in f.Collect(other => other == variable, budget))
        {
            terms.Add((int)Monomials.Degree(power), coefficient);
        }

        return new Row(terms);
    }

    private BigInteger Raised(BigInteger number, int exponent) =>
        ring.Pow(TermList.Constant(number), exponent, budget).Numerator.Lead;
}
