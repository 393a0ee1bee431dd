namespace Kronecker.Numbers;

/// <summary>The extended Euclidean algorithm, with Lehmer's shortcut of running it on leading words.</summary>
internal static class Euclid
{
    private const int WordBits = 61;

    /// <summary>The gcd g = u·a + v·b of a and a positive b, with |u| at most b/2g.</summary>
    public static (BigInteger Gcd, BigInteger U, BigInteger V) Extended(BigInteger a, BigInteger b)
    {
        (BigInteger gcd, BigInteger u) = GcdAndFactor(a, b);
        u = u.SymmetricMod(b / gcd);
        return (gcd, u, (gcd - u * a) / b);
    }

    private static (BigInteger Gcd, BigInteger U) GcdAndFactor(BigInteger a, BigInteger b)
    {
        // Modulo b, x = s·a and y = t·a throughout.
        (BigInteger x, BigInteger y, BigInteger s, BigInteger t) = (b, a.Mod(b), 0, 1);
        while (!y.IsZero)
        {
            (long p, long q, long r, long w) = LeadingSteps(x, y);
            if (q == 0)
            {
                BigInteger quotient = BigInteger.DivRem(x, y, out BigInteger remainder);
                (x, y, s, t) = (y, remainder, t, s - quotient * t);
            }
            else
            {
                (x, y, s, t) = (p * x + q * y, r * x + w * y, p * s + q * t, r * s + w * t);
            }
        }

        return (x, s);
    }

    /// <summary>The matrix of the steps on x ≥ y that their leading words determine. If there are none, Q is 0.</summary>
    public static (long P, long Q, long R, long W) LeadingSteps(BigInteger x, BigInteger y)
    {
        int shift = (int)Math.Max(0, x.BitLength() - WordBits);
        return LeadingSteps((long)(x >> shift), (long)(y >> shift), exact: shift == 0);
    }

    private static (long P, long Q, long R, long W) LeadingSteps(long x, long y, bool exact)
    {
        (long p, long q, long r, long w) = (1, 0, 0, 1);
        while (exact ? y != 0 : y + r > 0 && y + w > 0)
        {
            long quotient = exact ? x / y : (x + p) / (y + r);
            if (!exact && quotient != (x + q) / (y + w))
            {
                break;
            }

            (x, y) = (y, x - quotient * y);
            (p, q, r, w) = (r, w, p - quotient * r, q - quotient * w);
        }

        return (p, q, r, w);
    }
}
