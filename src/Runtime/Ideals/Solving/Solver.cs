using Kronecker.Engine;

namespace Kronecker.Solving;

/// <summary>
/// The span of vectors over one ring, untyped. An ideal has rank 1. A subclass for each kind of coefficient says how its
/// questions reach the engine; everything above is the same for all rings.
/// </summary>
internal abstract class Solver(PolynomialRing ring, int rank, VectorList generators)
{
    public PolynomialRing Ring => ring;

    public int Rank => rank;

    public VectorList Generators => generators;

    public static Solver For(PolynomialRing ring, int rank, VectorList generators) => ring.Coefficients.Kind switch
    {
        CoefficientKind.Rationals => new DirectSolver(ring, rank, generators, new RationalKernel()),
        CoefficientKind.Localization => new LocalSolver(ring, rank, generators),
        CoefficientKind.Order => new OrderSolver(ring, rank, generators),
        _ => new DirectSolver(ring, rank, generators, EngineSpan.KernelModulo(ring.Coefficients.Characteristic)),
    };

    /// <summary>Another span in the same free module.</summary>
    public Solver With(IEnumerable<VectorValue> others) => For(ring, rank, [.. others]);

    public abstract bool Contains(VectorValue target, Budget budget);

    /// <summary>A quicker test than <see cref="Contains"/>, of which only a "no" is certain.</summary>
    public virtual bool MayContain(VectorValue target, Budget budget) => true;

    /// <summary>Generators of the same span, less those that are cheaply seen to be needless.</summary>
    public virtual IEnumerable<VectorValue> WithoutObviousRedundancy(int[] shifts, Budget budget) => generators;

    public abstract Decision Decide(VectorValue target, Budget budget);

    /// <summary>The least degree of cofactors: -1 for the zero vector, and null if there are none within the limit.</summary>
    public abstract int? LeastDegree(VectorValue target, int limit, Budget budget);

    /// <summary>Cofactors of that degree.</summary>
    public abstract VectorValue? LeastCofactors(VectorValue target, int limit, Budget budget);

    public abstract VectorList Basis(Budget budget);

    /// <summary>Takes the basis as given, before any question is asked, so that it need not be computed.</summary>
    public abstract void Adopt(VectorList basis);

    public abstract VectorValue NormalForm(VectorValue target, Budget budget);

    /// <summary>The least integer k &gt; 0 for which k·target lies in the span; 0 if there is none.</summary>
    public abstract BigInteger Multiplier(VectorValue target, Budget budget);

    /// <summary>An integer, a power of which takes all that is in the span over Q into the span.</summary>
    public abstract BigInteger TorsionBound(Budget budget);

    /// <summary>Generators of the vectors in the span that have none of the order's eliminated components and variables.</summary>
    public abstract VectorList Eliminate(TermOrder order, Budget budget);
}

/// <summary>The answer to one membership question.</summary>
/// <param name="Cofactors">The cofactors; null for a non-member.</param>
/// <param name="Modulus">Where a non-member fails: modulo this number, or over Q if it is 0.</param>
/// <param name="Point">A common zero of the generators at which it is not zero, if one was found.</param>
internal sealed record Decision(VectorValue? Cofactors, BigInteger Modulus = default, BigInteger[]? Point = null)
{
    /// <summary>The steps that the classical method took.</summary>
    public string? Account { get; init; }
}
