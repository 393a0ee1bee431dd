namespace Kronecker.Circuits;

/// <summary>The value of a polynomial at a point with integer coordinates, for searches that may give up.</summary>
internal static class PointValue
{
    /// <summary>
    /// The value, as a symmetric residue if there is a modulus; null if a power would pass so many bits.
    /// </summary>
    public static BigInteger? Of(TermList f, BigInteger[] point, BigInteger modulus, int maxBits, Budget budget)
    {
        budget.Spend(f.Count + f.Powers.Length);
        BigInteger sum = 0;
        for (int i = 0; i < f.Count; i++)
        {
            BigInteger term = f.Coefficient(i);
            foreach ((int variable, int exponent) in f.Monomial(i))
            {
                if (Raise(point[variable], exponent, modulus, maxBits) is not { } power)
                {
                    return null;
                }

                term *= power;
            }

            sum += term;
        }

        return modulus.IsZero ? sum : sum.SymmetricMod(modulus);
    }

    private static BigInteger? Raise(BigInteger value, int exponent, BigInteger modulus, int maxBits)
    {
        if (!modulus.IsZero)
        {
            return exponent == 1 ? value : BigInteger.ModPow(value, exponent, modulus);
        }

        long bits = value.BitLength();
        return bits > 1 && bits * exponent > maxBits ? null : BigInteger.Pow(value, exponent);
    }
}
