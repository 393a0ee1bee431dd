namespace Kronecker.Engine;

/// <summary>
/// The coefficients of a row, in a kernel's own format. One more than the row's own always follows, a 1, which is the
/// entry of the tag when a matrix gives the row one.
/// </summary>
internal abstract class Coefficients
{
    /// <summary>The first coefficient as far as divisibility goes: over a field, 1.</summary>
    public virtual BigInteger LeadUpToUnits => this[0];

    /// <summary>Over Q, what a remainder's coefficients are to be divided by.</summary>
    public virtual BigInteger Denominator => BigInteger.One;

    /// <summary>The 32-bit words that the numbers take.</summary>
    public virtual int Words => ToDigits().Starts[^1];

    public abstract BigInteger this[int index] { get; }

    /// <summary>The same numbers in the format that cofactors are summed in.</summary>
    public abstract DigitRow ToDigits();
}
