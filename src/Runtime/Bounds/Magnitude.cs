namespace Kronecker.Bounds;

/// <summary>
/// A natural number that is exact while it is small, and then an upper bound on log₂ log₂ of it. No operation
/// overflows, and each rounds up.
/// </summary>
internal readonly struct Magnitude : IComparable<Magnitude>
{
    private const int ExactBits = 1 << 17;

    private readonly double _logLog;

    private Magnitude(BigInteger? exact, double logLog) => (Exact, _logLog) = (exact, logLog);

    public BigInteger? Exact { get; }

    /// <summary>At least log₂ log₂ of the number, and of 2.</summary>
    public double LogLog => Exact is { } value ? Up(Math.Log(BigInteger.Log(BigInteger.Max(value, 2), 2), 2)) : _logLog;

    public static implicit operator Magnitude(BigInteger value) => new(value, 0);

    public static implicit operator Magnitude(long value) => new(value, 0);

    // a + b is at most twice the larger.
    public static Magnitude operator +(Magnitude a, Magnitude b) => a.Exact + b.Exact ?? Above(LogOfSum(Math.Max(a.LogLog, b.LogLog), 0));

    public static Magnitude operator *(Magnitude a, Magnitude b) =>
        a.Exact?.BitLength() + b.Exact?.BitLength() <= ExactBits ? a.Exact!.Value * b.Exact!.Value : Above(LogOfSum(a.LogLog, b.LogLog));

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
    public Magnitude Pow(Magnitude exponent) =>
        exponent.Exact == 0 || Exact == 1 ? 1
        : Exact?.BitLength() * exponent.Exact <= ExactBits ? BigInteger.Pow(Exact!.Value, (int)exponent.Exact!.Value)
        : Above(LogLog + Up(Math.Pow(2, exponent.LogLog)));

    /// <summary>log₂, rounded up.</summary>
    public Magnitude Lg() => Exact is { } value ? BigInteger.Max(value - 1, 0).BitLength()
        : _logLog < 60 ? (long)Up(Math.Pow(2, _logLog)) + 1
        : Above(Math.Log(_logLog + 1, 2));

    public int CompareTo(Magnitude other) => (Exact, other.Exact) is ({ } a, { } b) ? a.CompareTo(b)
        : LogLog != other.LogLog ? LogLog.CompareTo(other.LogLog)
        : (Exact is null).CompareTo(other.Exact is null);

    private static Magnitude Above(double logLog) => new(null, Up(logLog));

    // Far more than the error of any one operation on doubles.
    private static double Up(double value) => value + (Math.Abs(value) + 1) * 1e-12;

    private static double LogOfSum(double a, double b) => Math.Max(a, b) + Math.Log(1 + Math.Pow(2, -Math.Abs(a - b)), 2);
}
