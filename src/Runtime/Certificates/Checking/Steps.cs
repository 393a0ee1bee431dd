namespace Kronecker.Certificates;

/// <summary>What the checker's operations cost, in steps.</summary>
internal static class Steps
{
    /// <summary>Making a term, and finding it in a table.</summary>
    private const int PerTerm = 16;

    public static long ToHandle(Monomial monomial) => PerTerm + monomial.Length;

    public static long ToRead(PolynomialValue value) =>
        (value.Numerator.Count + 1L) * PerTerm + value.Numerator.Powers.Length;

    public static long ToRead(VectorValue vector) => vector.Sum(ToRead);

    /// <summary>A product, quotient or gcd of numbers of so many bits.</summary>
    public static long ToMultiply(long bits, long otherBits) => PerTerm + (bits / 64 + 1) * (otherBits / 64 + 1);
}
