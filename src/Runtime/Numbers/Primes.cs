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
    private static readonly List<int> Words = [int.MaxValue];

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

    /// <summary>The steps in one product modulo n for each bit of n.</summary>
    private static long PowerCost(BigInteger n)
    {
        long bits = n.BitLength();
        double steps = (double)bits * (1 + IntegerCost.Quadratic(bits, bits));
        return (long)Math.Min(steps, long.MaxValue >> 8);
    }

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

    private static bool PassesLucasTest(BigInteger n, Budget budget)
    {
        budget.Spend(ProductsPerLucasBit * PowerCost(n));
        if (BigInteger.Pow(Integers.Root(n, 2, budget), 2) == n)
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
        int twos = (n + 1).Twos();
        BigInteger odd = (n + 1) >> twos;
        BigInteger q = (1 - discriminant) / 4, u = 1, v = 1, qPower = q;
        for (int bit = (int)odd.BitLength() - 2; bit >= 0; bit--)
        {
            CheckIfLong(n, budget);
            (u, v, qPower) = (u * v % n, (v * v - 2 * qPower) % n, qPower * qPower % n);
            if (!(odd >> bit).IsEven)
            {
                (u, v, qPower) = (Half(u + v), Half(discriminant * u + v), qPower * q % n);
            }
        }

        bool passes = u.IsZero;
        for (int i = 0; i < twos && !passes; i++)
        {
            CheckIfLong(n, budget);
            (passes, v, qPower) = (v.IsZero, (v * v - 2 * qPower) % n, qPower * qPower % n);
        }

        return passes;
    }

    private static int Jacobi(BigInteger a, BigInteger n)
    {
        int sign = 1;
        for (a = a.Mod(n); !a.IsZero;)
        {
            int twos = a.Twos();
            BigInteger odd = a >> twos;
            sign *= (twos % 2 == 1 && (int)(n % 8) is 3 or 5 ? -1 : 1) * (odd % 4 == 3 && n % 4 == 3 ? -1 : 1);
            (a, n) = (n % odd, odd);
        }

        return n.IsOne ? sign : 0;
    }
}
