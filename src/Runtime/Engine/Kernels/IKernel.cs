namespace Kronecker.Engine;

/// <summary>
/// The linear algebra of one kind of coefficient. It is called once for a matrix, and is all that a ring adds to the engine.
/// </summary>
internal interface IKernel
{
    /// <summary>The modulus of the coefficients; 0 over Z and Q.</summary>
    BigInteger Modulus { get; }

    /// <summary>Stores coefficients, none of them zero. Modulo n they are canonical residues.</summary>
    Coefficients Import(ReadOnlySpan<BigInteger> values);

    /// <summary>Inserts the rows one by one among the pivots, changing those, until all are in echelon form.</summary>
    Echelon Echelonize(Matrix matrix, Budget budget);

    /// <summary>Each row reduced by the pivots to its canonical remainder, except for its first <paramref name="keep"/> terms.</summary>
    Row[] Reduce(Matrix matrix, int keep, Budget budget);
}

/// <summary>What inserting a matrix's rows gave.</summary>
/// <param name="Pivots">The pivots that are new or have a smaller leading coefficient, leftmost first.</param>
/// <param name="UsefulRows">The indices of the rows that did not just vanish. Inserting only those gives the same pivots.</param>
internal sealed record Echelon(List<Row> Pivots, List<int> UsefulRows);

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

    public abstract BigInteger this[int index] { get; }

    /// <summary>The same numbers in the format that cofactors are summed in.</summary>
    public abstract DigitRow ToDigits();
}
