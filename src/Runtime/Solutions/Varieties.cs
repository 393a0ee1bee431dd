using Kronecker.Solutions;
using Kronecker.Solving;

namespace Kronecker;

/// <summary>The solutions of an ideal's equations, and its components, over Z and over the fields.</summary>
/// <remarks>On untyped polynomials over other rings they throw <see cref="NotSupportedException"/>.</remarks>
public static class Varieties
{
    /// <summary>The Krull dimension of the quotient; -1 for the whole ring. Z itself has dimension 1.</summary>
    public static int Dimension<T>(
        this Ideal<T> ideal, SolverOptions? options = null, CancellationToken cancellationToken = default)
        where T : Polynomial<T>, IFactorable => SolverOf(ideal).Dimension(new Budget(options, cancellationToken));

    /// <summary>
    /// The number of solutions in the algebraic closure, with multiplicity. Over Z those are the complex ones.
    /// </summary>
    /// <exception cref="InvalidOperationException">There are infinitely many. It gives the dimension.</exception>
    public static BigInteger SolutionCount<T>(
        this Ideal<T> ideal, SolverOptions? options = null, CancellationToken cancellationToken = default)
        where T : Polynomial<T>, IFactorable => SystemOf(ideal, options, cancellationToken).Count;

    /// <summary>The distinct solutions whose coordinates lie in the coefficient ring, in dictionary order.</summary>
    /// <exception cref="InvalidOperationException">
    /// There are infinitely many in the algebraic closure; the message gives the dimension.
    /// </exception>
    public static IReadOnlyList<ExactSolution<T>> Solutions<T>(
        this Ideal<T> ideal, SolverOptions? options = null, CancellationToken cancellationToken = default)
        where T : Polynomial<T>, IFactorable
    {
        List<PolynomialValue[]> points = SystemOf(ideal, options, cancellationToken).Points();
        return [.. Sorted(points, point => point.SelectMany(value => CoefficientsOf(value, ideal.Ring.Coefficients)))
            .Select(point => new ExactSolution<T>(ideal.ScalarZero, point))];
    }

    /// <summary>The distinct real solutions, in the dictionary order of their doubles.</summary>
    /// <exception cref="InvalidOperationException">
    /// There are infinitely many complex solutions; the message gives the dimension.
    /// </exception>
    public static IReadOnlyList<RealSolution<T>> RealSolutions<T>(
        this Ideal<T> ideal, SolverOptions? options = null, CancellationToken cancellationToken = default)
        where T : Polynomial<T>, IFactorable, IRationalCoefficients
    {
        List<Enclosure> found = SystemOf(Rational(ideal), options, cancellationToken).Enclosures(areReal: true);
        return [.. Sorted(found.Select(enclosure => new RealSolution<T>(ideal.Ring, enclosure)), solution => solution)];
    }

    /// <summary>The distinct complex solutions, in the dictionary order of their real and imaginary parts.</summary>
    /// <exception cref="InvalidOperationException">There are infinitely many. It gives the dimension.</exception>
    public static IReadOnlyList<ComplexSolution<T>> ComplexSolutions<T>(
        this Ideal<T> ideal, SolverOptions? options = null, CancellationToken cancellationToken = default)
        where T : Polynomial<T>, IFactorable, IRationalCoefficients
    {
        List<Enclosure> found = SystemOf(Rational(ideal), options, cancellationToken).Enclosures(areReal: false);
        IEnumerable<double> Parts(ComplexSolution<T> solution) =>
            solution.SelectMany(z => (double[])[z.Real, z.Imaginary]);
        return [.. Sorted(found.Select(enclosure => new ComplexSolution<T>(ideal.Ring, enclosure)), Parts)];
    }

    /// <summary>The polynomials that have a power in the ideal.</summary>
    public static Ideal<T> Radical<T>(
        this Ideal<T> ideal, SolverOptions? options = null, CancellationToken cancellationToken = default)
        where T : Polynomial<T>, IFactorable
    {
        Budget budget = new(options, cancellationToken);
        return WithBasis(ideal, SolverOf(ideal).Radical(budget), budget);
    }

    /// <summary>
    /// The minimal primes over the ideal; none for the whole ring. Over a field they come by falling dimension. Over Z
    /// those that hold no integer come first, and then the others by their characteristic.
    /// </summary>
    public static IReadOnlyList<Ideal<T>> MinimalPrimes<T>(
        this Ideal<T> ideal, SolverOptions? options = null, CancellationToken cancellationToken = default)
        where T : Polynomial<T>, IFactorable
    {
        Budget budget = new(options, cancellationToken);
        return [.. SolverOf(ideal).MinimalPrimes(budget).Select(prime => WithBasis(ideal, prime, budget))];
    }

    /// <summary>The coefficients of a constant, from the highest power of the ring's root down.</summary>
    private static IEnumerable<Rational> CoefficientsOf(PolynomialValue value, CoefficientRing ring)
    {
        for (int power = (ring.Order?.Rank ?? 1) - 1; power >= 0; power--)
        {
            TermList monomial = Univariate.Power(Roots.Variable, power);
            BigInteger c = MonomialOrder.Lex.CoefficientOf(value.Numerator, monomial.Monomial(0));
            yield return ring.Characteristic.IsZero ? new Rational(c, value.Denominator) : c.Mod(ring.Characteristic);
        }
    }

    private static Ideal<T> WithBasis<T>(Ideal<T> ideal, Solver found, Budget budget)
        where T : Polynomial<T>
    {
        // Over Q and GF(p) in grevlex, what was found is a basis but for the variables that it defines.
        if (ideal.Ring is { Order: MonomialOrder.Grevlex, Coefficients: { IsField: true, Order: null } })
        {
            return ideal.With(found);
        }

        VectorList basis = found.Basis(budget);
        Solver solver = ideal.Solver.With(basis);
        solver.Adopt(basis);
        return ideal.With(solver);
    }

    private static Solver SolverOf<T>(Ideal<T> ideal)
        where T : Polynomial<T>
    {
        // This throws unless the coefficients are Z or a field.
        Factorization.FieldOf(Argument.NotNull(ideal).Ring);
        return ideal.Solver;
    }

    private static Ideal<T> Rational<T>(Ideal<T> ideal)
        where T : Polynomial<T> => Argument.NotNull(ideal).Ring.Coefficients.IsInRationals
        ? ideal
        : throw new NotSupportedException(
            $"Real and complex solutions need coefficients in Z or Q, not {ideal.Ring.Coefficients.Brief}.");

    private static FiniteSystem SystemOf<T>(Ideal<T> ideal, SolverOptions? options, CancellationToken cancellation)
        where T : Polynomial<T> => new(SolverOf(ideal), new Budget(options, cancellation));

    private static IEnumerable<TItem> Sorted<TItem, TKey>(IEnumerable<TItem> items, Func<TItem, IEnumerable<TKey>> keys)
        where TKey : IComparable<TKey> =>
        items.OrderBy(item => keys(item).ToArray(), Comparer<TKey[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b)));
}
