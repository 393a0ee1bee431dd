using Kronecker.Planning;

namespace Kronecker.Solving;

/// <summary>
/// Spans over Z localised at p. The engine works over Z: a target is a member exactly when p does not divide its multiplier
/// there, and localising keeps a basis a basis.
/// </summary>
internal sealed class LocalSolver(PolynomialRing ring, int rank, VectorList generators, Strategy? forced)
    : DirectSolver(ring, CoefficientRing.Z, rank, generators, forced)
{
    private VectorList? _basis;

    private BigInteger Prime => Ring.Coefficients.LocalPrime;

    public override bool Contains(VectorValue target, Budget budget) =>
        base.Contains(target, budget) || Multiplier(target, budget).IsOne;

    public override Decision Decide(VectorValue target, Budget budget)
    {
        using Budget.Held held = Enter(budget);
        Decision overZ = Planner.Decide(Span, target, budget);
        if (overZ.Cofactors is { } cofactors)
        {
            return Decision.MemberWith(Restore(cofactors, target, 1));
        }

        BigInteger multiplier = overZ.Point is null ? Planner.Multiplier(Span, target, budget) : 0;
        if (Prime.Divides(multiplier))
        {
            return overZ.FailingIn(multiplier.IsZero ? 0 : FailingModulus.LeastPower(Span, target, Prime, budget));
        }

        Decision multiple = Planner.Decide(Span, Times(multiplier, target), budget);
        return Decision.MemberWith(Restore(multiple.Cofactors!, target, multiplier));
    }

    public override BigInteger Multiplier(VectorValue target, Budget budget)
    {
        BigInteger overZ = base.Multiplier(target, budget);
        return overZ.IsZero ? 0 : overZ / Factors.Split(overZ, Prime).Cofactor;
    }

    public override BigInteger TorsionBound(Budget budget) => Prime;

    public override void Adopt(VectorList basis) => _basis = basis;

    public override VectorList Basis(Budget budget) => _basis ??= LocalBasis(budget);

    public override VectorValue NormalForm(VectorValue target, Budget budget) => Reduce(target, Basis(budget), budget);

    /// <summary>The basis over Z with each lead made a power of p, less what that makes redundant.</summary>
    private VectorList LocalBasis(Budget budget)
    {
        List<VectorValue> minimal = [];
        foreach (VectorValue vector in base.Basis(budget))
        {
            BigInteger leading = vector[Ring.Order.LeadingComponent(vector)].Numerator.Lead;
            VectorValue element = Ring.Arithmetic.Normalize(vector, Factors.Split(leading, Prime).Cofactor);
            var lead = Lead.Of(Ring, element);
            if (BestDivisor(lead, minimal) is not { } best || best.Lead.Coefficient > lead.Coefficient)
            {
                minimal.Add(element);
            }
        }

        return [.. minimal.Select(element =>
        {
            VectorValue head = Lead.Of(Ring, element).AsVector(Rank);
            return Ring.Arithmetic.Add(head, Reduce(Ring.Arithmetic.Subtract(element, head), minimal, budget));
        })];
    }

    private VectorValue Reduce(VectorValue rest, IReadOnlyList<VectorValue> basis, Budget budget)
    {
        VectorValue remainder = VectorValue.Zero(Rank);
        while (!rest.IsZero)
        {
            budget.Spend(basis.Count + rest.Sum(entry => (long)entry.Numerator.Count));
            Lead term = Lead.Of(Ring, rest), kept = term;
            if (BestDivisor(term, basis) is var (divisor, lead))
            {
                BigInteger power = lead.Coefficient.Numerator;
                kept = term with
                {
                    Coefficient = (term.Coefficient.Numerator * Euclid.Extended(term.Coefficient.Denominator, power).U)
                    .SymmetricMod(power)
                };
                PolynomialValue factor = (term with { Coefficient = term.Coefficient - kept.Coefficient }).Over(lead);
                rest = Ring.Arithmetic.Subtract(rest, Ring.Arithmetic.Scale(factor, divisor, budget));
            }

            VectorValue moved = kept.AsVector(Rank);
            (rest, remainder) = (Ring.Arithmetic.Subtract(rest, moved), Ring.Arithmetic.Add(remainder, moved));
        }

        return remainder;
    }

    private (VectorValue Element, Lead Lead)? BestDivisor(Lead term, IEnumerable<VectorValue> basis) => basis
        .Select(element => (Element: element, Lead: Lead.Of(Ring, element)))
        .Where(divisor => divisor.Lead.MonomialDivides(term))
        .OrderBy(divisor => divisor.Lead.Coefficient)
        .Cast<(VectorValue, Lead)?>()
        .FirstOrDefault();
}
