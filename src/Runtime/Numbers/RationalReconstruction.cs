namespace Kronecker.Numbers;

/// <summary>Guesses fractions from their residues. A guess is likely right, and proves nothing.</summary>
internal static class RationalReconstruction
{
    /// <summary>A guess must leave this many of the modulus's bits unused, as a random residue hardly ever does.</summary>
    private const int SpareBits = 20;

    private const int LongBits = 256;

    /// <summary>Turns residues, the first of them 1, into integers in the same ratios; false if the modulus is too small yet.</summary>
    public static bool TryClear(BigInteger[] residues, BigInteger modulus, Budget budget)
    {
        BigInteger denominator = 1;
        long bits = modulus.BitLength();
        for (int i = 0; i < residues.Length; i++)
        {
            budget.Spend(32 + bits / 8 + bits * bits / 4096);
            residues[i] = (residues[i] * denominator).SymmetricMod(modulus);
            if (residues[i].BitLength() + SpareBits <= bits)
            {
                continue;
            }

            if (Denominator(residues[i], modulus, budget) is not { } more || (denominator *= more).BitLength() + SpareBits > bits)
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

    /// <summary>Monagan's rule: a small fraction shows itself in Euclid's algorithm by the large quotient that follows it.</summary>
    private static BigInteger? Denominator(BigInteger residue, BigInteger modulus, Budget budget)
    {
        (BigInteger x, BigInteger y, BigInteger s, BigInteger t) = (modulus, residue.Mod(modulus), 0, 1);
        long spare = SpareBits + Integers.BitLength((ulong)modulus.BitLength());
        while (!y.IsZero)
        {
            budget.Spend(64 + x.BitLength() / 16);

            // Leading words only ever determine small quotients, so on long numbers they pass those thirty bits at a time.
            (long p, long q, long r, long w) = x.BitLength() > LongBits ? Euclid.LeadingSteps(x, y) : default;
            if (q != 0)
            {
                (x, y) = (p * x + q * y, r * x + w * y);
                (s, t) = (p * s + q * t, r * s + w * t);
                continue;
            }

            BigInteger quotient = BigInteger.DivRem(x, y, out BigInteger remainder);
            if (quotient.BitLength() > spare)
            {
                return BigInteger.Abs(t);
            }

            (x, y, s, t) = (y, remainder, t, s - quotient * t);
        }

        return null;
    }
}
