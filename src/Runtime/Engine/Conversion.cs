namespace Kronecker.Engine;

/// <summary>Carries vectors of polynomials into the engine and back.</summary>
internal static class Conversion
{
    /// <summary>The vector as an element; null if it is zero.</summary>
    public static Element? Import(this MonomialTable table, IKernel kernel, TermList[] vector, Budget budget)
    {
        int count = 0;
        foreach (TermList entry in vector)
        {
            count += entry.Count;
        }

        int[] monomials = new int[count];
        var coefficients = new BigInteger[count];
        bool sorted = true;
        count = 0;
        for (int component = 0; component < vector.Length; component++)
        {
            for (int i = 0; i < vector[component].Count; i++)
            {
                budget.Spend(4 + table.Layout.Variables.Length);
                coefficients[count] = kernel.Modulus.IsZero
                    ? vector[component].Coefficient(i)
                    : vector[component].Coefficient(i).SymmetricMod(kernel.Modulus);
                if (!coefficients[count].IsZero)
                {
                    monomials[count] = table.Intern(vector[component].Monomial(i), component);
                    sorted = sorted && (count == 0 || table.Compare(monomials[count - 1], monomials[count]) > 0);
                    count++;
                }
            }
        }

        Array.Resize(ref monomials, count);
        if (!sorted)
        {
            Array.Sort(monomials, coefficients, Comparer<int>.Create((a, b) => table.Compare(b, a)));
        }

        return count == 0 ? null : new Element(table, monomials, kernel.Import(coefficients.AsSpan(0, count)));
    }

    /// <summary>The element as a vector whose entries are sorted in <paramref name="order"/>.</summary>
    public static TermList[] Export(this MonomialTable table, Element? element, MonomialOrder order, Budget budget)
    {
        var entries = new TermList.Builder?[table.Order.Rank];
        for (int i = 0; i < element?.Monomials.Length; i++)
        {
            budget.Spend(4 + table.Layout.Variables.Length);
            int monomial = element.Monomials[i];
            (entries[table.Component(monomial)] ??= new()).Add(element.Coefficients[i], table.Powers(monomial));
        }

        return Array.ConvertAll(entries, entry => entry is null ? TermList.Zero : table.Reorder(entry.Build(), order));
    }

    /// <summary>Terms in the table's order, put in another.</summary>
    public static TermList Reorder(this MonomialTable table, TermList terms, MonomialOrder order) =>
        table.Order.Order == order && table.Order.EliminatedVariables.Length == 0 ? terms : order.Sort(terms);
}
