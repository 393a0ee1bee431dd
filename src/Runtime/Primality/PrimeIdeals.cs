using Kronecker.Primeness;
using Kronecker.Solving;

namespace Kronecker;

/// <summary>The primality test for ideals over Z and over the fields, in any dimension.</summary>
/// <remarks>On untyped polynomials over other rings it throws <see cref="NotSupportedException"/>.</remarks>
public static class PrimeIdeals
{
    /// <summary>Whether the ideal is prime.</summary>
    public static bool IsPrime<T>(
        this Ideal<T> ideal, SolverOptions? options = null, CancellationToken cancellationToken = default)
        where T : Polynomial<T>, IFactorable =>
        Decide(ideal, new Budget(options, cancellationToken), needsWitness: false).IsPrime;

    /// <summary>
    /// Whether the ideal is prime, with a witness if it is proper and is not. That may take factoring an integer.
    /// </summary>
    public static Primality<T> Primality<T>(
        this Ideal<T> ideal, SolverOptions? options = null, CancellationToken cancellationToken = default)
        where T : Polynomial<T>, IFactorable =>
        Decide(ideal, new Budget(options, cancellationToken), needsWitness: true);

    private static Primality<T> Decide<T>(Ideal<T> ideal, Budget budget, bool needsWitness)
        where T : Polynomial<T>
    {
        Solver solver = Argument.NotNull(ideal).Solver;
        bool isField = Factorization.FieldOf(ideal.Ring).Equals(ideal.Ring.Coefficients);
        if (solver.Contains([TermList.One], budget))
        {
            return new Primality<T>(isPrime: false, null);
        }

        // Only a witness needs that integer's factors.
        if (!isField && !needsWitness && IsComposite(solver.Multiplier([TermList.One], budget), budget))
        {
            return new Primality<T>(isPrime: false, null);
        }

        (PolynomialValue Left, PolynomialValue Right)? zeroDivisors =
            isField ? FieldPrimality.FindZeroDivisors(solver, budget) : OverZ(solver, budget);
        if (zeroDivisors is not { } pair)
        {
            return new Primality<T>(isPrime: true, null);
        }

        return new Primality<T>(isPrime: false, (ideal.ScalarZero.With(pair.Left), ideal.ScalarZero.With(pair.Right)));
    }

    private static bool IsComposite(BigInteger n, Budget budget) => !n.IsZero && !Primes.IsPrime(n, budget);

    /// <summary>
    /// Corollary 4.9 of Aschenbrenner's paper: the ideal holds a prime p and is prime modulo p, or is a contracted
    /// prime of Q[X].
    /// </summary>
    private static (PolynomialValue, PolynomialValue)? OverZ(Solver ideal, Budget budget)
    {
        BigInteger integer = ideal.Multiplier([TermList.One], budget);
        if (IsComposite(integer, budget))
        {
            BigInteger factor = Factors.Proper(integer, budget);
            return (TermList.Constant(factor), TermList.Constant(integer / factor));
        }

        if (integer.IsZero)
        {
            Solver contraction = ideal.Contract(budget).Contraction;
            if (contraction.Generators.FirstOrDefault(f => !ideal.Contains(f, budget)) is { } torsion)
            {
                return (TermList.Constant(ideal.Multiplier(torsion, budget)), torsion[0]);
            }
        }

        CoefficientRing field = integer.IsZero ? CoefficientRing.Q : CoefficientRing.PrimeField(integer);
        (PolynomialValue Left, PolynomialValue Right)? found =
            FieldPrimality.FindZeroDivisors(ideal.Over(field), budget);
        return found is { } pair ? (pair.Left.Numerator, pair.Right.Numerator) : null;
    }
}
