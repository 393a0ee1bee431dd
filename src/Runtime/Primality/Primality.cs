using Kronecker.Primeness;
using Kronecker.Solving;

namespace Kronecker;

/// <summary>Whether an ideal is prime, with the reason if it is not. Immutable and thread-safe.</summary>
/// <typeparam name="T">The class of the ring's polynomials.</typeparam>
public sealed partial class Primality<T>
    where T : Polynomial<T>
{
    internal Primality(bool isPrime, (T, T)? witness) => (IsPrime, Witness) = (isPrime, witness);

    /// <summary>Whether the ideal is prime.</summary>
    public bool IsPrime { get; }

    /// <summary>Two polynomials outside the ideal whose product is inside; null for a prime ideal and for the whole ring.</summary>
    public (T Left, T Right)? Witness { get; }

    /// <summary>The verdict with its reason.</summary>
    public override string ToString() =>
        IsPrime ? "prime" : Witness is var (f, g)
            ? $"not prime: it holds ({f})*({g}) and neither factor"
            : "not prime: it is the whole ring";
}

/// <summary>The primality test for ideals over Z, Q and GF(p), in any dimension.</summary>
/// <remarks>On untyped polynomials over other rings it throws <see cref="NotSupportedException"/>.</remarks>
public static class PrimeIdeals
{
    /// <summary>Whether the ideal is prime.</summary>
    public static bool IsPrime<T>(this Ideal<T> ideal, SolverOptions? options = null, CancellationToken cancellationToken = default)
        where T : Polynomial<T>, IFactorable => Decide(ideal, new Budget(options, cancellationToken), needsWitness: false).IsPrime;

    /// <summary>Whether the ideal is prime, with a witness if it is proper and is not. That may take factoring an integer.</summary>
    public static Primality<T> Primality<T>(
        this Ideal<T> ideal, SolverOptions? options = null, CancellationToken cancellationToken = default)
        where T : Polynomial<T>, IFactorable => Decide(ideal, new Budget(options, cancellationToken), needsWitness: true);

    private static Primality<T> Decide<T>(Ideal<T> ideal, Budget budget, bool needsWitness)
        where T : Polynomial<T>
    {
        Solver solver = Argument.NotNull(ideal).Solver;
        bool isField = Factorization.FieldOf(ideal.Ring).Equals(ideal.Ring.Coefficients);
        if (solver.Contains([TermList.One], budget)
            || (!isField && !needsWitness && solver.Multiplier([TermList.One], budget) is { IsZero: false } n
                && !Primes.IsPrime(n, budget)))
        {
            return new Primality<T>(isPrime: false, null);
        }

        return (isField ? new FieldPrimality(solver, budget).FindZeroDivisors() : OverZ(solver, budget)) is var (f, g)
            ? new Primality<T>(isPrime: false, (ideal.ScalarZero.With(f), ideal.ScalarZero.With(g)))
            : new Primality<T>(isPrime: true, null);
    }

    /// <summary>
    /// Corollary 4.9 of Aschenbrenner's paper: the ideal holds a prime p and is prime modulo p, or is a contracted prime of Q[X].
    /// </summary>
    private static (PolynomialValue, PolynomialValue)? OverZ(Solver ideal, Budget budget)
    {
        BigInteger integer = ideal.Multiplier([TermList.One], budget);
        if (!integer.IsZero && !Primes.IsPrime(integer, budget))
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

        PolynomialRing ring = new(
            integer.IsZero ? CoefficientRing.Q : CoefficientRing.PrimeField(integer), ideal.Ring.Symbols, ideal.Ring.Order);
        Solver image = Solver.For(ring, 1, ideal.Generators.Map(f => ring.Arithmetic.Normalize(f.Cleared(), 1)));
        return new FieldPrimality(image, budget).FindZeroDivisors() is var (left, right) ? (left.Numerator, right.Numerator) : null;
    }
}
