using Kronecker.Certificates;
using Kronecker.Engine;
using Kronecker.Planning;

namespace Kronecker.Solving;

/// <summary>
/// Spans over an order in a number field, which are spans over Z of a larger rank and the same degrees.
/// </summary>
internal sealed class OrderSolver : Solver
{
    private readonly Restriction _restriction;
    private readonly Solver _overZ;

    public OrderSolver(PolynomialRing ring, int rank, VectorList generators, Strategy? forced)
        : base(ring, rank, generators, forced)
    {
        _restriction = new Restriction(ring, ring.Coefficients.Order!);
        _overZ = For(_restriction.OverZ, rank * _restriction.Rank, _restriction.Span(generators), forced);
    }

    public override bool Contains(VectorValue target, Budget budget) =>
        _overZ.Contains(_restriction.Down(target), budget);

    public override bool IsRefutedModulo(int prime, VectorValue target, Budget budget) =>
        _overZ.IsRefutedModulo(prime, _restriction.Down(target), budget);

    public override Decision Decide(VectorValue target, bool allowsSteps, Budget budget)
    {
        Decision overZ = _overZ.Decide(_restriction.Down(target), allowsSteps, budget);
        if (overZ.Proof is { } proof)
        {
            return Decision.MemberBy(Array.ConvertAll(proof, step => step is Lemma lemma ? Up(lemma) : step));
        }

        return overZ.Cofactors is { } cofactors ? Decision.MemberWith(_restriction.Up(cofactors)) : overZ;
    }

    public override int? LeastDegree(VectorValue target, int limit, Budget budget) =>
        _overZ.LeastDegree(_restriction.Down(target), limit, budget);

    public override VectorValue? LeastCofactors(VectorValue target, int limit, Budget budget)
    {
        VectorValue? cofactors = _overZ.LeastCofactors(_restriction.Down(target), limit, budget);
        return cofactors is null ? null : _restriction.Up(cofactors);
    }

    public override VectorList Basis(Budget budget) => _overZ.Basis(budget).Map(_restriction.Up);

    public override void Adopt(VectorList basis) => _overZ.Adopt(basis.Map(_restriction.Down));

    public override VectorValue NormalForm(VectorValue target, Budget budget) =>
        _restriction.Up(_overZ.NormalForm(_restriction.Down(target), budget));

    public override BigInteger Multiplier(VectorValue target, Budget budget) =>
        _overZ.Multiplier(_restriction.Down(target), budget);

    public override BigInteger TorsionBound(Budget budget) => _overZ.TorsionBound(budget);

    public override VectorList Eliminate(TermOrder order, Budget budget)
    {
        int k = _restriction.Rank;
        TermOrder wider = order with
        {
            Rank = k * order.Rank,
            EliminatedComponents = k * order.EliminatedComponents,
            Shifts = [.. order.Shifts.SelectMany(shift => Enumerable.Repeat(shift, k))],
        };
        return _overZ.Eliminate(wider, budget).Map(_restriction.Up);
    }

    private Lemma Up(Lemma lemma) => new(_restriction.Up(lemma.Value), Array.ConvertAll(lemma.Summands, Up));

    /// <summary>Over Z each generator stands once for each element of the order's basis, times that element.</summary>
    private Summand Up(Summand summand)
    {
        int step = summand.Premise - _overZ.Generators.Count;
        if (step >= 0)
        {
            return summand with { Premise = Generators.Count + step };
        }

        PolynomialValue[] coordinates = VectorValue.Zero(_restriction.Rank).AsSpan().ToArray();
        coordinates[summand.Premise % _restriction.Rank] = summand.Cofactor;
        return new Summand(summand.Premise / _restriction.Rank, _restriction.Up(new VectorValue(coordinates))[0]);
    }
}
