namespace Kronecker.Numbers;

/// <summary>Primality of integers.</summary>
internal static class Primes
{
    private const int ProvedBits = 81;
    private const int FirstUntriedPrime = 43;

    /// <summary>Up to here one modular power is too short to need interrupting.</summary>
    private const int QuickPowerBits = 256;

    private const int ProductsPerLucasBit = 4;

    private static readonly int[] Witnesses = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];

    /// <summary>The test for a small number, or for a call that has no limits.</summary>
    public static bool IsPrime(BigInteger n) => IsPrime(n, Budget.Unlimited);

    /// <summary>
    /// Strong tests to the first thirteen primes, which are a proof below 2^81. Above that a strong Lucas test is
    /// added, making it the Baillie-PSW test, which no known composite passes. Each test is paid for before it starts,
    /// so that one which the budget cannot afford fails at once.
    /// </summary>
    public static bool IsPrime(BigInteger n, Budget budget)
    {
        if (n <= 1)
        {
            return false;
        }

        foreach (int small in Witnesses)
        {
            if ((n % small).IsZero)
            {
                return n == small;
            }
        }

        if (n < FirstUntriedPrime * FirstUntriedPrime)
        {
            return true;
        }

        if (!Array.TrueForAll(Witnesses, witness => PassesStrongTest(n, witness, budget)))
        {
            return false;
        }

        return n.BitLength() <= ProvedBits || PassesLucasTest(n, budget);
    }

    /// <summary>The primes below 2^31, from the largest down.</summary>
    public static int Word(int index) => WordPrimes.At(index);

    /// <summary>The steps in one product modulo n for each bit of n.</summary>
    private static long PowerCost(BigInteger n)
    {
        long bits = n.BitLength();
        double steps = (double)bits * (1 + IntegerCost.Quadratic(bits, bits));
        return (long)Math.Min(steps, long.MaxValue >> 8);
    }

    /// <summary>Miller and Rabin's test, to one base.</summary>
    private static bool PassesStrongTest(BigInteger n, int witness, Budget budget)
    {
        budget.Spend(PowerCost(n));
        int twos = (n - 1).Twos();
        BigInteger power = PowerModulo(witness, (n - 1) >> twos, n, budget);
        if (power.IsOne)
        {
            return true;
        }

        for (int i = 0; i < twos; i++)
        {
            if (power == n - 1)
            {
                return true;
            }

            CheckIfLong(n, budget);
            power = power * power % n;
        }

        return false;
    }

    private static BigInteger PowerModulo(int value, BigInteger exponent, BigInteger n, Budget budget)
    {
        if (n.BitLength() <= QuickPowerBits)
        {
            return BigInteger.ModPow(value, exponent, n);
        }

        BigInteger power = value;
        for (int bit = (int)exponent.BitLength() - 2; bit >= 0; bit--)
        {
            budget.Check();
            BigInteger square = power * power;
            power = ((exponent >> bit).IsEven ? square : square * value) % n;
        }

        return power;
    }

    private static void CheckIfLong(BigInteger n, Budget budget)
    {
        if (n.BitLength() > QuickPowerBits)
        {
            budget.Check();
        }
    }

    /// <summary>The strong Lucas test, on the sequences U and V with P = 1 and Q = (1 - D)/4.</summary>
    private static bool PassesLucasTest(BigInteger n, Budget budget)
    {
        budget.Spend(ProductsPerLucasBit * PowerCost(n));
        if (BigInteger.Pow(Integers.Root(n, 2, budget), 2) == n)
        {
            return false;
        }

        int discriminant = SelfridgeDiscriminant(n);
        int twos = (n + 1).Twos();
        BigInteger odd = (n + 1) >> twos;
        BigInteger q = (1 - discriminant) / 4;

        // These are U(k), V(k) and Q^k, where k is the leading bits of the odd part.
        BigInteger u = 1;
        BigInteger v = 1;
        BigInteger qPower = q;
        for (int bit = (int)odd.BitLength() - 2; bit >= 0; bit--)
        {
            CheckIfLong(n, budget);
            u = u * v % n;
            v = (v * v - 2 * qPower) % n;
            qPower = qPower * qPower % n;
            if (!(odd >> bit).IsEven)
            {
                BigInteger nextU = Half(u + v, n);
                v = Half(discriminant * u + v, n);
                u = nextU;
                qPower = qPower * q % n;
            }
        }

        if (u.IsZero)
        {
            return true;
        }

        for (int i = 0; i < twos; i++)
        {
            CheckIfLong(n, budget);
            if (v.IsZero)
            {
                return true;
            }

            v = (v * v - 2 * qPower) % n;
            qPower = qPower * qPower % n;
        }

        return false;
    }

    /// <summary>Selfridge's choice: the first of 5, -7, 9, ... that is no square modulo n.</summary>
    private static int SelfridgeDiscriminant(BigInteger n)
    {
        int discriminant = 5;
        while (Jacobi(discriminant, n) != -1)
        {
            discriminant = discriminant > 0 ? -discriminant - 2 : -discriminant + 2;
        }

        return discriminant;
    }

    /// <summary>Half of a value modulo an odd n.</summary>
    private static BigInteger Half(BigInteger value, BigInteger n)
    {
        BigInteger even = value.IsEven ? value : value + n;
        return (even >> 1).Mod(n);
    }

    /// <summary>The Jacobi symbol (a/n) for an odd n, by quadratic reciprocity.</summary>
    private static int Jacobi(BigInteger a, BigInteger n)
    {
        int sign = 1;
        a = a.Mod(n);
        while (!a.IsZero)
        {
            int twos = a.Twos();
            BigInteger odd = a >> twos;
            bool twosFlipSign = twos % 2 == 1 && (int)(n % 8) is 3 or 5;
            bool swapFlipsSign = odd % 4 == 3 && n % 4 == 3;
            if (twosFlipSign != swapFlipsSign)
            {
                sign = -sign;
            }

            (a, n) = (n % odd, odd);
        }

        return n.IsOne ? sign : 0;
    }
}
