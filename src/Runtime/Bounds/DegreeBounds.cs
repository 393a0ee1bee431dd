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
    public static Bound Gamma(int variables, int degree, BigInteger largestCoefficient, int equations = 1) =>
        Make("Aschenbrenner's Theorem A", variables, degree, equations, () =>
        {
            Magnitude solutionDegree = SolutionDegree(variables, degree, equations);
            Magnitude solutionBits = SolutionBits(variables, degree, largestCoefficient, equations);
            return BezoutDegree(variables, solutionDegree, solutionBits);
        });

    /// <summary>
    /// If the polynomials generate the unit ideal over Z, cofactors of at most this degree show it (Proposition 6.2).
    /// </summary>
    public static Bound Bezout(int variables, int degree, BigInteger largestCoefficient) =>
        Make("Aschenbrenner's Proposition 6.2", variables, degree, equations: 1, () =>
            BezoutDegree(variables, degree, Lg(largestCoefficient)));

    /// <summary>The solutions of Ay = 0 over Z have generators of at most this degree (Theorem B).</summary>
    public static Bound SyzygyDegree(int variables, int degree, int equations = 1) =>
        Make("Aschenbrenner's Theorem B", variables, degree, equations, () =>
            SolutionDegree(variables, degree, equations));

    /// <summary>
    /// Those generators can be chosen with coefficients of at most 2 to this power in absolute value (Section 5).
    /// </summary>
    public static Bound SyzygyHeight(int variables, int degree, BigInteger largestCoefficient, int equations = 1)
    {
        CheckSizes(variables, degree, equations);
        return new Bound(SolutionBits(variables, degree, largestCoefficient, equations), "Aschenbrenner's Section 5");
    }

    /// <summary>
    /// β: over a field, solutions of Ay = b and generators of those of Ay = 0 need at most this degree.
    /// </summary>
    public static Bound Hermann(int variables, int degree, int equations = 1) =>
        Make("Hermann's theorem", variables, degree, equations, () =>
            Power(2L * equations * degree, Power(2, variables)));

    /// <summary>
    /// Over a field, a Bézout identity needs cofactors of at most this degree, max(3, degree)^variables.
    /// </summary>
    public static Bound Kollar(int variables, int degree) =>
        Make("Kollár's Nullstellensatz", variables, degree, equations: 1, () => Power(Math.Max(3, degree), variables));

    /// <summary>
    /// Over a field, a Bézout identity among quadrics needs cofactors of at most this degree, 2^(variables + 1).
    /// </summary>
    public static Bound Sombra(int variables) =>
        Make("Sombra's Nullstellensatz", variables, degree: 2, equations: 1, () => Power(2, variables + 1L));

    private static Bound Make(string theorem, int variables, int degree, int equations, Func<Magnitude> size)
    {
        CheckSizes(variables, degree, equations);
        bool isTrivial = variables == 0 || degree == 0 || equations == 0;
        return new Bound(isTrivial ? 0 : size(), theorem);
    }

    private static void CheckSizes(int variables, int degree, int equations)
    {
        Argument.NotNegative(variables);
        Argument.NotNegative(degree);
        Argument.NotNegative(equations);
    }

    private static Magnitude Power(Magnitude value, Magnitude exponent) => value.Pow(exponent);

    private static Magnitude Lg(BigInteger coefficient) => ((Magnitude)BigInteger.Abs(coefficient)).Lg();

    /// <summary>D = (2md)^(2((N + 1)^N - 1)), from Theorem 4.1.</summary>
    private static Magnitude SolutionDegree(int n, int d, int m)
    {
        if (n == 0 || d == 0 || m == 0)
        {
            return 0;
        }

        // Where the tower is only an upper bound, it is one for the tower less 1 too.
        Magnitude tower = Power(n + 1L, n);
        Magnitude lessOne = tower.Exact is { } exact ? exact - 1 : tower;
        return Power(2L * m * d, 2 * lessOne);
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
        Magnitude product = degree + Power(3 * degree, n);
        Magnitude rows = Magnitude.Monomials(n, product);
        return (rows * (bits + rows.Lg()) + 1) * product;
    }
}
