namespace Kronecker.Engine;

/// <summary>
/// The linear algebra of one kind of coefficient. It is called once for a matrix, and is all that a ring adds to the
/// engine.
/// </summary>
internal interface IKernel
{
    /// <summary>The modulus of the coefficients; 0 over Z and Q.</summary>
    BigInteger Modulus { get; }

    /// <summary>Whether the coefficients are known to be a field, so that a matrix has a rank.</summary>
    bool IsField { get; }

    /// <summary>Stores coefficients, none of them zero. Modulo n they are canonical residues.</summary>
    Coefficients Import(ReadOnlySpan<BigInteger> values);

    /// <summary>Inserts the rows one by one among the pivots, changing those, until all are in echelon form.</summary>
    Echelon Echelonize(Matrix matrix, Budget budget);

    /// <summary>
    /// Each row reduced by the pivots to its canonical remainder, except for its first <paramref name="keep"/> terms.
    /// </summary>
    Row[] Reduce(Matrix matrix, int keep, Budget budget);
}
