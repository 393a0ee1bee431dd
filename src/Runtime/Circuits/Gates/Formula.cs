namespace Kronecker.Circuits;

/// <summary>An integer times the leaves of a formula that the bits of a mask pick.</summary>
internal readonly record struct Product(ulong Mask, int Coefficient);

/// <summary>A small polynomial over Z in a few wires, none of them squared. Immutable.</summary>
internal sealed class Formula(int[] leaves, Product[] products)
{
    public const int MaxLeaves = 64;

    public int[] Leaves => leaves;

    public Product[] Products => products;

    /// <summary>The one such polynomial that has these values, by the Möbius transform.</summary>
    public static Formula OfTable(int[] leaves, ulong table)
    {
        Span<int> coefficients = stackalloc int[1 << leaves.Length];
        for (int row = 0; row < coefficients.Length; row++)
        {
            coefficients[row] = TruthTable.ValueAt(table, row) ? 1 : 0;
        }

        for (int bit = 1; bit < coefficients.Length; bit *= 2)
        {
            for (int row = bit; row < coefficients.Length; row = (row + 1) | bit)
            {
                coefficients[row] -= coefficients[row - bit];
            }
        }

        var products = new Product[coefficients.Length];
        int count = 0;
        for (int row = 0; row < coefficients.Length; row++)
        {
            if (coefficients[row] != 0)
            {
                products[count++] = new Product((ulong)row, coefficients[row]);
            }
        }

        Array.Resize(ref products, count);
        return new Formula(leaves, products);
    }

    public static Formula Of(Literal literal) =>
        OfTable(literal.IsConstant ? [] : [literal.Wire], literal.Pattern(TruthTable.OfInput(0)));

    /// <summary>1 minus this.</summary>
    public Formula Negated()
    {
        List<Product> result = [new Product(Mask: 0, Coefficient: 1)];
        foreach (Product product in products)
        {
            Add(result, product with { Coefficient = -product.Coefficient });
        }

        return new Formula(leaves, [.. result]);
    }

    /// <summary>This with 1 - w for the wire w at one place among the leaves.</summary>
    public Formula WithNegatedLeaf(int place)
    {
        ulong bit = 1UL << place;
        List<Product> result = [];
        foreach (Product product in products)
        {
            Add(result, product with { Mask = product.Mask & ~bit });
            if ((product.Mask & bit) != 0)
            {
                Add(result, product with { Coefficient = -product.Coefficient });
            }
        }

        return new Formula(leaves, [.. result]);
    }

    /// <summary>Whether its only values on bits are 0 and 1, which is to say that it is its own square.</summary>
    public bool IsBoolean()
    {
        Dictionary<ulong, long> difference = products.ToDictionary(term => term.Mask, term => -(long)term.Coefficient);
        foreach (Product left in products)
        {
            foreach (Product right in products)
            {
                difference.TryGetValue(left.Mask | right.Mask, out long sum);
                difference[left.Mask | right.Mask] = sum + (long)left.Coefficient * right.Coefficient;
            }
        }

        return difference.Values.All(coefficient => coefficient == 0);
    }

    /// <summary>The 64 values of a Boolean formula, given those of all wires. Their parity is enough.</summary>
    public ulong Pattern(ulong[] patterns)
    {
        ulong sum = 0;
        foreach (Product product in products)
        {
            ulong value = product.Coefficient % 2 == 0 ? 0 : ulong.MaxValue;
            for (int place = 0; place < leaves.Length; place++)
            {
                if (TruthTable.ValueAt(product.Mask, place))
                {
                    value &= patterns[leaves[place]];
                }
            }

            sum ^= value;
        }

        return sum;
    }

    private static void Add(List<Product> sum, Product added)
    {
        for (int i = 0; i < sum.Count; i++)
        {
            if (sum[i].Mask != added.Mask)
            {
                continue;
            }

            sum[i] = added with { Coefficient = sum[i].Coefficient + added.Coefficient };
            if (sum[i].Coefficient == 0)
            {
                sum.RemoveAt(i);
            }

            return;
        }

        sum.Add(added);
    }
}
