namespace Kronecker.Polynomials;

/// <summary>Sums of two sorted term lists.</summary>
internal static class Addition
{
    public static TermList Add(this MonomialOrder order, TermList f, TermList g) =>
        f.IsZero ? g : Merge(order, f, g, subtract: false);

    public static TermList Subtract(this MonomialOrder order, TermList f, TermList g) =>
        Merge(order, f, g, subtract: true);

    /// <summary>The same polynomial with its terms in this order.</summary>
    public static TermList Sort(this MonomialOrder order, TermList f)
    {
        TermSum sum = new();
        sum.AddMultiple(1, [], f);
        return sum.Build(order);
    }

    private static TermList Merge(MonomialOrder order, TermList f, TermList g, bool subtract)
    {
        if (g.IsZero)
        {
            return f;
        }

        TermList.Builder sum = new(f.Count + g.Count, f.Powers.Length + g.Powers.Length);
        int i = 0;
        int j = 0;
        while (i < f.Count || j < g.Count)
        {
            int comparison = CompareNext(order, f, i, g, j);
            if (comparison > 0)
            {
                sum.Add(f.Coefficient(i), f.Monomial(i));
                i++;
            }
            else if (comparison < 0)
            {
                sum.Add(subtract ? -g.Coefficient(j) : g.Coefficient(j), g.Monomial(j));
                j++;
            }
            else
            {
                BigInteger left = f.Coefficient(i);
                BigInteger right = g.Coefficient(j);
                sum.Add(subtract ? left - right : left + right, f.Monomial(i));
                i++;
                j++;
            }
        }

        return sum.Build();
    }

    /// <summary>Compares term i of f with term j of g. A list that has run out is the smaller.</summary>
    private static int CompareNext(MonomialOrder order, TermList f, int i, TermList g, int j)
    {
        if (i == f.Count)
        {
            return -1;
        }

        return j == g.Count ? 1 : order.Compare(f.Monomial(i), g.Monomial(j));
    }
}
