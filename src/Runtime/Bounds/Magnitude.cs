namespace Kronecker.Bounds;

/// <summary>
/// A natural number that is exact while it is small, and then an upper bound on log₂ log₂ of it. No operation
/// overflows, and each rounds up.
/// </summary>
internal readonly struct Magnitude : IComparable<Magnitude>
{
    private const int ExactBits = 1 << 17;

    /// <summary>Up to this log₂ log₂, the logarithm of a number fits a long.</summary>
    private const int LongLogLog = 60;

    /// <summary>Far more than the relative error of any one operation on doubles.</summary>
    private const double Slack = 1e-12;

    private readonly double _logLog;

    private Magnitude(BigInteger? exact, double logLog)
    {
        Exact = exact;
        _logLog = logLog;
    }

    public BigInteger? Exact { get; }

    /// <summary>At least log₂ log₂ of the number, and of 2.</summary>
    public double LogLog =>
        Exact is { } value ? Up(Math.Log(BigInteger.Log(BigInteger.Max(value, 2), 2), 2)) : _logLog;

    public static implicit operator Magnitude(BigInteger value) => new(value, 0);

    public static implicit operator Magnitude(long value) => new(value, 0);

    public static Magnitude operator +(Magnitude a, Magnitude b)
    {
        if (a.Exact is { } left && b.Exact is { } right)
        {
            return left + right;
        }

        // The sum is at most twice the larger.
        return Above(LogOfSum(Math.Max(a.LogLog, b.LogLog), 0));
    }

    public static Magnitude operator *(Magnitude a, Magnitude b)
    {
        if (a.Exact is { } left && b.Exact is { } right && left.BitLength() + right.BitLength() <= ExactBits)
        {
            return left * right;
        }

        return Above(LogOfSum(a.LogLog, b.LogLog));
    }

    /// <summary>
    /// The binomial coefficient C(k + n, k), which counts the monomials of degree at most n in k variables.
    /// </summary>
    public static Magnitude Monomials(int k, Magnitude n)
    {
        if (n.Exact is not { } exact || k * (exact + k).BitLength() > ExactBits)
        {
            return (n + 1).Pow(k);
        }

        BigInteger binomial = 1;
        for (int i = 1; i <= k; i++)
        {
            binomial = binomial * (exact + i) / i;
        }

        return binomial;
    }

    /// <summary>The power, for a base of at least 1.</summary>
    public Magnitude Pow(Magnitude exponent)
    {
        if (exponent.Exact == 0 || Exact == 1)
        {
            return 1;
        }

        if (Exact is { } value && exponent.Exact is { } power && value.BitLength() * power <= ExactBits)
        {
            return BigInteger.Pow(value, (int)power);
        }

        return Above(LogLog + Up(Math.Pow(2, exponent.LogLog)));
    }

    /// <summary>log₂, rounded up.</summary>
    public Magnitude Lg()
    {
        if (Exact is { } value)
        {
            return BigInteger.Max(value - 1, 0).BitLength();
        }

        return _logLog < LongLogLog ? (long)Up(Math.Pow(2, _logLog)) + 1 : Above(Math.Log(_logLog + 1, 2));
    }

    public int CompareTo(Magnitude other)
    {
        if (Exact is { } left && other.Exact is { } right)
        {
            return left.CompareTo(right);
        }

        // At equal estimates, an exact number is the smaller.
        int byEstimate = LogLog.CompareTo(other.LogLog);
        return byEstimate != 0 ? byEstimate : (Exact is null).CompareTo(other.Exact is null);
    }

    private static Magnitude Above(double logLog) => new(null, Up(logLog));

    private static double Up(double value) => value + (Math.Abs(value) + 1) * Slack;

    /// <summary>log₂(2^a + 2^b).</summary>
    private static double LogOfSum(double a, double b) =>
        Math.Max(a, b) + Math.Log(1 + Math.Pow(2, -Math.Abs(a - b)), 2);
}
