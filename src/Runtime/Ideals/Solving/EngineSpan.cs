using Kronecker.Engine;

namespace Kronecker.Solving;

/// <summary>
/// The span of integer vectors over one kernel, with the computations that answer questions about it. Each is started when
/// first needed, shared by all threads, and kept. Results may have denominators, and are not in lowest terms.
/// </summary>
internal sealed class EngineSpan(MonomialOrder order, IKernel kernel, int rank, TermList[][] generators)
{
    private readonly object _gate = new();
    private Shortcuts? _shortcuts;
    private Completion? _search;
    private Completion? _leastDegree;
    private Completion? _inRingOrder;
    private TermList[][]? _basis;

    /// <summary>A complete basis, in any order, if there is one already.</summary>
    private Completion? Finished => _search is { IsComplete: true } ? _search : _inRingOrder is { IsComplete: true } ? _inRingOrder : null;

    public static IKernel KernelModulo(BigInteger n) =>
        n.IsZero ? IntegerKernel.Z : n <= int.MaxValue && Primes.IsPrime(n) ? new PrimeKernel((int)n) : new IntegerKernel(n);

    public bool Contains(TermList[] target, Budget budget)
    {
        using Budget.Held held = Allowed(budget).Lock(_gate);
        return Finished is null && WithoutBasis(target, budget) is { } quick
            ? quick.Cofactors is not null
            : (Finished ?? Search(budget)).Contains(target, budget);
    }

    public Verdict Decide(TermList[] target, Budget budget)
    {
        using Budget.Held held = Allowed(budget).Lock(_gate);
        return WithoutBasis(target, budget)
            ?? new Verdict(Finished?.Contains(target, budget) == false ? null : Search(budget).Cofactors(target, order, budget));
    }

    /// <summary>
    /// The least degree of cofactors, or null if that is above the limit. Over Z, a positive <paramref name="localPrime"/>
    /// allows the cofactors any denominator that it does not divide, which is returned too.
    /// </summary>
    public (int Degree, BigInteger Denominator)? LeastDegree(TermList[] target, int limit, BigInteger localPrime, Budget budget)
    {
        using Budget.Held held = Allowed(budget).Lock(_gate);
        return ByCofactorDegree(budget).LeastDegree(target, limit, localPrime, budget);
    }

    /// <summary>Cofactors of a degree that <see cref="LeastDegree"/> has shown to suffice.</summary>
    public PolynomialValue[] CofactorsOfDegree(TermList[] target, int degree, Budget budget)
    {
        using Budget.Held held = Allowed(budget).Lock(_gate);
        return ByCofactorDegree(budget).CofactorsOfDegree(target, degree, order, budget);
    }

    /// <summary>The reduced basis; over Q, up to a factor in each element.</summary>
    public TermList[][] Basis(Budget budget)
    {
        using Budget.Held held = Allowed(budget).Lock(_gate);
        return _basis ??= InRingOrder(budget).Reduced(order, budget);
    }

    /// <summary>The reduced basis for grevlex, which the search for a verdict has already paid for.</summary>
    public TermList[][] GrevlexBasis(Budget budget)
    {
        using Budget.Held held = Allowed(budget).Lock(_gate);
        return order == MonomialOrder.Grevlex ? Basis(budget) : Search(budget).Reduced(MonomialOrder.Grevlex, budget);
    }

    public void Adopt(TermList[][] basis) =>
        (_basis, _inRingOrder) = (basis, Completion.Of(new TermOrder(order, rank), kernel, basis, Budget.Unlimited));

    public PolynomialValue[] NormalForm(TermList[] target, Budget budget)
    {
        using Budget.Held held = Allowed(budget).Lock(_gate);
        return InRingOrder(budget).NormalForm(target, order, budget);
    }

    /// <summary>Over Z, the least k &gt; 0 for which k·target lies in the span; 0 if there is none.</summary>
    public BigInteger Multiplier(TermList[] target, Budget budget)
    {
        using Budget.Held held = Allowed(budget).Lock(_gate);
        Completion basis = Finished ?? Search(budget);
        basis.Complete(budget);
        return basis.Multiplier(basis.Import(target, budget), PivotRule.Affine, budget);
    }

