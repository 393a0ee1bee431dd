namespace Kronecker.Solutions;

/// <summary>
/// Rouillier's rational univariate representation: the solutions of a system over Q are the values of some fractions at
/// the roots of one polynomial, each once. All polynomials are over Z, lowest coefficient first.
/// </summary>
/// <param name="Form">The weight of each variable in the sum that is the root.</param>
/// <param name="Polynomial">The polynomial, which is primitive and square-free.</param>
/// <param name="Numerators">One for each variable.</param>
/// <param name="Denominator">Their denominator, a multiple of the polynomial's derivative.</param>
internal sealed record Shape(int[] Form, BigInteger[] Polynomial, BigInteger[][] Numerators, BigInteger[] Denominator)
{
    /// <summary>The variable that is the root itself, if one is.</summary>
    public int? RootVariable => Form.Sum() == 1 ? Array.IndexOf(Form, 1) : null;
}
