using Kronecker.Planning;

namespace Kronecker.Solving;

/// <summary>
/// Spans over Z localised at p. The engine works over Z: a target is a member exactly when p does not divide its
/// multiplier there, and localising keeps a basis a basis.
/// </summary>
internal sealed class LocalSolver(PolynomialRing ring, int rank, VectorList generators, Strategy? forced)
    : DirectSolver(ring, CoefficientRing.Z, rank, generators, forced)
{
    private VectorList? _basis;
    private LocalDivision? _division;

    private BigInteger Prime => Ring.Coefficients.LocalPrime;

    public override bool Contains(VectorValue target, Budget budget) => _basis is null
        ? base.Contains(target, budget) || Multiplier(target, budget).IsOne
        : NormalForm(target, budget).IsZero;

    public override bool IsRefutedModulo(int prime, VectorValue target, Budget budget)
    {
        using Budget.Held held = Enter(budget);
        return prime == Prime
            ? !Planner.Contains(Span.Modulo(prime), target, budget)
            : IsRefutedOverQ(Span.OverQ, prime, target, budget);
    }

    public override Decision Decide(VectorValue target, bool allowsSteps, Budget budget)
    {
        using Budget.Held held = Enter(budget);
        Decision overZ = Ask(target, allowsSteps, budget);
        if (overZ.IsMember)
        {
            return new Denominators(this, target, unit: 1).Restore(overZ);
        }

        BigInteger multiplier = overZ.Point is null ? Planner.Multiplier(Span, target, budget) : 0;
        if (Prime.Divides(multiplier))
        {
            return overZ.FailingIn(multiplier.IsZero ? 0 : FailingModulus.LeastPower(Span, target, Prime, budget));
        }

        Decision multiple = Ask(Times(multiplier, target), allowsSteps, budget);
        return new Denominators(this, target, multiplier).Restore(multiple);
    }

    public override BigInteger Multiplier(VectorValue target, Budget budget)
    {
        BigInteger overZ = base.Multiplier(target, budget);
        return overZ.IsZero ? 0 : overZ / Factors.Split(overZ, Prime).Cofactor;
    }

    public override BigInteger TorsionBound(Budget budget) => Prime;

    public override void Adopt(VectorList basis) => _basis = basis;

    public override VectorList Basis(Budget budget) => _basis ??= LocalBasis(budget);

    public override VectorValue NormalForm(VectorValue target, Budget budget)
    {
        VectorList basis = Basis(budget);
        using Budget.Held held = Enter(budget);
        _division ??= new LocalDivision(Ring, basis);
        return _division.Remainder(target, budget);
    }

    /// <summary>The basis over Z with each lead made a power of p, less what that makes redundant.</summary>
    private VectorList LocalBasis(Budget budget)
    {
        List<(VectorValue Element, Lead Lead)> minimal = [];
        foreach (VectorValue vector in base.Basis(budget))
        {
            budget.Spend(16 + minimal.Count);
            BigInteger leading = vector[Ring.Order.LeadingComponent(vector)].Numerator.Lead;
            VectorValue element = Ring.Arithmetic.Normalize(vector, Factors.Split(leading, Prime).Cofactor);
            var lead = Lead.Of(Ring, element);
            bool DividesLead(Lead other) => other.MonomialDivides(lead) && other.Coefficient <= lead.Coefficient;
            if (!minimal.Exists(other => DividesLead(other.Lead)))
            {
                minimal.Add((element, lead));
            }
        }

        LocalDivision division = new(Ring, minimal.Select(divisor => divisor.Element));
        List<VectorValue> reduced = [];
        foreach ((VectorValue element, Lead lead) in minimal)
        {
            VectorValue head = lead.AsVector(Rank);
            VectorValue tail = division.Remainder(Ring.Arithmetic.Subtract(element, head), budget);
            reduced.Add(Ring.Arithmetic.Add(head, tail));
        }

        return [.. reduced];
    }
}
