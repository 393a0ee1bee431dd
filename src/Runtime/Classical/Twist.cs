namespace Kronecker.Classical;

/// <summary>
/// An automorphism that adds to each other variable a multiple of a power of the last one, to make a polynomial regular in it.
/// </summary>
internal sealed class Twist(RingArithmetic ring, int[] variables, Func<int, TermList> offset)
{
    private const int LinearAttempts = 12;

    public int Last => variables[^1];

    /// <summary>T_e of Lemma 2.1: X_i becomes X_i + X_N^(e^(N - i)).</summary>
    public static Twist Of(RingArithmetic ring, int[] variables, int e) => new(ring, variables, position =>
        Univariate.Power(
            variables[^1],
            LimitExceededException.CheckDegree((long)Math.Min(Math.Pow(e, variables.Length - 1 - position), long.MaxValue / 2))));

    /// <summary>
    /// The first that makes f regular among no change, a few linear ones, and T_e. That one always works, which is what a
    /// small field needs, but it raises the degree.
    /// </summary>
    public static Twist ToRegular(
        RingArithmetic ring, int[] variables, PolynomialValue f, BigInteger prime, Budget budget) =>
        Enumerable.Range(0, LinearAttempts)
            .Select(attempt => new Twist(ring, variables, position =>
                TermList.Variable(variables[^1])
                    .Scale(attempt < 2
                        ? attempt
                        : (int)(RandomBits.Mix((ulong)(attempt << 16 | position)) % (ulong)attempt) - attempt / 2)))
            .Append(Of(ring, variables, Math.Max(2, f.Degree + 1)))
            .First(twist => RegularDegree(twist.Apply(f, budget).Numerator, variables[^1], prime) is not null);

    /// <summary>
    /// The degree in the variable, modulo the prime if that is not 0, provided that the leading coefficient there is a constant.
    /// </summary>
    public static int? RegularDegree(TermList f, int variable, BigInteger prime)
    {
        TermList reduced = prime.IsZero ? f : f.Map(c => c % prime);
        int degree = reduced.DegreeIn(variable);
        return degree >= 0
            && Enumerable.Range(0, reduced.Count)
                .All(i => reduced.Monomial(i).ExponentOf(variable) < degree || reduced.Monomial(i).Degree() == degree)
            ? degree
            : null;
    }

    public PolynomialValue Apply(PolynomialValue f, Budget budget) => Map(f, ring.Add, budget);

    public PolynomialValue Undo(PolynomialValue f, Budget budget) => Map(f, ring.Subtract, budget);

    private PolynomialValue Map(
        PolynomialValue f, Func<PolynomialValue, PolynomialValue, PolynomialValue> combine, Budget budget) =>
        variables.Length < 2 ? f : ring.Substitute(
            f,
            variable => variable == Last
                ? TermList.Variable(variable)
                : combine(TermList.Variable(variable), offset(Array.IndexOf(variables, variable))),
            budget);
}
