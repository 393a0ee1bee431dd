namespace Kronecker.Engine;

/// <summary>Work that the basis owes at one degree.</summary>
/// <param name="Degree">The degree of the monomial, h included.</param>
/// <param name="Monomial">The lcm of the two leading monomials.</param>
/// <param name="Coefficient">The lcm of the two leading coefficients.</param>
/// <param name="First">The older element.</param>
/// <param name="Second">The newer element.</param>
/// <param name="IsGcd">
/// Whether the leading coefficients are to be combined into their gcd, rather than cancelled.
/// </param>
internal readonly record struct Pair(
    long Degree, int Monomial, BigInteger Coefficient, Element First, Element Second, bool IsGcd)
{
    /// <summary>The degree of the matrix that takes the pair.</summary>
    public long Turn { get; } = Degree + Math.Max(First.Sugar, Second.Sugar);
}
