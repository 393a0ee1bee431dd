using Kronecker.Engine;
using Kronecker.Solving;

namespace Kronecker.Planning;

/// <summary>Something that the planner can be asked.</summary>
/// <param name="Forced">A strategy to try before the plan; see <see cref="Workspace.Forced"/>.</param>
internal abstract record Question<TAnswer>(Strategy? Forced)
    where TAnswer : class
{
    /// <summary>The strategy's answer; null if it does not apply.</summary>
    public abstract TAnswer? PutTo(Strategy strategy, Budget budget);
}

/// <summary>Is the target, which has no denominators, in the span?</summary>
internal sealed record MembershipQuestion(Workspace Span, VectorValue Target, bool NeedsCofactors)
    : Question<Decision>(Span.Forced)
{
    /// <summary>Set if a proof in steps will do for cofactors. It may name new variables from this one on.</summary>
    public int? FirstUnusedVariable { get; init; }

    public bool AllowsSteps => FirstUnusedVariable is not null;

    public override Decision? PutTo(Strategy strategy, Budget budget)
    {
        Decision? decision = strategy.Decide(this, budget);
        bool lacksCofactors = NeedsCofactors && decision is { IsMember: true, Cofactors: null, Proof: null };
        return lacksCofactors ? null : decision;
    }
}

/// <summary>What is the reduced basis in this order, less what the order eliminates?</summary>
internal sealed record BasisQuestion(Workspace Span, TermOrder Order) : Question<VectorList>(Span.Forced)
{
    /// <summary>If set, the basis of any larger span that lacks this vector will do as well.</summary>
    public VectorValue? NonMember { get; init; }

    public override VectorList? PutTo(Strategy strategy, Budget budget) => strategy.FindBasis(this, budget);
}

/// <summary>
/// What are the relations among the generators? None in the answer may be a combination of the others.
/// </summary>
internal sealed record SyzygyQuestion(Solver Span) : Question<VectorList>(Span.Forced)
{
    public override VectorList? PutTo(Strategy strategy, Budget budget) => strategy.FindSyzygies(this, budget);
}

/// <summary>
/// Which vectors does some power of the polynomial multiply into the span? The answer is a reduced basis.
/// </summary>
internal sealed record SaturationQuestion(Solver Span, PolynomialValue Polynomial) : Question<VectorList>(Span.Forced)
{
    public override VectorList? PutTo(Strategy strategy, Budget budget) => strategy.Saturate(this, budget);
}

/// <summary>Is some power of the target in the ideal?</summary>
internal sealed record RadicalQuestion(Solver Ideal, PolynomialValue Target) : Question<Decision>(Ideal.Forced)
{
    public override Decision? PutTo(Strategy strategy, Budget budget) => strategy.DecideRadical(this, budget);
}
