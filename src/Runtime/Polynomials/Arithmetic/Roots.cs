namespace Kronecker.Polynomials;

/// <summary>
/// Polynomials whose coefficients hold a root of a monic polynomial. The root is stored as one more variable, after all
/// others, and is kept below that polynomial's degree.
/// </summary>
internal static class Roots
{
    public const int Variable = 1 << 30;

    /// <summary>The extra room that a term takes as a polynomial of its own.</summary>
    private const int SeparateTermBytes = 200;

    public static Monomial WithoutRoot(this Monomial monomial) =>
        monomial is [.. var rest, { Variable: Variable }] ? rest : monomial;

    public static bool HasRoot(this TermList terms) => terms.DegreeIn(Variable) > 0;

    /// <summary>The number with these coefficients of the root's powers.</summary>
    public static TermList Number(BigInteger[] powers) => Univariate.ToTerms(powers, Variable);

    public static TermList Reduce(TermList terms, BigInteger[] minimal, MonomialOrder order)
    {
        int degree = minimal.Length - 1;
        int highest = terms.DegreeIn(Variable);
        if (highest < degree)
        {
            return terms;
        }

        // No product of two reduced values goes so high.
        if (highest >= 2 * degree)
        {
            return new RootPowers(minimal).Reduce(terms, order);
        }

        TermSum sum = new();
        foreach ((Power[] monomial, BigInteger[] powers) in Coefficients(terms, highest + 1))
        {
            ReduceInPlace(powers, minimal);
            sum.AddMultiple(1, monomial, Number(powers));
        }

        return sum.Build(order);
    }

    /// <summary>Leaves zeros from the degree of the minimal polynomial on.</summary>
    public static void ReduceInPlace(BigInteger[] powers, BigInteger[] minimal)
    {
        int degree = minimal.Length - 1;
        for (int top = powers.Length - 1; top >= degree; top--)
        {
            Lattice.AddMultiple(powers.AsSpan(top - degree), -powers[top], minimal);
        }
    }

    /// <summary>For each monomial in the true variables, its coefficient in powers of the root.</summary>
    public static List<(Power[] Monomial, BigInteger[] Powers)> Coefficients(TermList terms, int length)
    {
        MonomialSet seen = new();
        List<(Power[] Monomial, BigInteger[] Powers)> coefficients = [];
        for (int i = 0; i < terms.Count; i++)
        {
            int index = seen.Intern(terms.Monomial(i).WithoutRoot());
            if (index == coefficients.Count)
            {
                Footprint.Check((double)index * length * Footprint.OfTerm(bits: 0, variables: 0));
                coefficients.Add((seen[index].ToArray(), new BigInteger[length]));
            }

            coefficients[index].Powers[terms.Monomial(i).ExponentOf(Variable)] = terms.Coefficient(i);
        }

        return coefficients;
    }

    /// <summary>Exact division over the number field; null if there is a remainder.</summary>
    public static PolynomialValue? Divide(CoefficientRing ring, PolynomialValue f, PolynomialValue g, Budget budget)
    {
        // In lex the root is compared last, so after making g monic each step removes a leading term.
        RingArithmetic lex = new(ring, MonomialOrder.Lex);
        f = f with { Numerator = MonomialOrder.Lex.Sort(f.Numerator) };
        g = g with { Numerator = MonomialOrder.Lex.Sort(g.Numerator) };
        PolynomialValue inverse = InverseOfLead(lex, ring.Order!, g);
        PolynomialValue rest = lex.Multiply(f, inverse, budget);
        PolynomialValue monic = lex.Multiply(g, inverse, budget);

        List<PolynomialValue> quotient = [];
        long bytes = 0;
        Power[] buffer = [];
        while (!rest.IsZero)
        {
            Monomial divisorLead = monic.Numerator.Monomial(0);
            Monomial restLead = rest.Numerator.Monomial(0);
            if (!divisorLead.Divides(restLead) || rest.Degree < monic.Degree)
            {
                return null;
            }

            Monomial shift = Monomials.Divide(restLead, divisorLead, ref buffer);
            PolynomialValue term = lex.Normalize(TermList.Single(rest.Numerator.Lead, shift), rest.Denominator);
            quotient.Add(term);
            bytes += SeparateTermBytes + Footprint.Of(term);
            Footprint.Check(bytes);
            rest = lex.Subtract(rest, lex.Multiply(term, monic, budget));
        }

        return lex.Sum([.. quotient]);
    }

    /// <summary>The inverse of the leading coefficient in the number field, by Cayley and Hamilton's theorem.</summary>
    private static PolynomialValue InverseOfLead(RingArithmetic lex, NumberOrder order, PolynomialValue g)
    {
        BigInteger[] lead = Coefficients(g.Numerator, order.Rank)[0].Powers;
        (BigInteger[] characteristic, BigInteger[] adjugate) = order.Characteristic(lead);
        return lex.Normalize(Number(adjugate).Scale(g.Denominator), -characteristic[0]);
    }
}
