using Kronecker.Certificates;
using Kronecker.Engine;
using Kronecker.Planning;

namespace Kronecker.Solving;

/// <summary>
/// Spans over a ring with a root: an order in a number field, or an extension field. They are spans over Z, Q or GF(p)
/// of a larger rank and the same degrees.
/// </summary>
internal sealed class RootSolver : Solver
{
    private readonly Restriction _restriction;
    private readonly Solver _ground;

    public RootSolver(PolynomialRing ring, int rank, VectorList generators, Strategy? forced)
        : base(ring, rank, generators, forced)
    {
        _restriction = new Restriction(ring, ring.Coefficients.Order!);
        _ground = For(_restriction.Ground, rank * _restriction.Rank, _restriction.Span(generators), forced);
    }

    public override bool Contains(VectorValue target, Budget budget) =>
        _ground.Contains(_restriction.Down(target), budget);

    public override bool IsRefutedModulo(int prime, VectorValue target, Budget budget) =>
        _ground.IsRefutedModulo(prime, _restriction.Down(target), budget);

    public override Decision Decide(VectorValue target, bool allowsSteps, Budget budget)
    {
        Decision onGround = _ground.Decide(_restriction.Down(target), allowsSteps, budget);
        if (onGround.Proof is { } proof)
        {
            return Decision.MemberBy(Array.ConvertAll(proof, step => step is Lemma lemma ? Up(lemma) : step));
        }

        return onGround.Cofactors is { } cofactors ? Decision.MemberWith(_restriction.Up(cofactors)) : onGround;
    }

    public override int? LeastDegree(VectorValue target, int limit, Budget budget) =>
        _ground.LeastDegree(_restriction.Down(target), limit, budget);

    public override VectorValue? LeastCofactors(VectorValue target, int limit, Budget budget)
    {
        VectorValue? cofactors = _ground.LeastCofactors(_restriction.Down(target), limit, budget);
        return cofactors is null ? null : _restriction.Up(cofactors);
    }

    public override VectorList Basis(Budget budget) => Up(_ground.Basis(budget), budget);

    public override void Adopt(VectorList basis)
    {
        if (!Ring.Coefficients.IsField)
        {
            _ground.Adopt(basis.Map(_restriction.Down));
            return;
        }

        // The first coordinate is the largest, so the highest power of the root comes first.
        _ground.Adopt([.. basis.SelectMany(element => _restriction.Span([element]).Reverse())]);
    }

    public override VectorValue NormalForm(VectorValue target, Budget budget) =>
        _restriction.Up(_ground.NormalForm(_restriction.Down(target), budget));

    public override BigInteger Multiplier(VectorValue target, Budget budget) =>
        _ground.Multiplier(_restriction.Down(target), budget);

    public override BigInteger TorsionBound(Budget budget) => _ground.TorsionBound(budget);

    public override VectorList Eliminate(TermOrder order, Budget budget)
    {
        int k = _restriction.Rank;
        TermOrder wider = order with
        {
            Rank = k * order.Rank,
            EliminatedComponents = k * order.EliminatedComponents,
            Shifts = [.. order.Shifts.SelectMany(shift => Enumerable.Repeat(shift, k))],
        };
        return Up(_ground.Eliminate(wider, budget), budget);
    }

    /// <summary>
    /// Over a field, the reduced basis over the ground holds each monic element times each power of the root, and only
    /// the element itself is kept.
    /// </summary>
    private VectorList Up(VectorList basis, Budget budget)
    {
        if (!Ring.Coefficients.IsField)
        {
            return basis.Map(_restriction.Up);
        }

        VectorValue Proportions(VectorValue vector)
        {
            PolynomialValue lead = Ring.Arithmetic.LeadingCoefficient(vector.First(value => !value.IsZero));
            return Ring.Arithmetic.Scale(Ring.Arithmetic.Inverse(lead, budget), vector, budget);
        }

        return [.. basis.Select(_restriction.Up).GroupBy(Proportions, (_, multiples) => multiples.Last())];
    }

    private Lemma Up(Lemma lemma) => new(_restriction.Up(lemma.Value), Array.ConvertAll(lemma.Summands, Up));

    /// <summary>Over the ground each generator stands once for each element of the basis, times that element.</summary>
    private Summand Up(Summand summand)
    {
        int step = summand.Premise - _ground.Generators.Count;
        if (step >= 0)
        {
            return summand with { Premise = Generators.Count + step };
        }

        PolynomialValue[] coordinates = VectorValue.Zero(_restriction.Rank).AsSpan().ToArray();
        coordinates[summand.Premise % _restriction.Rank] = summand.Cofactor;
        return new Summand(summand.Premise / _restriction.Rank, _restriction.Up(new VectorValue(coordinates))[0]);
    }
}
