namespace Kronecker.Numbers;

/// <summary>Primality of integers.</summary>
internal static class Primes
{
    private static readonly int[] Witnesses = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];
    private static readonly List<int> Words = [int.MaxValue];

    /// <summary>
    /// Strong tests to the first thirteen primes, which are a proof below 2^81. Above that a strong Lucas test is added, making
    /// it the Baillie-PSW test, which no known composite passes.
    /// </summary>
    public static bool IsPrime(BigInteger n)
    {
        if (n <= 1)
        {
            return false;
        }

        if (Array.Find(Witnesses, small => (n % small).IsZero) is not 0 and int divisor)
        {
            return n == divisor;
        }

        return n < 43 * 43
            || (Array.TrueForAll(Witnesses, witness => PassesStrongTest(n, witness)) && (n.BitLength() <= 81 || PassesLucasTest(n)));
    }

    /// <summary>The primes below 2^31, from the largest down.</summary>
    public static int Word(int index)
    {
        lock (Words)
        {
            for (int candidate = Words[^1] - 2; Words.Count <= index; candidate -= 2)
            {
                if (IsWordPrime(candidate))
                {
                    Words.Add(candidate);
                }
            }

            return Words[index];
        }
    }

    /// <summary>For an odd number above 61. No composite below 2^32 passes the strong tests to 2, 7 and 61 (Jaeschke, 1993).</summary>
    private static bool IsWordPrime(int n) =>
        PassesWordTest(n, witness: 2) && PassesWordTest(n, witness: 7) && PassesWordTest(n, witness: 61);

    private static bool PassesWordTest(int n, int witness)
    {
        WordField residues = new(n);
        int power = 1;
        for (int bit = Integers.BitLength((ulong)n) - 1; bit >= 1; bit--)
        {
            power = residues.Multiply(power, power);
            power = ((n >> bit) & 1) == 1 ? residues.Multiply(power, witness) : power;

            // From the lowest set bit of n - 1 on, the power is that of its odd part, and is then only squared.
            int rest = (n - 1) & ((1 << bit) - 1);
            bool isOddPart = rest == 0 && ((n >> bit) & 1) == 1;
            if ((isOddPart && power == 1) || (rest == 0 && power == n - 1))
            {
                return true;
            }
        }

        return false;
    }

    private static bool PassesStrongTest(BigInteger n, int witness)
    {
        (int twos, BigInteger odd) = Factors.Split(n - 1, 2);
        BigInteger power = BigInteger.ModPow(witness, odd, n);
        bool passes = power.IsOne;
        for (int i = 0; i < twos && !passes; i++, power = power * power % n)
        {
            passes = power == n - 1;
        }

        return passes;
    }

    private static bool PassesLucasTest(BigInteger n)
    {
        if (BigInteger.Pow(Integers.Root(n, 2), 2) == n)
        {
            return false;
        }

        // Selfridge's choice: the first of 5, -7, 9, ... that is no square modulo n.
        int discriminant = 5;
        while (Jacobi(discriminant, n) != -1)
        {
            discriminant = discriminant > 0 ? -discriminant - 2 : -discriminant + 2;
        }

        BigInteger Half(BigInteger value) => ((value.IsEven ? value : value + n) >> 1).Mod(n);
        (int twos, BigInteger odd) = Factors.Split(n + 1, 2);
        BigInteger q = (1 - discriminant) / 4, u = 1, v = 1, qPower = q;
        for (int bit = (int)odd.BitLength() - 2; bit >= 0; bit--)
        {
            (u, v, qPower) = (u * v % n, (v * v - 2 * qPower) % n, qPower * qPower % n);
            if (!(odd >> bit).IsEven)
            {
                (u, v, qPower) = (Half(u + v), Half(discriminant * u + v), qPower * q % n);
            }
        }

        bool passes = u.IsZero;
        for (int i = 0; i < twos && !passes; i++)
        {
            (passes, v, qPower) = (v.IsZero, (v * v - 2 * qPower) % n, qPower * qPower % n);
        }

        return passes;
    }

    private static int Jacobi(BigInteger a, BigInteger n)
    {
        int sign = 1;
        for (a = a.Mod(n); !a.IsZero;)
        {
            (int twos, BigInteger odd) = Factors.Split(a, 2);
            sign *= (twos % 2 == 1 && (int)(n % 8) is 3 or 5 ? -1 : 1) * (odd % 4 == 3 && n % 4 == 3 ? -1 : 1);
            (a, n) = (n % odd, odd);
        }

        return n.IsOne ? sign : 0;
    }
}
