namespace Kronecker.Engine;

/// <summary>Carries vectors of polynomials into the engine and back.</summary>
internal static class Conversion
{
    /// <summary>The vector, times its denominator, as an element; null if it is zero.</summary>
    public static Element? Import(this MonomialTable table, IKernel kernel, VectorValue vector, Budget budget)
    {
        vector = vector.Cleared();
        budget.Spend(vector.Count);
        int capacity = 0;
        foreach (PolynomialValue entry in vector)
        {
            capacity += entry.Numerator.Count;
        }

        int[] monomials = new int[capacity];
        var coefficients = new BigInteger[capacity];
        bool isSorted = true;
        int count = 0;
        for (int component = 0; component < vector.Count; component++)
        {
            TermList terms = vector[component].Numerator;
            for (int i = 0; i < terms.Count; i++)
            {
                budget.Spend(4 + table.Layout.Words);
                BigInteger coefficient = terms.Coefficient(i);
                if (!kernel.Modulus.IsZero)
                {
                    coefficient = coefficient.SymmetricMod(kernel.Modulus);
                }

                if (coefficient.IsZero)
                {
                    continue;
                }

                coefficients[count] = coefficient;
                monomials[count] = table.Intern(terms.Monomial(i), component);
                if (isSorted && count > 0)
                {
                    isSorted = table.Compare(monomials[count - 1], monomials[count]) > 0;
                }

                count++;
            }
        }

        Array.Resize(ref monomials, count);
        if (!isSorted)
        {
            Array.Sort(monomials, coefficients, Comparer<int>.Create((a, b) => table.Compare(b, a)));
        }

        return count == 0 ? null : new Element(table, monomials, kernel.Import(coefficients.AsSpan(0, count)));
    }

    /// <summary>
    /// The element over a denominator, as a vector whose entries are sorted in <paramref name="order"/>.
    /// </summary>
    public static VectorValue Export(
        this MonomialTable table, Element? element, BigInteger denominator, MonomialOrder order, Budget budget) =>
        Export(table, element, denominator, order, new TermList.Builder?[table.Order.Rank], budget);

    private static VectorValue Export(
        MonomialTable table,
        Element? element,
        BigInteger denominator,
        MonomialOrder order,
        TermList.Builder?[] entries,
        Budget budget)
    {
        for (int i = 0; i < element?.Monomials.Length; i++)
        {
            budget.Spend(8 + table.Layout.Words);
            int monomial = element.Monomials[i];
            ref TermList.Builder? entry = ref entries[table.Component(monomial)];
            entry ??= new TermList.Builder();
            entry.Add(element.Coefficients[i], table.Powers(monomial));
        }

        budget.Spend(entries.Length);
        var values = new PolynomialValue[entries.Length];
        for (int i = 0; i < values.Length; i++)
        {
            TermList terms = entries[i]?.Take() ?? TermList.Zero;
            values[i] = new PolynomialValue(table.Reorder(terms, order), denominator);
        }

        return new VectorValue(values);
    }

    /// <summary>
    /// Rows as basis elements: each is divided by the unit in its leading coefficient, but not put in lowest terms.
    /// </summary>
    public static VectorList ExportBasis(
        this MonomialTable table, Matrix matrix, IReadOnlyList<Row> rows, MonomialOrder order, Budget budget)
    {
        var basis = new VectorValue[rows.Count];
        var builders = new TermList.Builder?[table.Order.Rank];
        for (int i = 0; i < basis.Length; i++)
        {
            Element element = matrix.ToElement(table, rows[i])!;
            BigInteger unit = element.Coefficients[0] / element.LeadCoefficient;
            basis[i] = Export(table, element, unit, order, builders, budget);
        }

        return new VectorList(basis);
    }

    /// <summary>Terms in the table's order, put in another.</summary>
    public static TermList Reorder(this MonomialTable table, TermList terms, MonomialOrder order) =>
        table.Order.Order == order && table.Order.EliminatedVariables.Length == 0 ? terms : order.Sort(terms);
}
