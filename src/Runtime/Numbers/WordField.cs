using System.Runtime.CompilerServices;

namespace Kronecker.Numbers;

/// <summary>Arithmetic modulo a prime below 2^31, on residues in [0, p).</summary>
internal readonly struct WordField(int prime)
{
#if NET
    private readonly ulong _reciprocal = ulong.MaxValue / (ulong)prime;
#endif

    public int Prime => prime;

    /// <summary>The residue of a value that is not negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Reduce(long value)
    {
#if NET
        // Barrett: the estimate of the quotient is short by at most one.
        long quotient = (long)Math.BigMul((ulong)value, _reciprocal, out _);
        long remainder = value - quotient * prime - prime;
        long primeIfNegative = (remainder >> 63) & prime;
        return (int)(remainder + primeIfNegative);
#else
        return (int)(value % prime);
#endif
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Multiply(int a, int b) => Reduce((long)a * b);

    /// <summary>The inverse of a residue that is not zero, by the extended Euclidean algorithm.</summary>
    public int Inverse(int value)
    {
        // Modulo the prime, x = s·value and y = t·value throughout.
        int x = prime;
        int y = value;
        int s = 0;
        int t = 1;
        while (y > 1)
        {
            int quotient = x / y;
            (x, y) = (y, x - quotient * y);
            (s, t) = (t, s - quotient * t);
        }

        return t < 0 ? t + prime : t;
    }
}
