namespace Kronecker.Polynomials;

/// <summary>
/// Polynomials whose coefficients hold a root of a monic polynomial. The root is stored as one more variable, after all
/// others, and is kept below that polynomial's degree.
/// </summary>
internal static class Roots
{
    public const int Variable = 1 << 30;

    public static Monomial WithoutRoot(this Monomial monomial) =>
        monomial is [.. var rest, { Variable: Variable }] ? rest : monomial;

    public static bool HasRoot(this TermList terms) => terms.DegreeIn(Variable) > 0;

    /// <summary>The number with these coefficients of the root's powers.</summary>
    public static TermList Number(BigInteger[] powers) => Univariate.ToTerms(powers, Variable);

    /// <summary>Whether no true variable occurs.</summary>
    public static bool IsNumber(this TermList terms)
    {
        foreach (Power power in terms.Powers)
        {
            if (power.Variable != Variable)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>For each monomial in the true variables, its coefficient, a polynomial in the root.</summary>
    public static List<(Power[] Monomial, TermList Number)> Numbers(TermList terms) =>
        terms.Collect(variable => variable != Variable, Budget.Unlimited);

    /// <summary>The index of the first term with the largest monomial in the true variables.</summary>
    public static int LeadingIndex(this MonomialOrder order, TermList terms)
    {
        int leading = 0;
        int candidates = terms.HasRoot() ? terms.Count : 1;
        for (int i = 1; i < candidates; i++)
        {
            if (order.Compare(terms.Monomial(i).WithoutRoot(), terms.Monomial(leading).WithoutRoot()) > 0)
            {
                leading = i;
            }
        }

        return leading;
    }

    /// <summary>The coefficient of a monomial in the true variables, a polynomial in the root.</summary>
    public static TermList NumberAt(this TermList terms, Monomial monomial)
    {
        TermList.Builder number = new();
        for (int i = 0; i < terms.Count; i++)
        {
            if (terms.Monomial(i).WithoutRoot().SequenceEqual(monomial))
            {
                number.Add(terms.Coefficient(i), terms.Monomial(i)[monomial.Length..]);
            }
        }

        return number.Build();
    }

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
}
