namespace Kronecker.Numbers;

/// <summary>Factors of integers.</summary>
internal static class Factors
{
    private const int TrialBits = 16;
    private const int TrialLimit = 1 << TrialBits;

    /// <summary>Above this, a test for primality costs more than the search for an easy factor.</summary>
    private const int CheapTestBits = 512;

    /// <summary>How many primes must see a k-th power before a root is taken.</summary>
    private const int PowerWitnesses = 4;

    /// <summary>The rho method multiplies so many differences together before it takes a gcd.</summary>
    private const int StepsPerGcd = 16;

    /// <summary>The least prime factor of n &gt; 1 if trial division finds one, and otherwise n.</summary>
    public static BigInteger Cheapest(BigInteger n, Budget? budget = null)
    {
        long cost = IntegerCost.Linear(n.BitLength());
        long trial = 2;
        while (trial < TrialLimit && trial * trial <= n)
        {
            budget?.Spend(cost);
            if ((n % trial).IsZero)
            {
                return trial;
            }

            trial = trial == 2 ? 3 : trial + 2;
        }

        return n;
    }

    /// <summary>Writes a non-zero n as factor^exponent·cofactor, with the exponent as large as it can be.</summary>
    public static (int Exponent, BigInteger Cofactor) Split(BigInteger n, BigInteger factor, Budget? budget = null)
    {
        if (factor == 2)
        {
            int twos = n.Twos();
            return (twos, n >> twos);
        }

        budget?.Spend(IntegerCost.Linear(n.BitLength()) + IntegerCost.Quadratic(n.BitLength(), factor.BitLength()));
        if (!factor.Divides(n))
        {
            return (0, n);
        }

        (int pairs, BigInteger rest) = Split(n, factor * factor, budget);
        return factor.Divides(rest) ? (2 * pairs + 1, rest / factor) : (2 * pairs, rest);
    }

    /// <summary>
    /// The prime factors of a positive number. Finding one takes about its square root in <paramref name="effort"/>.
    /// </summary>
    public static IEnumerable<(BigInteger Prime, int Exponent)> PrimesOf(
        BigInteger n, Budget budget, long effort = long.MaxValue)
    {
        while (n > 1)
        {
            BigInteger prime = SomePrimeOf(n, budget, effort);
            (int exponent, BigInteger cofactor) = Split(n, prime, budget);
            n = cofactor;
            yield return (prime, exponent);
        }
    }

    /// <summary>Numbers prime to each other, of which each given one is a product.</summary>
    public static List<BigInteger> CoprimeBase(IEnumerable<BigInteger> numbers, Budget budget)
    {
        List<BigInteger> parts = [];
        Stack<BigInteger> pending = new(numbers.Distinct());
        while (pending.Count > 0)
        {
            BigInteger number = pending.Pop();
            budget.Spend((1 + parts.Count) * (8 + IntegerCost.Quadratic(number.BitLength(), number.BitLength())));
            int sharing = parts.FindIndex(part => !Integers.Gcd(part, number).IsOne);
            if (sharing >= 0)
            {
                BigInteger common = Integers.Gcd(parts[sharing], number);
                pending.Push(Split(parts[sharing], common, budget).Cofactor);
                pending.Push(Split(number, common, budget).Cofactor);
                pending.Push(common);
                parts.RemoveAt(sharing);
            }
            else if (!number.IsOne)
            {
                parts.Add(number);
            }
        }

        return parts;
    }

    /// <summary>A proper factor of a composite number.</summary>
    public static BigInteger Proper(BigInteger n, Budget budget, long effort = long.MaxValue)
    {
        BigInteger factor = Easy(n, budget);
        for (int shift = 1; factor == n; shift++)
        {
            factor = Rho(n, shift, effort, budget);
        }

        return factor;
    }

    private static BigInteger SomePrimeOf(BigInteger n, Budget budget, long effort)
    {
        while (true)
        {
            BigInteger easy = n.BitLength() > CheapTestBits ? Easy(n, budget) : n;
            if (easy == n && Primes.IsPrime(n, budget))
            {
                return n;
            }

            n = easy < n ? easy : Proper(n, budget, effort);
        }
    }

    /// <summary>A small factor of n, or a number of which it is a power, or else n.</summary>
    public static BigInteger Easy(BigInteger n, Budget budget)
    {
        BigInteger small = Cheapest(n, budget);
        if (small < n)
        {
            return small;
        }

        long largestExponent = n.BitLength() / TrialBits;
        for (int k = 2; k <= largestExponent; k++)
        {
            if (!Primes.IsPrime(k, budget) || !MayBePower(n, k, budget))
            {
                continue;
            }

            BigInteger root = Integers.Root(n, k, budget);
            if (BigInteger.Pow(root, k) == n)
            {
                return root;
            }
        }

        return n;
    }

    /// <summary>Modulo a prime p = jk + 1, a k-th power is 0 or has the j-th power 1. Few other numbers do.</summary>
    private static bool MayBePower(BigInteger n, int k, Budget budget)
    {
        int witnesses = 0;
        for (long j = 2; witnesses < PowerWitnesses; j += 2)
        {
            long prime = j * k + 1;
            if (!Primes.IsPrime(prime, budget))
            {
                continue;
            }

            budget.Spend(IntegerCost.Linear(n.BitLength()));
            if (BigInteger.ModPow(n % prime, j, prime) > 1)
            {
                return false;
            }

            witnesses++;
        }

        return true;
    }

    /// <summary>Pollard's rho with Brent's cycle search; n itself if this walk fails.</summary>
    private static BigInteger Rho(BigInteger n, int shift, long effort, Budget budget)
    {
        BigInteger walker = 2;
        BigInteger anchor = 2;
        BigInteger product = 1;
        for (long step = 1; step <= effort; step++)
        {
            budget.Spend(16 + n.BitLength() * n.BitLength() / 4096);
            walker = (walker * walker + shift) % n;
            product = product * (walker - anchor) % n;
            bool isPowerOfTwo = (step & (step - 1)) == 0;
            if (isPowerOfTwo)
            {
                anchor = walker;
            }

            if (step % StepsPerGcd != 0)
            {
                continue;
            }

            BigInteger factor = Integers.Gcd(product, n);
            if (!factor.IsOne)
            {
                return factor;
            }
        }

        throw new LimitExceededException(
            Limit.Steps, $"This would need the factors of a number of {n.BitLength()} bits, and none was found.");
    }

    /// <summary>
    /// The least positive power of a number that passes a test, which some power does, and then all higher ones.
    /// The exponent is found by doubling, and then by bisection.
    /// </summary>
    public static BigInteger LeastPower(BigInteger radix, Func<BigInteger, bool> passes)
    {
        int failing = 0;
        int passing = 1;
        while (!passes(BigInteger.Pow(radix, passing)))
        {
            failing = passing;
            passing *= 2;
        }

        while (passing - failing > 1)
        {
            int middle = (failing + passing) / 2;
            if (passes(BigInteger.Pow(radix, middle)))
            {
                passing = middle;
            }
            else
            {
                failing = middle;
            }
        }

        return BigInteger.Pow(radix, passing);
    }
}
