using Kronecker.Engine;
using Kronecker.Planning;

namespace Kronecker.Solving;

/// <summary>
/// Spans over the rings that the planner knows: Z, Z/n, GF(p) and Q. It clears denominators, and lets one thread at a
/// time into the workspace.
/// </summary>
internal class DirectSolver(
    PolynomialRing ring, CoefficientRing over, int rank, VectorList generators, Strategy? forced)
    : Solver(ring, rank, generators, forced)
{
    protected Workspace Span { get; } = new(over, ring.Order, rank, generators) { Forced = forced };

    public override bool Contains(VectorValue target, Budget budget)
    {
        using Budget.Held held = Enter(budget);
        return Planner.Contains(Span, target, budget);
    }

    public override bool IsRefutedModulo(int prime, VectorValue target, Budget budget)
    {
        using Budget.Held held = Enter(budget);
        if (Span.Finished is not null)
        {
            // The verdict itself is as cheap.
            return false;
        }

        return Span.IsOverZ
            ? !Planner.Contains(Span.Modulo(prime), target, budget)
            : IsRefutedOverQ(Span, prime, target, budget);
    }

    public override Decision Decide(VectorValue target, bool allowsSteps, Budget budget)
    {
        using Budget.Held held = Enter(budget);
        Decision decision = Ask(target, allowsSteps, budget);
        if (decision.IsMember)
        {
            return new Denominators(this, target, unit: 1).Restore(decision);
        }

        bool needsSearch = Span.IsOverZ && decision.Point is null;
        return decision.FailingIn(needsSearch ? FailingModulus.Find(Span, target, budget) : over.Characteristic);
    }

    public override IEnumerable<VectorValue> WithoutObviousRedundancy(int[] shifts, Budget budget)
    {
        using Budget.Held held = Enter(budget);
        TermOrder order = Span.Grevlex with { Shifts = shifts };
        Completion run = new(order, Span.Kernel, Span.Generators, Grading.Homogeneous, budget);
        run.CompleteThrough(run.TopGeneratorDegree, budget);

        // The generators that do not vanish when their degree is reached span the others.
        return run.Steps
            .SelectMany(step => step.UsefulRows, (_, row) => row.Element.Index)
            .Where(index => index < Generators.Count)
            .Select(index => Generators[index]);
    }

    public override int? LeastDegree(VectorValue target, int limit, Budget budget)
    {
        using Budget.Held held = Enter(budget);
        return ByCofactorDegree(budget).LeastDegree(target, limit, Ring.Coefficients.LocalPrime, budget)?.Degree;
    }

    public override VectorValue? LeastCofactors(VectorValue target, int limit, Budget budget)
    {
        using Budget.Held held = Enter(budget);
        Completion run = ByCofactorDegree(budget);
        if (run.LeastDegree(target, limit, Ring.Coefficients.LocalPrime, budget) is not { } least)
        {
            return null;
        }

        VectorValue cofactors = run.CofactorsOfDegree(Times(least.Factor, target), least.Degree, Ring.Order, budget);
        return new Denominators(this, target, least.Factor).Restore(cofactors);
    }

    public override VectorList Basis(Budget budget) => Eliminate(Span.RingOrder, budget);

    public override VectorList BasisWithout(VectorValue nonMember, Budget budget)
    {
        using Budget.Held held = Enter(budget);
        return Planner.BasisWithout(Span, nonMember, budget);
    }

    public override void Adopt(VectorList basis) => Span.Adopt(basis);

    public override VectorValue NormalForm(VectorValue target, Budget budget)
    {
        using Budget.Held held = Enter(budget);
        return Planner.NormalForm(Span, Span.RingOrder, target, budget);
    }

    public override BigInteger Multiplier(VectorValue target, Budget budget)
    {
        using Budget.Held held = Enter(budget);
        return Planner.Multiplier(Span, target, budget);
    }

    public override BigInteger TorsionBound(Budget budget)
    {
        using Budget.Held held = Enter(budget);
        IReadOnlyList<Element> basis = Planner.Reducer(Span, Span.Grevlex, budget).MinimalElements(budget).Elements;
        return basis.Aggregate(BigInteger.One, (lcm, element) => Integers.Lcm(lcm, element.LeadCoefficient));
    }

    public override VectorList Eliminate(TermOrder order, Budget budget)
    {
        using Budget.Held held = Enter(budget);
        try
        {
            return Planner.Basis(Span, order, budget);
        }
        finally
        {
            if (!Span.IsAskedAgain(order))
            {
                Span.Forget(order);
            }
        }
    }

    protected static bool IsRefutedOverQ(Workspace span, int prime, VectorValue target, Budget budget)
    {
        if (!span.IsOverQ || prime != Workspace.GenericPrime)
        {
            return false;
        }

        // Failing modulo a prime proves little over Q, but the question is then worth asking first.
        return !Planner.Contains(span.Image, target, budget) && !Planner.Contains(span, target, budget);
    }

    /// <summary>The vector without its denominator, times a factor.</summary>
    protected static VectorValue Times(BigInteger factor, VectorValue vector) =>
        vector.Cleared().Map(value => value.Numerator.Scale(factor));

    /// <summary>Takes the workspace for this thread.</summary>
    protected Budget.Held Enter(Budget budget)
    {
        // Whoever asks for the classical method wants a second opinion, and must not get this one unawares.
        if (budget.IsClassical)
        {
            throw new NotSupportedException("This needs a Gröbner basis, which the classical method does not compute.");
        }

        if (Monitor.IsEntered(Span))
        {
            throw new InvalidOperationException(
                "A Progress callback asked a question of the ideal or submodule that is reporting to it. "
                + "Ask after the call has ended, or ask a new one with the same generators.");
        }

        return budget.Lock(Span);
    }

    /// <summary>The planner's decision, for a caller that has entered.</summary>
    protected Decision Ask(VectorValue target, bool allowsSteps, Budget budget) =>
        Planner.Decide(Span, target, allowsSteps ? Ring.Variables.Count : null, budget);

    private Completion ByCofactorDegree(Budget budget) => Span.Run(Span.Grevlex, Grading.Common, budget);
}
