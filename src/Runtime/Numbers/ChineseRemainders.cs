namespace Kronecker.Numbers;

/// <summary>Integers that are built from their residues modulo one prime after another, by Garner's method.</summary>
internal sealed class ChineseRemainders(int count, Budget budget)
{
    /// <summary>The integers nearest 0 that have all residues so far.</summary>
    public BigInteger[] Values { get; } = new BigInteger[count];

    public BigInteger Modulus { get; private set; } = BigInteger.One;

    /// <summary>Takes residues modulo a new odd prime, and returns whether any value had to change.</summary>
    public bool Add(ReadOnlySpan<int> residues, int prime)
    {
        WordField field = new(prime);
        int inverse = field.Inverse((int)(Modulus % prime));
        long cost = 8 + Modulus.BitLength() / 64;
        bool hasChanged = false;
        for (int i = 0; i < Values.Length; i++)
        {
            budget.Spend(cost);
            long error = residues[i] - (long)(Values[i] % prime) + prime;
            int step = field.Multiply(field.Reduce(error), inverse);
            if (step != 0)
            {
                Values[i] += (step > prime / 2 ? step - prime : step) * Modulus;
                hasChanged = true;
            }
        }

        Modulus *= prime;
        return hasChanged;
    }
}
