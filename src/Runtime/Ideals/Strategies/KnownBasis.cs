using Kronecker.Engine;
using Kronecker.Solving;

namespace Kronecker.Planning;

/// <summary>Applies when an earlier question has left a complete basis, and only reduces.</summary>
internal sealed class KnownBasis : Strategy
{
    public static KnownBasis Instance { get; } = new();

    public override string Name => "known basis";

    public override Decision? Decide(MembershipQuestion question, Budget budget) =>
        question.Span.Finished is { } basis ? Decision.Of(basis.Contains(question.Target, budget)) : null;

    public override VectorList? FindBasis(BasisQuestion question, Budget budget)
    {
        Workspace span = question.Span;
        return span.Reducer(question.Order) is { } basis ? span.Canonical(basis.Reduced(span.Order, budget)) : null;
    }
}
