namespace Kronecker.NumberFields;

/// <summary>A complex number in fixed point. Its user keeps track of where the point stands.</summary>
internal readonly record struct Point(BigInteger Re, BigInteger Im)
{
    private const int LeadingBits = 64;

    public static Point operator +(Point a, Point b) => new(a.Re + b.Re, a.Im + b.Im);

    public static Point operator -(Point a, Point b) => new(a.Re - b.Re, a.Im - b.Im);

    public static Point operator *(Point a, Point b) => new(a.Re * b.Re - a.Im * b.Im, a.Re * b.Im + a.Im * b.Re);

    public static Point operator /(Point a, Point b)
    {
        Point product = a * new Point(b.Re, -b.Im);
        BigInteger norm = BigInteger.Max(1, b.Re * b.Re + b.Im * b.Im);
        return new Point(product.Re / norm, product.Im / norm);
    }

    /// <summary>log₂ of the absolute value, if so many bits stand behind the point.</summary>
    public double Log2(long fractionBits = 0)
    {
        // The two large exponents cancel as integers, so the error does not grow with the precision.
        BigInteger norm = Re * Re + Im * Im;
        int dropped = (int)Math.Max(0, norm.BitLength() - LeadingBits);
        return (BigInteger.Log(norm >> dropped, 2) + (dropped - 2 * fractionBits)) / 2;
    }

    /// <summary>Whether the real parts or the imaginary parts differ by more than the distance.</summary>
    public bool IsApart(Point other, BigInteger distance) =>
        BigInteger.Abs(Re - other.Re) > distance || BigInteger.Abs(Im - other.Im) > distance;
}