    public BigInteger LcmOfLeads(Budget budget)
    {
        using Budget.Held held = Allowed(budget).Lock(_gate);
        Search(budget).Complete(budget);
        return Search(budget)
            .MinimalElements(budget).Elements.Aggregate(BigInteger.One, (lcm, element) => Integers.Lcm(lcm, element.LeadCoefficient));
    }

    /// <summary>The reduced basis of the vectors that have none of the order's eliminated components and variables.</summary>
    public TermList[][] Eliminate(TermOrder by, Budget budget) =>
        new Completion(by, kernel, generators, Grading.Own, Allowed(budget)).Reduced(order, budget);

    /// <summary>The indices of the generators that do not vanish when their degree is reached. They span the others.</summary>
    public IEnumerable<int> UsefulGenerators(int[] shifts, Budget budget)
    {
        Completion run = new(
            new TermOrder(MonomialOrder.Grevlex, rank) { Shifts = shifts }, kernel, generators, Grading.Own, Allowed(budget));
        run.CompleteThrough(run.TopGeneratorDegree, budget);
        return run.Steps.SelectMany(step => step.UsefulRows).Select(row => row.Element.Index).Where(index => index < generators.Length);
    }

    /// <summary>Whether the target lies in the span of the same generators modulo n.</summary>
    public bool ContainsModulo(BigInteger n, TermList[] target, Budget budget)
    {
        Completion residues = new(new TermOrder(MonomialOrder.Grevlex, rank), KernelModulo(n), generators, Grading.None, budget);
        residues.Complete(budget);
        return residues.Contains(target, budget);
    }

    /// <summary>Whoever asks for the classical method wants a second opinion, and must not get this one unawares.</summary>
    private static Budget Allowed(Budget budget) => budget.IsClassical
        ? throw new NotSupportedException("This needs a Gröbner basis, which the classical method does not compute.")
        : budget;

    private Verdict? WithoutBasis(TermList[] target, Budget budget) => rank != 1
        ? null
        : (_shortcuts ??= new Shortcuts(order, kernel.Modulus, Array.ConvertAll(generators, generator => generator[0])))
            .Decide(target[0], budget);

    // A verdict does not depend on the order, and grevlex is much the cheapest.
    private Completion Search(Budget budget) => _search ??= Start(MonomialOrder.Grevlex, generators, Grading.Own, budget);

    private Completion ByCofactorDegree(Budget budget) => _leastDegree ??= Start(MonomialOrder.Grevlex, generators, Grading.Common, budget);

    private Completion InRingOrder(Budget budget) => _inRingOrder ??= order switch
    {
        // Homogenising a grevlex basis gives an ideal with no torsion at h, which spares lex most of its work.
        MonomialOrder.Lex => Start(order, GrevlexBasis(budget), Grading.Own, budget),

        // Where coefficients cannot grow, homogenising only adds work.
        _ when _search is null && !kernel.Modulus.IsZero => Start(order, generators, Grading.None, budget),
        _ => Search(budget),
    };

    private Completion Start(MonomialOrder by, TermList[][] from, Grading grading, Budget budget) =>
        new(new TermOrder(by, rank), kernel, from, grading, budget);
}

/// <summary>Converts between values and the bare numerators that the engine works on.</summary>
internal static class EngineValues
{
    /// <summary>The vector times the least common denominator of its components.</summary>
    public static TermList[] Numerators(this VectorValue vector)
    {
        BigInteger common = vector.Denominator;
        var numerators = new TermList[vector.Count];
        for (int i = 0; i < numerators.Length; i++)
        {
            numerators[i] = vector[i].Over(common);
        }

        return numerators;
    }

    public static TermList[][] Numerators(this VectorList vectors) => [.. vectors.Select(Numerators)];

    public static VectorValue ToVector(this TermList[] numerators) =>
        new(Array.ConvertAll(numerators, terms => (PolynomialValue)terms));
}
