using Kronecker.Engine;
using Kronecker.Planning;

namespace Kronecker.Solving;

/// <summary>
/// The span of vectors over one ring, untyped. An ideal has rank 1. A subclass for each kind of coefficient says how
/// its questions reach the planner; everything above is the same for all rings.
/// </summary>
internal abstract class Solver(PolynomialRing ring, int rank, VectorList generators, Strategy? forced)
{
    public PolynomialRing Ring => ring;

    public int Rank => rank;

    public VectorList Generators => generators;

    /// <summary>See <see cref="Workspace.Forced"/>.</summary>
    public Strategy? Forced => forced;

    public static Solver For(PolynomialRing ring, int rank, VectorList generators, Strategy? forced = null) =>
        ring.Coefficients.Kind switch
        {
            CoefficientKind.Localization => new LocalSolver(ring, rank, generators, forced),
            CoefficientKind.Order or CoefficientKind.Extension => new RootSolver(ring, rank, generators, forced),
            _ => new DirectSolver(ring, ring.Coefficients, rank, generators, forced),
        };

    /// <summary>Another span in the same free module.</summary>
    public Solver With(IEnumerable<VectorValue> others) => For(ring, rank, [.. others]);

    public abstract bool Contains(VectorValue target, Budget budget);

    /// <summary>
    /// Whether a computation modulo this prime shows that the target is no member. False says nothing.
    /// </summary>
    public abstract bool IsRefutedModulo(int prime, VectorValue target, Budget budget);

    /// <summary>Generators of the same span, less those that are cheaply seen to be needless.</summary>
    public virtual IEnumerable<VectorValue> WithoutObviousRedundancy(int[] shifts, Budget budget) => generators;

    /// <summary>
    /// The verdict, with cofactors or with the place where the target fails. A proof in steps may stand in place of the
    /// cofactors, if that is allowed.
    /// </summary>
    public abstract Decision Decide(VectorValue target, bool allowsSteps, Budget budget);

    /// <summary>The same by the method that the budget names.</summary>
    public Decision DecideByMethod(VectorValue target, bool allowsSteps, Budget budget) =>
        budget.IsClassical ? new ClassicalSolver(this, budget).Decide(target) : Decide(target, allowsSteps, budget);

    /// <summary>The decision by the method that the options name, with cofactors within γ if there are any.</summary>
    public Decision Decide(VectorValue target, SolverOptions? options, CancellationToken cancellation)
    {
        Budget budget = new(options, cancellation);
        Decision decision = DecideByMethod(target, allowsSteps: false, budget);
        int? limit = options?.Gamma ?? ring.Gamma;
        if (limit is not { } gamma || decision.Cofactors is null || decision.Cofactors.Degree <= gamma)
        {
            return decision;
        }

        // The classical method has no way to the least degree, so this much is always the engine's work.
        if (LeastCofactors(target, gamma, budget.ForEngine()) is not { } within)
        {
            return decision with { ExceedsGamma = true };
        }

        string lowered = FormattableString.Invariant(
            $"That is above γ; a Gröbner basis gave a solution of degree {within.Degree}.");
        string? account = decision.Account is { } steps ? $"{steps}\n{lowered}" : null;
        return decision with { Cofactors = within, Account = account };
    }

    /// <summary>
    /// The least degree of cofactors: -1 for the zero vector, and null if there are none within the limit.
    /// </summary>
    public abstract int? LeastDegree(VectorValue target, int limit, Budget budget);

    /// <summary>Cofactors of that degree.</summary>
    public abstract VectorValue? LeastCofactors(VectorValue target, int limit, Budget budget);

    public abstract VectorList Basis(Budget budget);

    /// <summary>
    /// In a ring with grevlex, the basis of this span or of a larger one that still lacks the vector.
    /// </summary>
    public virtual VectorList BasisWithout(VectorValue nonMember, Budget budget) => Basis(budget);

    /// <summary>Takes the basis as given, before any question is asked, so that it need not be computed.</summary>
    public abstract void Adopt(VectorList basis);

    public abstract VectorValue NormalForm(VectorValue target, Budget budget);

    /// <summary>The least integer k &gt; 0 for which k·target lies in the span; 0 if there is none.</summary>
    public abstract BigInteger Multiplier(VectorValue target, Budget budget);

    /// <summary>An integer, a power of which takes all that is in the span over Q into the span.</summary>
    public abstract BigInteger TorsionBound(Budget budget);

    /// <summary>
    /// Generators of the vectors in the span that have none of the order's eliminated components and variables.
    /// </summary>
    public abstract VectorList Eliminate(TermOrder order, Budget budget);
}
