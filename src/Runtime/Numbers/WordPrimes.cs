namespace Kronecker.Numbers;

/// <summary>The primes below 2^31, from the largest down, found as they are needed. Thread-safe.</summary>
internal static class WordPrimes
{
    private static readonly List<int> Found = [int.MaxValue];

    public static int At(int index)
    {
        lock (Found)
        {
            int candidate = Found[^1];
            while (Found.Count <= index)
            {
                candidate -= 2;
                if (IsPrime(candidate))
                {
                    Found.Add(candidate);
                }
            }

            return Found[index];
        }
    }

    /// <summary>
    /// For an odd number above 61. No composite below 2^32 passes the strong tests to 2, 7 and 61 (Jaeschke, 1993).
    /// </summary>
    private static bool IsPrime(int n) =>
        PassesStrongTest(n, witness: 2) && PassesStrongTest(n, witness: 7) && PassesStrongTest(n, witness: 61);

    private static bool PassesStrongTest(int n, int witness)
    {
        WordField residues = new(n);
        int power = 1;
        for (int bit = Integers.BitLength((ulong)n) - 1; bit >= 1; bit--)
        {
            bool isSet = ((n >> bit) & 1) == 1;
            power = residues.Multiply(power, power);
            if (isSet)
            {
                power = residues.Multiply(power, witness);
            }

            // From the lowest set bit of n - 1 on, the power is that of its odd part, and is then only squared.
            int rest = (n - 1) & ((1 << bit) - 1);
            bool isOddPart = rest == 0 && isSet;
            if ((isOddPart && power == 1) || (rest == 0 && power == n - 1))
            {
                return true;
            }
        }

        return false;
    }
}
