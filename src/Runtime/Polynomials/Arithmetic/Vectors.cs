namespace Kronecker.Polynomials;

/// <summary>The arithmetic of vectors, which needs a ring or an order.</summary>
internal static class Vectors
{
    /// <summary>The component that holds the largest term; -1 for the zero vector.</summary>
    public static int LeadingComponent(this MonomialOrder order, VectorValue vector)
    {
        int leading = -1;
        for (int i = 0; i < vector.Count; i++)
        {
            TermList terms = vector[i].Numerator;
            if (terms.IsZero)
            {
                continue;
            }

            if (leading < 0 || order.Compare(terms.Monomial(0), vector[leading].Numerator.Monomial(0)) > 0)
            {
                leading = i;
            }
        }

        return leading;
    }

    public static VectorValue Add(this RingArithmetic ring, VectorValue a, VectorValue b) =>
        new([.. a.Zip(b, ring.Add)]);

    public static VectorValue Subtract(this RingArithmetic ring, VectorValue a, VectorValue b) =>
        new([.. a.Zip(b, ring.Subtract)]);

    /// <summary>The vector divided by a number, with each component in the ring's canonical form.</summary>
    public static VectorValue Normalize(this RingArithmetic ring, VectorValue vector, BigInteger denominator) =>
        vector.Map(value => ring.Normalize(value.Numerator, value.Denominator * denominator));

    public static VectorValue Scale(
        this RingArithmetic ring, PolynomialValue factor, VectorValue vector, Budget budget) =>
        vector.Map(value => ring.Multiply(factor, value, budget));

    /// <summary>The sum of each cofactor times its generator.</summary>
    public static VectorValue Combine(
        this RingArithmetic ring, VectorValue cofactors, VectorList generators, int rank, Budget budget)
    {
        var sums = new PolynomialValue[rank];
        var products = new PolynomialValue[Math.Min(cofactors.Count, generators.Count)];
        for (int component = 0; component < rank; component++)
        {
            for (int i = 0; i < products.Length; i++)
            {
                products[i] = ring.Multiply(cofactors[i], generators[i][component], budget);
            }

            sums[component] = ring.Sum(products);
        }

        return new VectorValue(sums);
    }
}
