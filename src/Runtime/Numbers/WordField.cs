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
        long remainder = value - (long)Math.BigMul((ulong)value, _reciprocal, out _) * prime - prime;
        return (int)(remainder + ((remainder >> 63) & prime));
#else
        return (int)(value % prime);
#endif
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Multiply(int a, int b) => Reduce((long)a * b);

    public int Inverse(int value)
    {
        (int x, int y, int s, int t) = (prime, value, 0, 1);
        while (y > 1)
        {
            (x, y, s, t) = (y, x % y, t, s - x / y * t);
        }

        return t < 0 ? t + prime : t;
    }
}
