using Kronecker.Solving;

namespace Kronecker;

/// <summary>The operations that compare a span over the integers with the same span over Q.</summary>
/// <remarks>
/// On untyped polynomials over a field or over residues they throw <see cref="NotSupportedException"/>.
/// </remarks>
public static class IntegerOperations
{
    /// <summary>
    /// The least k &gt; 0 for which k times the target is a member; 0 if there is none. The target is a member over Q
    /// exactly when k is not 0, and then in every characteristic that does not divide k.
    /// </summary>
    public static BigInteger Multiplier<TSelf, TElement, T>(
        this LinearSpan<TSelf, TElement, T> span,
        TElement target,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TSelf : LinearSpan<TSelf, TElement, T>
        where T : Polynomial<T>, IOverIntegers
    {
        Solver solver = Integral(Argument.NotNull(span).Solver);
        return solver.Multiplier(span.ValuesOf(target), new Budget(options, cancellationToken));
    }

    /// <summary>The integer, not negative, whose multiples are all the integers in the ideal.</summary>
    public static BigInteger IntegerGenerator<T>(
        this Ideal<T> ideal, SolverOptions? options = null, CancellationToken cancellationToken = default)
        where T : Polynomial<T>, IOverIntegers =>
        Argument.NotNull(ideal).Multiplier(ideal.ScalarZero.With(TermList.One), options, cancellationToken);

    /// <summary>
    /// The contraction from Q: all that has a non-zero integer multiple in the span, and the least δ that serves for
    /// all of it.
    /// </summary>
    public static (TSelf Contraction, BigInteger Denominator) Contract<TSelf, TElement, T>(
        this LinearSpan<TSelf, TElement, T> span,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default)
        where TSelf : LinearSpan<TSelf, TElement, T>
        where T : Polynomial<T>, IOverIntegers
    {
        Solver solver = Integral(Argument.NotNull(span).Solver);
        (Solver contraction, BigInteger denominator) = solver.Contract(new Budget(options, cancellationToken));
        return (span.With(contraction), denominator);
    }

    private static Solver Integral(Solver solver) => solver.Ring.Coefficients.IsIntegral
        ? solver
        : throw new NotSupportedException(
            $"This compares the integers with Q, and has no meaning over {solver.Ring.Coefficients}.");
}
