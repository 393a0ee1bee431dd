using Kronecker.Solving;

namespace Kronecker.Planning;

/// <summary>Before cofactors are sought, asks for the bare verdict, which has more ways to say "no".</summary>
internal sealed class VerdictFirst : Strategy
{
    public static VerdictFirst Instance { get; } = new();

    public override string Name => "the verdict alone";

    public override Decision? Decide(MembershipQuestion question, Budget budget) =>
        question.NeedsCofactors ? Decision.Of(Planner.Contains(question.Span, question.Target, budget)) : null;
}
