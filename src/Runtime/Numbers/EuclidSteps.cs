namespace Kronecker.Numbers;

/// <summary>Several steps of Euclid's algorithm as one matrix, whose rows are (P, Q) and (R, W).</summary>
internal readonly record struct EuclidSteps(long P, long Q, long R, long W)
{
    private const int WordBits = 61;

    public static EuclidSteps None => new(1, 0, 0, 1);

    public bool IsEmpty => Q == 0;

    /// <summary>The steps on x ≥ y that their leading words determine, by Lehmer's method.</summary>
    public static EuclidSteps Leading(BigInteger x, BigInteger y)
    {
        int shift = (int)Math.Max(0, x.BitLength() - WordBits);
        return OnWords((long)(x >> shift), (long)(y >> shift), exact: shift == 0);
    }

    public (BigInteger X, BigInteger Y) Apply(BigInteger x, BigInteger y) => (P * x + Q * y, R * x + W * y);

    private static EuclidSteps OnWords(long x, long y, bool exact)
    {
        (long p, long q, long r, long w) = None;
        while (exact ? y != 0 : y + r > 0 && y + w > 0)
        {
            // The bits that were cut off leave the true quotient between two bounds, which must agree.
            long quotient = exact ? x / y : (x + p) / (y + r);
            if (!exact && quotient != (x + q) / (y + w))
            {
                break;
            }

            (x, y) = (y, x - quotient * y);
            (p, r) = (r, p - quotient * r);
            (q, w) = (w, q - quotient * w);
        }

        return new EuclidSteps(p, q, r, w);
    }
}
