namespace Kronecker.Polynomials;

/// <summary>Vectors as bare arrays of values.</summary>
internal static class Vectors
{
    public static IEqualityComparer<Fraction[]> Comparer { get; } = new ByValue();

    public static Fraction[] Zero(int rank) => [.. Enumerable.Repeat<Fraction>(TermList.Zero, rank)];

    /// <summary>The basis vectors, each times a value.</summary>
    public static Fraction[][] Diagonal(int rank, Fraction value) =>
        [.. Enumerable.Range(0, rank).Select(i => (Fraction[])[.. Zero(i), value, .. Zero(rank - i - 1)])];

    public static bool IsZero(this Fraction[] vector) => Array.TrueForAll(vector, value => value.IsZero);

    public static int Degree(this Fraction[] vector)
    {
        int degree = -1;
        foreach (Fraction value in vector)
        {
            degree = Math.Max(degree, value.Degree);
        }

        return degree;
    }

    /// <summary>The vector times the least common denominator of its components.</summary>
    public static TermList[] Numerators(this Fraction[] vector)
    {
        BigInteger common = Fraction.CommonDenominator(vector);
        var numerators = new TermList[vector.Length];
        for (int i = 0; i < vector.Length; i++)
        {
            numerators[i] = vector[i].Over(common);
        }

        return numerators;
    }

    /// <summary>The component that holds the largest term of a vector that is not zero.</summary>
    public static int LeadingComponent(this MonomialOrder order, TermList[] vector)
    {
        int leading = Array.FindIndex(vector, entry => !entry.IsZero);
        for (int i = leading + 1; i < vector.Length; i++)
        {
            leading = !vector[i].IsZero && order.Compare(vector[i].Monomial(0), vector[leading].Monomial(0)) > 0 ? i : leading;
        }

        return leading;
    }

    public static Fraction[] Add(this RingArithmetic ring, Fraction[] a, Fraction[] b) => [.. a.Zip(b, ring.Add)];

    public static Fraction[] Subtract(this RingArithmetic ring, Fraction[] a, Fraction[] b) => [.. a.Zip(b, ring.Subtract)];

    public static Fraction[] Normalize(this RingArithmetic ring, TermList[] numerators, BigInteger denominator) =>
        Array.ConvertAll(numerators, numerator => ring.Normalize(numerator, denominator));

    public static Fraction[] Scale(this RingArithmetic ring, Fraction factor, Fraction[] vector, Budget budget) =>
        Array.ConvertAll(vector, value => ring.Multiply(factor, value, budget));

    /// <summary>The sum of each cofactor times its generator.</summary>
    public static Fraction[] Combine(this RingArithmetic ring, Fraction[] cofactors, Fraction[][] generators, int rank, Budget budget) =>
        [.. Enumerable.Range(0, rank)
            .Select(i => ring.Sum([.. cofactors.Zip(generators, (cofactor, generator) => ring.Multiply(cofactor, generator[i], budget))]))];

    private sealed class ByValue : IEqualityComparer<Fraction[]>
    {
        public bool Equals(Fraction[]? x, Fraction[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(Fraction[] vector) => vector.Aggregate(vector.Length, (hash, value) => hash * 31 + value.GetHashCode());
    }
}
