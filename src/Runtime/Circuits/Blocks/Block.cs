namespace Kronecker.Circuits;

/// <summary>A way to take one wire out of a polynomial.</summary>
/// <param name="Wire">The wire.</param>
/// <param name="Value">What it equals.</param>
/// <param name="Cut">Wires from which the gates in between show that.</param>
internal sealed record Rule(int Wire, Formula Value, int[] Cut);

/// <summary>
/// Gates that are rewritten in one step: an adder, or a function with one output. Only the outputs feed anything else.
/// </summary>
/// <param name="Leaves">The wires that it reads.</param>
/// <param name="Rules">A rule for each output, in the order to apply them.</param>
internal sealed record Block(int[] Leaves, Rule[] Rules)
{
    public bool IsAdder => Rules.Length == 2;

    public static Block Of(int wire, Formula value) => new(value.Leaves, [new Rule(wire, value, value.Leaves)]);

    /// <summary>
    /// An adder, whose sum bit is linear in the leaves and the carry, as in s = a + b + c - 2·carry. In a polynomial
    /// that weighs the two bits as a sum does, the carry then cancels.
    /// </summary>
    public static Block OfAdder(int[] leaves, int sum, ulong sumTable, int carry, ulong carryTable)
    {
        Formula sumValue = Formula.OfTable(leaves, sumTable);
        Formula carryValue = Formula.OfTable(leaves, carryTable);
        int weight = sumValue.Products[^1].Coefficient / carryValue.Products[^1].Coefficient;
        int Excess(ulong mask) => CoefficientOf(sumValue, mask) - weight * CoefficientOf(carryValue, mask);

        List<Product> linear = [new Product(1UL << leaves.Length, weight)];
        for (int place = 0; place < leaves.Length; place++)
        {
            linear.Add(new Product(1UL << place, Excess(1UL << place)));
        }

        if (Excess(mask: 0) != 0)
        {
            linear.Add(new Product(Mask: 0, Excess(mask: 0)));
        }

        Rule sumRule = new(sum, new Formula([.. leaves, carry], [.. linear]), leaves);
        return new Block(leaves, [sumRule, new Rule(carry, carryValue, leaves)]);
    }

    private static int CoefficientOf(Formula formula, ulong mask)
    {
        foreach (Product product in formula.Products)
        {
            if (product.Mask == mask)
            {
                return product.Coefficient;
            }
        }

        return 0;
    }
}
