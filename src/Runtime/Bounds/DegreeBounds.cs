using Kronecker.Bounds;

namespace Kronecker;

/// <summary>
/// The bounds of M. Aschenbrenner, <i>Ideal Membership in Polynomial Rings over the Integers</i>, with explicit
/// constants.
/// </summary>
/// <remarks>
/// In each, a system has <c>equations</c> rows of polynomials in <c>variables</c> variables, of total degree at most
/// <c>degree</c>, with no coefficient above <c>largestCoefficient</c> in absolute value. For Ay = b these cover b too.
/// The paper hides its constants in O(N²); those here are derived from its proofs.
/// </remarks>
public static class DegreeBounds
{
    /// <summary>γ: if Ay = b has a solution over Z, it has one of at most this degree (Theorem A).</summary>
    public static Bound Gamma(int variables, int degree, BigInteger largestCoefficient, int equations = 1) => Make(
        "Aschenbrenner's Theorem A",
        variables,
        degree,
        equations,
        () => BezoutDegree(
            variables, SolutionDegree(variables, degree, equations), SolutionBits(variables, degree, largestCoefficient, equations)));

    /// <summary>
    /// If the polynomials generate the unit ideal over Z, cofactors of at most this degree show it (Proposition 6.2).
    /// </summary>
    public static Bound Bezout(int variables, int degree, BigInteger largestCoefficient) =>
        Make("Aschenbrenner's Proposition 6.2", variables, degree, 1, () => BezoutDegree(variables, degree, Lg(largestCoefficient)));

    /// <summary>The solutions of Ay = 0 over Z have generators of at most this degree (Theorem B).</summary>
    public static Bound SyzygyDegree(int variables, int degree, int equations = 1) =>
        Make("Aschenbrenner's Theorem B", variables, degree, equations, () => SolutionDegree(variables, degree, equations));

    /// <summary>
    /// Those generators can be chosen with coefficients of at most 2 to this power in absolute value (Section 5).
    /// </summary>
    public static Bound SyzygyHeight(int variables, int degree, BigInteger largestCoefficient, int equations = 1) => new(
        SolutionBits(Argument.NotNegative(variables), Argument.NotNegative(degree), largestCoefficient, Argument.NotNegative(equations)),
        "Aschenbrenner's Section 5");

    /// <summary>
    /// β: over a field, solutions of Ay = b and generators of those of Ay = 0 need at most this degree.
    /// </summary>
    public static Bound Hermann(int variables, int degree, int equations = 1) =>
        Make("Hermann's theorem", variables, degree, equations, () =>
            ((Magnitude)(2L * equations * degree)).Pow(((Magnitude)2).Pow(variables)));

    /// <summary>
    /// Over a field, a Bézout identity needs cofactors of at most this degree, max(3, degree)^variables.
    /// </summary>
    public static Bound Kollar(int variables, int degree) =>
        Make("Kollár's Nullstellensatz", variables, degree, 1, () => ((Magnitude)Math.Max(3, degree)).Pow(variables));

    /// <summary>
    /// Over a field, a Bézout identity among quadrics needs cofactors of at most this degree, 2^(variables + 1).
    /// </summary>
    public static Bound Sombra(int variables) =>
        Make("Sombra's Nullstellensatz", variables, 2, 1, () => ((Magnitude)2).Pow(variables + 1L));

    private static Bound Make(string theorem, int variables, int degree, int equations, Func<Magnitude> size)
    {
        int least = Math.Min(Argument.NotNegative(variables), Math.Min(Argument.NotNegative(degree), Argument.NotNegative(equations)));
        return new Bound(least == 0 ? 0 : size(), theorem);
    }

    private static Magnitude Lg(BigInteger coefficient) => ((Magnitude)BigInteger.Abs(coefficient)).Lg();

    /// <summary>D = (2md)^(2((N + 1)^N - 1)), from Theorem 4.1.</summary>
    private static Magnitude SolutionDegree(int n, int d, int m)
    {
        Magnitude tower = ((Magnitude)(n + 1L)).Pow(n);
        return n == 0 || d == 0 || m == 0 ? 0 : ((Magnitude)(2L * m * d)).Pow(2 * (tower.Exact - 1 ?? tower));
    }

    /// <summary>
    /// H = r(lg c + lg r): Cramer's rule on the r integer equations for solutions of degree D (Lemma 5.1).
    /// </summary>
    private static Magnitude SolutionBits(int n, int d, BigInteger c, int m)
    {
        Magnitude rows = m * Magnitude.Monomials(n, SolutionDegree(n, d, m) + d);
        return rows * (Lg(c) + rows.Lg());
    }

    /// <summary>
    /// (E + 1)(D + B): an identity of Kollár's degree B modulo p, raised to the E bits of its denominator over Q (Lemma
    /// 6.4).
    /// </summary>
    private static Magnitude BezoutDegree(int n, Magnitude degree, Magnitude bits)
    {
        Magnitude product = degree + (3 * degree).Pow(n), rows = Magnitude.Monomials(n, product);
        return (rows * (bits + rows.Lg()) + 1) * product;
    }
}
