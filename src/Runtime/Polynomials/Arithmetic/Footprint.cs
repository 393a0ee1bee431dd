using System.Runtime.CompilerServices;

namespace Kronecker.Polynomials;

/// <summary>
/// The room that values take, and the limit on it for any one result or table. It is measured alike on every machine;
/// the heap may need a few times as much while the value is built.
/// </summary>
internal static class Footprint
{
    public const long MaxBytes = 1L << 29;

    /// <summary>The limit on a product of two numbers, which at this size takes minutes.</summary>
    public const long MaxNumberBits = 1L << 26;

    private const int TermBytes = 20;
    private const int PowerBytes = 8;

    public static long OfTerm(BigInteger coefficient, Monomial monomial) =>
        OfTerm(coefficient.BitLength(), monomial.Length);

    public static long OfTerm(long bits, int variables) => TermBytes + (long)PowerBytes * variables + bits / 8;

    public static long Of(PolynomialValue value) => Of(value.Numerator) + value.Denominator.BitLength() / 8;

    public static long Of(TermList terms)
    {
        long bits = 0;
        foreach (BigInteger coefficient in terms.Coefficients)
        {
            bits += coefficient.BitLength();
        }

        return (long)TermBytes * terms.Count + (long)PowerBytes * terms.Powers.Length + bits / 8;
    }

    public static void Check(double bytes)
    {
        if (bytes > MaxBytes)
        {
            throw new LimitExceededException(
                Limit.Expansion, $"This would expand to more than the limit of {MaxBytes >> 20} MB for one value.");
        }
    }

    public static void CheckNumber(long bits)
    {
        if (bits > MaxNumberBits)
        {
            throw new LimitExceededException(
                Limit.Expansion, $"This would need a number of {bits} bits; the limit is {MaxNumberBits} bits.");
        }
    }

    /// <summary>The terms times a number, unless that is too large.</summary>
    public static TermList Scale(TermList terms, BigInteger factor)
    {
        Check((double)terms.Count * factor.BitLength() / 8);
        return terms.Scale(factor);
    }

    /// <summary>A new array whose length may be far beyond that of the call's input.</summary>
    public static T[] NewArray<T>(this Budget budget, long length)
    {
        long bytes = length * Unsafe.SizeOf<T>();
        Check(bytes);
        budget.Spend(length / 8);
        budget.Expect(bytes);
        return new T[length];
    }

    /// <summary>Converts each item of such an array, and heeds the limits on the way.</summary>
    public static TResult[] Convert<T, TResult>(this Budget budget, T[] items, Func<T, TResult> convert)
    {
        TResult[] results = budget.NewArray<TResult>(items.Length);
        for (int i = 0; i < items.Length; i++)
        {
            budget.Spend(1);
            results[i] = convert(items[i]);
        }

        return results;
    }
}
