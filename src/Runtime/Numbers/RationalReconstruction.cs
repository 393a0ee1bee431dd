namespace Kronecker.Numbers;

/// <summary>Guesses fractions from their residues. A guess is likely right, and proves nothing.</summary>
internal static class RationalReconstruction
{
    /// <summary>A guess must leave so many bits of the modulus unused, as a random residue hardly ever does.</summary>
    public const int SpareBits = 20;

    private const int LongBits = 256;

    /// <summary>
    /// Turns residues, the first of them small, into integers in the same ratios; false if the modulus is too small
    /// yet.
    /// </summary>
    public static bool TryClear(BigInteger[] residues, BigInteger modulus, Budget budget)
    {
        BigInteger denominator = 1;
        long bits = modulus.BitLength();
        for (int i = 0; i < residues.Length; i++)
        {
            budget.Spend(32 + bits / 8 + bits * bits / 4096);
            if (!denominator.IsOne || residues[i].BitLength() + SpareBits > bits)
            {
                residues[i] = (residues[i] * denominator).SymmetricMod(modulus);
            }

            if (residues[i].BitLength() + SpareBits <= bits)
            {
                continue;
            }

            if (Denominator(residues[i], modulus, budget) is not { } more)
            {
                return false;
            }

            denominator *= more;
            if (denominator.BitLength() + SpareBits > bits)
            {
                return false;
            }

            residues[i] = (residues[i] * more).SymmetricMod(modulus);
            for (int j = 0; j < i; j++)
            {
                residues[j] *= more;
            }
        }

        return true;
    }

    /// <summary>
    /// Monagan's rule: a small fraction shows itself in Euclid's algorithm by the large quotient that follows it.
    /// </summary>
    private static BigInteger? Denominator(BigInteger residue, BigInteger modulus, Budget budget)
    {
        // Modulo the modulus, x = s·residue and y = t·residue throughout.
        BigInteger x = modulus;
        BigInteger y = residue.Mod(modulus);
        BigInteger s = 0;
        BigInteger t = 1;
        long spare = SpareBits + Integers.BitLength((ulong)modulus.BitLength());
        while (!y.IsZero)
        {
            budget.Spend(64 + x.BitLength() / 16);

            // Leading words determine only small quotients, so on long numbers they pass those thirty bits at a time.
            EuclidSteps steps = x.BitLength() > LongBits ? EuclidSteps.Leading(x, y) : EuclidSteps.None;
            if (!steps.IsEmpty)
            {
                (x, y) = steps.Apply(x, y);
                (s, t) = steps.Apply(s, t);
                continue;
            }

            BigInteger quotient = BigInteger.DivRem(x, y, out BigInteger remainder);
            if (quotient.BitLength() > spare)
            {
                return BigInteger.Abs(t);
            }

            (x, y) = (y, remainder);
            (s, t) = (t, s - quotient * t);
        }

        return null;
    }
}
