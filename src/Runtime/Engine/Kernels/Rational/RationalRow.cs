namespace Kronecker.Engine;

/// <summary>Coefficients over Q: integers over a common denominator.</summary>
internal sealed class RationalRow(DigitRow digits, BigInteger denominator) : Coefficients
{
    public override BigInteger LeadUpToUnits => BigInteger.One;

    public override BigInteger Denominator => denominator;

    public override BigInteger this[int index] => digits[index];

    public override DigitRow ToDigits() => digits;
}
