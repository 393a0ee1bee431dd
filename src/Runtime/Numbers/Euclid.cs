namespace Kronecker.Numbers;

/// <summary>The extended Euclidean algorithm, with Lehmer's shortcut of running it on leading words.</summary>
internal static class Euclid
{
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
        BigInteger x = b;
        BigInteger y = a.Mod(b);
        BigInteger s = 0;
        BigInteger t = 1;
        while (!y.IsZero)
        {
            EuclidSteps steps = EuclidSteps.Leading(x, y);
            if (steps.IsEmpty)
            {
                BigInteger quotient = BigInteger.DivRem(x, y, out BigInteger remainder);
                (x, y) = (y, remainder);
                (s, t) = (t, s - quotient * t);
            }
            else
            {
                (x, y) = steps.Apply(x, y);
                (s, t) = steps.Apply(s, t);
            }
        }

        return (x, s);
    }
}
