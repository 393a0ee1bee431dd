namespace Kronecker.Factoring;

/// <summary>A polynomial over a finite field as its terms, none of them zero, in no particular order.</summary>
internal sealed record Sparse<T>(Power[][] Monomials, T[] Coefficients)
{
    public int Count => Monomials.Length;

    public static Sparse<T> Of(T[] dense, int variable, Scalars<T> scalars)
    {
        int[] exponents = Array.FindAll(Arrays.Indices(dense.Length), i => !scalars.IsZero(dense[i]));
        return new Sparse<T>(
            Array.ConvertAll(exponents, Power[] (i) => i == 0 ? [] : [new Power(variable, i)]),
            Array.ConvertAll(exponents, i => dense[i]));
    }

    /// <summary>The polynomial over its leading coefficient, with its terms in order.</summary>
    public Sparse<T> Monic(MonomialOrder order, Scalars<T> scalars)
    {
        int[] terms = Arrays.Indices(Count);
        Array.Sort(terms, (a, b) => order.Compare(Monomials[b], Monomials[a]));
        T inverse = scalars.Inverse(Coefficients[terms[0]]);
        return new Sparse<T>(
            Array.ConvertAll(terms, term => Monomials[term]),
            Array.ConvertAll(terms, term => scalars.Multiply(Coefficients[term], inverse)));
    }

    /// <summary>Whether both have the same terms in the same order.</summary>
    public bool IsSameAs(Sparse<T> other, Scalars<T> scalars) => Count == other.Count
        && Enumerable.Range(0, Count).All(i =>
            scalars.AreEqual(Coefficients[i], other.Coefficients[i]) && Monomials[i].SequenceEqual(other.Monomials[i]));

    public Sparse<T> Times(Sparse<T> other, Dense<T> ring)
    {
        Scalars<T> scalars = ring.Scalars;
        MonomialSet monomials = new();
        List<T> sums = [];
        Power[] buffer = [];
        for (int i = 0; i < Count; i++)
        {
            ring.Budget.Spend(other.Count * (8L + scalars.Cost));
            for (int j = 0; j < other.Count; j++)
            {
                Monomial product = Polynomials.Monomials.Multiply(Monomials[i], other.Monomials[j], ref buffer);
                int index = monomials.Intern(product);
                if (index == sums.Count)
                {
                    sums.Add(scalars.Zero);
                }

                sums[index] = scalars.Add(sums[index], scalars.Multiply(Coefficients[i], other.Coefficients[j]));
            }
        }

        int[] kept = Array.FindAll(Arrays.Indices(sums.Count), index => !scalars.IsZero(sums[index]));
        return new Sparse<T>(
            Array.ConvertAll(kept, index => monomials[index].ToArray()), Array.ConvertAll(kept, index => sums[index]));
    }
}
