namespace Kronecker.Factoring;

/// <summary>What the exponents of a polynomial show. Each takes one pass, however many variables there are.</summary>
internal static class Exponents
{
    /// <summary>The degree in each variable that occurs.</summary>
    public static Dictionary<int, int> Degrees(TermList f) => Fold([f], Math.Max);

    /// <summary>
    /// For each variable that occurs, the gcd of its exponents. A root's is 1, as it cannot be replaced.
    /// </summary>
    public static Dictionary<int, int> Strides(ReadOnlySpan<TermList> polynomials)
    {
        Dictionary<int, int> strides = Fold(polynomials, (a, b) => a == 1 ? 1 : (int)Integers.Gcd(a, b));
        if (strides.ContainsKey(Roots.Variable))
        {
            strides[Roots.Variable] = 1;
        }

        return strides;
    }

    /// <summary>The stride of a power's variable. A factor may have a root that the polynomial lacks.</summary>
    public static int At(this Dictionary<int, int> strides, Power power) =>
        power.Variable == Roots.Variable ? 1 : strides[power.Variable];

    /// <summary>Of the variables by which the derivative is not zero, one of least degree.</summary>
    public static int? SeparatingVariable(TermList f, BigInteger characteristic)
    {
        Dictionary<int, int> degrees = Degrees(f);
        Dictionary<int, int> strides = Strides([f]);
        return Occurrence.Variables([f])
            .Where(variable => variable != Roots.Variable)
            .Where(variable => characteristic.IsZero || !characteristic.Divides(strides[variable]))
            .OrderBy(variable => degrees[variable])
            .Cast<int?>()
            .FirstOrDefault();
    }

    /// <summary>The monomial in the true variables that divides every term of a polynomial that is not zero.</summary>
    public static Power[] CommonMonomial(TermList f)
    {
        Power[] common = f.Monomial(f.Count - 1).WithoutRoot().ToArray();
        for (int i = 0; i < f.Count && common.Length > 0; i++)
        {
            common = Gcd(common, f.Monomial(i));
        }

        return common;
    }

    public static Power[] Gcd(Monomial a, Monomial b)
    {
        List<Power> common = [];
        int at = 0;
        foreach (Power power in a)
        {
            while (at < b.Length && b[at].Variable < power.Variable)
            {
                at++;
            }

            if (at < b.Length && b[at].Variable == power.Variable)
            {
                common.Add(power with { Exponent = Math.Min(power.Exponent, b[at].Exponent) });
            }
        }

        return [.. common];
    }

    /// <summary>The polynomial over its <see cref="CommonMonomial"/>.</summary>
    public static TermList WithoutCommonMonomial(TermList f)
    {
        Power[] common = CommonMonomial(f);
        if (common.Length == 0)
        {
            return f;
        }

        TermList.Builder quotient = new(f.Count);
        Power[] buffer = [];
        for (int i = 0; i < f.Count; i++)
        {
            quotient.Add(f.Coefficient(i), Monomials.Divide(f.Monomial(i), common, ref buffer));
        }

        return quotient.Build();
    }

    /// <summary>The polynomial with each term raised to the top degree by a variable that it lacks.</summary>
    public static TermList Homogenize(TermList f, int variable, MonomialOrder order)
    {
        TermSum raised = new();
        Power[] buffer = [];
        for (int i = 0; i < f.Count; i++)
        {
            Power missing = new(variable, f.DegreeWithoutRoot - (int)f.Monomial(i).WithoutRoot().Degree());
            raised.Add(f.Coefficient(i), Monomials.Multiply(f.Monomial(i), [missing], ref buffer));
        }

        return raised.Build(order);
    }

    /// <summary>The polynomial with each exponent replaced by a positive one.</summary>
    public static TermList Map(TermList f, Func<Power, int> exponent, MonomialOrder order)
    {
        Power Image(Power power) => power with { Exponent = exponent(power) };
        TermSum mapped = new();
        for (int i = 0; i < f.Count; i++)
        {
            mapped.Add(f.Coefficient(i), Array.ConvertAll(f.Monomial(i).ToArray(), Image));
        }

        return mapped.Build(order);
    }

    private static Dictionary<int, int> Fold(ReadOnlySpan<TermList> polynomials, Func<int, int, int> combine)
    {
        Dictionary<int, int> results = [];
        foreach (TermList polynomial in polynomials)
        {
            foreach (Power power in polynomial.Powers)
            {
                results.TryGetValue(power.Variable, out int known);
                results[power.Variable] = combine(known, power.Exponent);
            }
        }

        return results;
    }
}
