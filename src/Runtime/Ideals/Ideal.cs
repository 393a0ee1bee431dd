using Kronecker.Planning;
using Kronecker.Solving;

namespace Kronecker;

/// <summary>
/// An ideal, given by generators. Immutable and thread-safe; equal to any ideal with the same elements.
/// </summary>
/// <typeparam name="T">The class of the ring's polynomials.</typeparam>
public sealed partial class Ideal<T> : LinearSpan<Ideal<T>, T, T>
    where T : Polynomial<T>
{
    internal Ideal(T zero, IEnumerable<T> generators)
        : base(zero, SolverFor(zero.Ring, generators))
    {
    }

    internal Ideal(T zero, Solver solver)
        : base(zero, solver)
    {
    }

    /// <summary>The product, which the products of the generators generate.</summary>
    public static Ideal<T> operator *(Ideal<T> left, Ideal<T> right) =>
        Argument.NotNull(left).Multiply(right, Budget.Unlimited);

    /// <summary>The ideal to a power that is not negative; the power 0 is the whole ring.</summary>
    public Ideal<T> Pow(int exponent, SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        Pow(Argument.NotNegative(exponent), new Budget(options, cancellationToken));

    /// <summary>A Bézout identity, which is the membership of 1, or the reason that there is none.</summary>
    public Membership<T> Bezout(SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        Membership(ScalarZero.With(TermList.One), options, cancellationToken);

    /// <summary>The ideal, in the same ring, that the members without these variables generate.</summary>
    /// <exception cref="ArgumentException">An item is not one of the ring's variables.</exception>
    public Ideal<T> Eliminate(
        IEnumerable<T> variables, SolverOptions? options = null, CancellationToken cancellationToken = default)
    {
        int[] indices = Array.ConvertAll(Argument.Copy(variables), Ring.IndexOf);
        return With(Solver.Eliminate(indices, new Budget(options, cancellationToken)));
    }

    /// <summary>Whether some power of the target is a member.</summary>
    public bool RadicalContains(
        T target, SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        Planner.RadicalContains(Solver, Ring.ValueOf(target), new Budget(options, cancellationToken));

    internal override VectorValue ValuesOf(T element, string parameter = "") => [Ring.ValueOf(element, parameter)];

    internal override Ideal<T> With(Solver solver) => new(ScalarZero, solver);

    internal Ideal<T> Multiply(Ideal<T> other, Budget budget)
    {
        IEnumerable<PolynomialValue> products =
            from f in Solver.Generators
            from g in SolverOf(other).Generators
            select Ring.Arithmetic.Multiply(f[0], g[0], budget);
        return With(Solver.With(products.Distinct().Select(VectorValue (product) => [product])));
    }

    private protected override T Element(VectorValue values) => ScalarZero.With(values[0]);

    private static Solver SolverFor(PolynomialRing ring, IEnumerable<T> generators)
    {
        T[] copy = Argument.Copy(generators);
        VectorValue[] vectors = Array.ConvertAll(copy, VectorValue (generator) => [ring.ValueOf(generator)]);
        return Solver.For(ring, 1, new VectorList(vectors));
    }

    private Ideal<T> Pow(int exponent, Budget budget)
    {
        if (exponent == 0)
        {
            return With(Solver.With([[TermList.One]]));
        }

        Ideal<T> root = Pow(exponent / 2, budget);
        Ideal<T> square = root.Multiply(root, budget);
        return exponent % 2 == 0 ? square : square.Multiply(this, budget);
    }
}
