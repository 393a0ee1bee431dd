namespace Kronecker.Solutions;

/// <summary>
/// Encloses the values of a polynomial over Z on a disc, by Horner's rule in fixed point. Thread-safe.
/// </summary>
internal sealed class Evaluator
{
    /// <summary>Logarithms are bounded in such parts of a bit.</summary>
    private const int Parts = 32;

    private const int LeadingBits = 16;

    private readonly int[] _lengths;
    private readonly int _top;
    private readonly int _degreeBits;
    private Rounded? _latest;

    public Evaluator(BigInteger[] coefficients)
    {
        Coefficients = coefficients;
        _lengths = Array.ConvertAll(coefficients, c => (int)c.BitLength());
        _top = _lengths.Max();
        _degreeBits = Integers.BitLength((ulong)coefficients.Length);
    }

    public BigInteger[] Coefficients { get; }

    public Evaluator Derivative() => new([.. Coefficients.Skip(1).Select((c, i) => c * (i + 1))]);

    /// <summary>The values, worked out with the point's own number of bits after the point.</summary>
    public Disc At(Disc z, Budget budget)
    {
        int precision = z.Precision;
        Footprint.Check((double)precision * Coefficients.Length / 8);
        BigInteger[] rounded = RoundedTo(precision);
        long cost = 24 + IntegerCost.Quadratic(precision, precision);
        BigInteger re = 0;
        BigInteger im = 0;
        for (int i = rounded.Length - 1; i >= 0; i--)
        {
            budget.Spend(z.Im.IsZero ? cost : 4 * cost);
            (re, im) = z.Im.IsZero
                ? ((re * z.Re) >> precision, im)
                : ((re * z.Re - im * z.Im) >> precision, (re * z.Im + im * z.Re) >> precision);
            re += rounded[i];
        }

        // Each step rounds by less than four units, which the later steps multiply by the point.
        long logarithm = LogarithmAbove(z);
        long rounding = 2 + _degreeBits + Ceiling(Math.Max(0, logarithm) * rounded.Length);
        BigInteger moved = z.Radius.IsZero ? 0 : (z.Radius << (int)SlopeBits(logarithm)) + 1;
        return new Disc(re, im, (BigInteger.One << (int)rounding) + moved, precision - _top);
    }

    private static long Ceiling(long parts) => parts > 0 ? (parts + Parts - 1) / Parts : parts / Parts;

    /// <summary>In parts of a bit, more than the logarithm of any number in the disc.</summary>
    private static long LogarithmAbove(Disc z)
    {
        BigInteger size = z.Above + z.Radius;
        int dropped = (int)Math.Max(0, size.BitLength() - LeadingBits);
        return BigInteger.Pow((size >> dropped) + 1, Parts).BitLength() + (long)Parts * (dropped - z.Precision);
    }

    /// <summary>
    /// More than the logarithm of the derivative on the disc, with the largest coefficient scaled to 1.
    /// </summary>
    private long SlopeBits(long logarithm)
    {
        long largest = -_top;
        for (int i = 1; i < _lengths.Length; i++)
        {
            largest = _lengths[i] == 0 ? largest : Math.Max(largest, _lengths[i] - _top + Ceiling((i - 1) * logarithm));
        }

        return largest + 2 * _degreeBits;
    }

    private BigInteger[] RoundedTo(int precision)
    {
        Rounded? latest = _latest;
        if (latest?.Precision != precision)
        {
            latest = new Rounded(precision, Array.ConvertAll(Coefficients, c => c << (precision - _top)));
            _latest = latest;
        }

        return latest.Coefficients;
    }

    private sealed record Rounded(int Precision, BigInteger[] Coefficients);
}
