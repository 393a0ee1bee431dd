namespace Kronecker.Polynomials;

/// <summary>
/// Refuses a product that is too large, before it is computed. The number of pairs of terms says little, as many may
/// meet in one monomial. So the monomials whose hash lies in a narrow window are measured, as a sample of all. The hash
/// of a product is the sum of the hashes, so the pairs that fall in the window are found without trying the others.
/// </summary>
internal static class ProductSize
{
    /// <summary>A product at the limit has at least so many monomials in the sample.</summary>
    private const int SampleSize = 1 << 12;

    public static void Check(TermList f, TermList g, Budget budget)
    {
        long fBytes = Footprint.Of(f);
        long gBytes = Footprint.Of(g);
        if (8 * (fBytes + gBytes) > Footprint.MaxNumberBits)
        {
            Footprint.CheckNumber(f.Bits() + g.Bits());
        }

        if ((double)fBytes * g.Count + (double)gBytes * f.Count > Footprint.MaxBytes)
        {
            CheckSample(f, g, budget);
        }
    }

    private static void CheckSample(TermList f, TermList g, Budget budget)
    {
        long largestTerm = LargestTerm(f) + LargestTerm(g);
        long share = Math.Max(1, Footprint.MaxBytes / largestTerm / SampleSize);
        ulong window = ulong.MaxValue / (ulong)share;
        int[] terms = Arrays.Indices(g.Count);
        ulong[] hashes = budget.Convert(terms, term => Hash(g.Monomial(term)));
        Array.Sort(hashes, terms);

        Dictionary<ulong, long> sample = [];
        long sampleBytes = 0;
        Power[] buffer = [];
        for (int i = 0; i < f.Count; i++)
        {
            ulong own = Hash(f.Monomial(i));
            int found = Array.BinarySearch(hashes, 0 - own);
            int first = found < 0 ? ~found : found;
            for (int offset = 0; offset < hashes.Length; offset++)
            {
                budget.Spend(1);
                int at = (first + offset) % hashes.Length;
                ulong hash = own + hashes[at];
                if (hash > window)
                {
                    break;
                }

                long bits = f.Coefficient(i).BitLength() + g.Coefficient(terms[at]).BitLength();
                Monomial monomial = Monomials.Multiply(f.Monomial(i), g.Monomial(terms[at]), ref buffer);
                long bytes = Footprint.OfTerm(bits, monomial.Length);
                sample.TryGetValue(hash, out long known);
                if (bytes > known)
                {
                    sample[hash] = bytes;
                    sampleBytes += bytes - known;
                    Footprint.Check((double)sampleBytes * share);
                }
            }
        }
    }

    private static long LargestTerm(TermList f) =>
        Enumerable.Range(0, f.Count).Max(i => Footprint.OfTerm(f.Coefficient(i), f.Monomial(i)));

    private static ulong Hash(Monomial monomial)
    {
        ulong hash = 0;
        foreach (Power power in monomial)
        {
            hash += (ulong)power.Exponent * RandomBits.Mix((ulong)power.Variable + 1);
        }

        return hash;
    }
}
