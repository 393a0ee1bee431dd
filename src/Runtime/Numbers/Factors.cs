namespace Kronecker.Numbers;

/// <summary>Factors of integers.</summary>
internal static class Factors
{
    private const int TrialLimit = 1 << 16;

    /// <summary>The least prime factor of n &gt; 1 if trial division finds one, and otherwise n.</summary>
    public static BigInteger Cheapest(BigInteger n)
    {
        for (long trial = 2; trial < TrialLimit && trial * trial <= n; trial += trial == 2 ? 1 : 2)
        {
            if ((n % trial).IsZero)
            {
                return trial;
            }
        }

        return n;
    }

    /// <summary>Writes a non-zero n as factor^exponent·cofactor, with the exponent as large as it can be.</summary>
    public static (int Exponent, BigInteger Cofactor) Split(BigInteger n, BigInteger factor)
    {
        if (!factor.Divides(n))
        {
            return (0, n);
        }

        (int pairs, BigInteger rest) = Split(n, factor * factor);
        return factor.Divides(rest) ? (2 * pairs + 1, rest / factor) : (2 * pairs, rest);
    }

    /// <summary>The prime factors of a positive number. Finding one takes about its square root in <paramref name="effort"/>.</summary>
    public static IEnumerable<(BigInteger Prime, int Exponent)> PrimesOf(BigInteger n, Budget budget, long effort = long.MaxValue)
    {
        while (n > 1)
        {
            BigInteger prime = n;
            while (!Primes.IsPrime(prime))
            {
                prime = Proper(prime, budget, effort);
            }

            (int exponent, n) = Split(n, prime);
            yield return (prime, exponent);
        }
    }

    /// <summary>A proper factor of a composite number.</summary>
    public static BigInteger Proper(BigInteger n, Budget budget, long effort = long.MaxValue)
    {
        BigInteger factor = Cheapest(n);
        for (int k = 2; factor == n && k <= n.BitLength() / 16; k++)
        {
            factor = Integers.Root(n, k) is var root && BigInteger.Pow(root, k) == n ? root : n;
        }

        for (int shift = 1; factor == n; shift++)
        {
            factor = Rho(n, shift, effort, budget);
        }

        return factor;
    }

    /// <summary>Pollard's rho with Brent's cycle search; n itself if this walk fails.</summary>
    private static BigInteger Rho(BigInteger n, int shift, long effort, Budget budget)
    {
        BigInteger walker = 2, anchor = 2, product = 1;
        for (long step = 1; step <= effort; step++)
        {
            budget.Spend(16 + n.BitLength() * n.BitLength() / 4096);
            walker = (walker * walker + shift) % n;
            product = product * (walker - anchor) % n;
            anchor = (step & (step - 1)) == 0 ? walker : anchor;
            if (step % 16 == 0 && Integers.Gcd(product, n) is { IsOne: false } factor)
            {
                return factor;
            }
        }

        throw new LimitExceededException(
            Limit.Steps, $"This would need the factors of a number of {n.BitLength()} bits, and none was found.");
    }

    /// <summary>The least positive power of a number that passes a test, which some power does, and then all higher ones.</summary>
    public static BigInteger LeastPower(BigInteger radix, Func<BigInteger, bool> passes)
    {
        int failing = 0, passing = 1;
        while (!passes(BigInteger.Pow(radix, passing)))
        {
            (failing, passing) = (passing, 2 * passing);
        }

        while (passing - failing > 1)
        {
            int middle = (failing + passing) / 2;
            (failing, passing) = passes(BigInteger.Pow(radix, middle)) ? (failing, middle) : (middle, passing);
        }

        return BigInteger.Pow(radix, passing);
    }
}
