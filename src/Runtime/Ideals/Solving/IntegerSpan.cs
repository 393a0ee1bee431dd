using Kronecker.Engine;

namespace Kronecker.Solving;

/// <summary>
/// The span of vectors over Z[X] or (Z/n)[X], with the computations that answer questions about it. Each is started when
/// first needed, shared by all threads, and kept.
/// </summary>
internal sealed class IntegerSpan(MonomialOrder order, BigInteger modulus, int rank, TermList[][] generators)
{
    private readonly object _gate = new();
    private readonly IKernel _kernel = modulus.IsZero ? IntegerKernel.Z : new IntegerKernel(modulus);
    private PlainDivision? _division;
    private Completion? _search;
    private Completion? _leastDegree;
    private Completion? _inRingOrder;
    private TermList[][]? _basis;

    /// <summary>A complete basis, in any order, if there is one already.</summary>
    private Completion? Finished => _search is { IsComplete: true } ? _search : _inRingOrder is { IsComplete: true } ? _inRingOrder : null;

    public bool Contains(TermList[] target, Budget budget)
    {
        using Budget.Held held = budget.Lock(_gate);
        return Finished is null && WithoutBasis(target, budget) is { } quick
            ? quick.Cofactors is not null
            : (Finished ?? Search(budget)).Contains(target, budget);
    }

    public Verdict Decide(TermList[] target, Budget budget)
    {
        using Budget.Held held = budget.Lock(_gate);
        return WithoutBasis(target, budget)
            ?? new Verdict(Finished?.Contains(target, budget) == false ? null : Search(budget).Cofactors(target, order, budget));
    }

    public void Adopt(TermList[][] basis) => (_basis, _inRingOrder) = (basis, Completion.Of(new TermOrder(order, rank), _kernel, basis, Budget.Unlimited));

    /// <summary>Cofactors of the least degree, or null if there are none of degree at most <paramref name="limit"/>.</summary>
    public TermList[]? LeastCofactors(TermList[] target, int limit, Budget budget)
    {
        using Budget.Held held = budget.Lock(_gate);
        return ByCofactorDegree(budget).LeastCofactors(target, limit, order, budget);
    }

    /// <summary>The degree of <see cref="LeastCofactors"/>, without the cost of finding them.</summary>
    public int? LeastDegree(TermList[] target, int limit, Budget budget)
    {
        using Budget.Held held = budget.Lock(_gate);
        return ByCofactorDegree(budget).LeastDegree(target, limit, budget);
    }

    public TermList[][] Basis(Budget budget)
    {
        using Budget.Held held = budget.Lock(_gate);
        return _basis ??= InRingOrder(budget).Reduced(order, budget);
    }

    public TermList[] NormalForm(TermList[] target, Budget budget)
    {
        using Budget.Held held = budget.Lock(_gate);
        return InRingOrder(budget).NormalForm(target, order, budget);
    }

    /// <summary>Over Z, the least k &gt; 0 for which k·target lies in the span; 0 if there is none.</summary>
    public BigInteger Multiplier(TermList[] target, Budget budget)
    {
        using Budget.Held held = budget.Lock(_gate);
        return (Finished ?? Search(budget)).Multiplier(target, budget);
    }

    public BigInteger LcmOfLeads(Budget budget)
    {
        using Budget.Held held = budget.Lock(_gate);
        Search(budget).Complete(budget);
        return Search(budget).MinimalElements(budget).Elements.Aggregate(BigInteger.One, (lcm, element) => Integers.Lcm(lcm, element.LeadCoefficient));
    }

    /// <summary>The reduced basis of the vectors that have none of the order's eliminated components and variables.</summary>
    public TermList[][] Eliminate(TermOrder by, Budget budget) => new Completion(by, _kernel, generators, Grading.Own, budget).Reduced(order, budget);

    /// <summary>The indices of the generators that do not vanish when their degree is reached. They span the others.</summary>
    public IEnumerable<int> UsefulGenerators(int[] shifts, Budget budget)
    {
        Completion run = new(new TermOrder(MonomialOrder.Grevlex, rank) { Shifts = shifts }, _kernel, generators, Grading.Own, budget);
        run.CompleteThrough(run.TopGeneratorDegree, budget);
        return run.Steps.SelectMany(step => step.UsefulRows).Select(row => row.Element.Index).Where(index => index < generators.Length);
    }

    /// <summary>The span of the same generators modulo n.</summary>
    public IntegerSpan Modulo(BigInteger n) => new(MonomialOrder.Grevlex, n, rank, generators);

    private Verdict? WithoutBasis(TermList[] target, Budget budget)
    {
        if (rank != 1)
        {
            return null;
        }

        TermList[] polynomials = Array.ConvertAll(generators, generator => generator[0]);
        _division ??= new PlainDivision(order, modulus, polynomials);

        // Guessing comes first, as dividing by a faulty circuit can take exponential time.
        PointSearch? points = _division.IsTriangular ? new PointSearch(polynomials, target[0], modulus) : null;
        if (points?.Guess(budget) is { } guessed)
        {
            return new Verdict(null, guessed);
        }

        (TermList[]? quotients, Power[]? leftover) = _division.Divide(target[0], budget);
        return quotients is not null ? new Verdict(quotients)
            : leftover is not null && points?.At(leftover, budget) is { } found ? new Verdict(null, found)
            : null;
    }

    // A verdict does not depend on the order, and grevlex is much the cheapest.
    private Completion Search(Budget budget) => _search ??= Start(MonomialOrder.Grevlex, generators, Grading.Own, budget);

    private Completion ByCofactorDegree(Budget budget) => _leastDegree ??= Start(MonomialOrder.Grevlex, generators, Grading.Common, budget);

    // Homogenising a grevlex basis gives an ideal with no torsion at h, which spares lex most of its work.
    private Completion InRingOrder(Budget budget) => _inRingOrder ??= order == MonomialOrder.Grevlex
        ? Search(budget)
        : Start(order, Search(budget).Reduced(MonomialOrder.Grevlex, budget), Grading.Own, budget);

    private Completion Start(MonomialOrder by, TermList[][] from, Grading grading, Budget budget) =>
        new(new TermOrder(by, rank), _kernel, from, grading, budget);
}

/// <summary>Whether a target is in a span.</summary>
/// <param name="Cofactors">Its cofactors; null if it is not.</param>
/// <param name="Point">A common zero of the generators at which it is not zero, if that is how it was refuted.</param>
internal sealed record Verdict(TermList[]? Cofactors, BigInteger[]? Point = null);
