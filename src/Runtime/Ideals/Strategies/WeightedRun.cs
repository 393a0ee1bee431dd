using Kronecker.Engine;
using Kronecker.Solving;

namespace Kronecker.Planning;

/// <summary>
/// Gives the variables the <see cref="Weights"/> that the generators suggest. It applies to verdicts if there are such
/// weights, and always to lex and to eliminating variables, where it runs F4 on the homogenised generators.
/// </summary>
internal sealed class WeightedRun : Strategy
{
    public static WeightedRun Instance { get; } = new();

    public override string Name => "weighted run";

    public override Decision? Decide(MembershipQuestion question, Budget budget)
    {
        Workspace span = question.Span;
        if (Weights.Find(span.Generators, span.Order, budget) is not { } weights)
        {
            return null;
        }

        Workspace weighted = span.Keep(this, () => span.With(span.Generators.Map(weights.Apply)));
        return Decision.Of(Planner.Contains(weighted, weights.Apply(question.Target), budget));
    }

    public override VectorList? FindBasis(BasisQuestion question, Budget budget)
    {
        (Workspace span, TermOrder order) = question;
        if (order.IsGraded || order.EliminatedComponents > 0)
        {
            return null;
        }

        if (order.KeepsEliminated || Weights.Find(span.Generators, span.Order, budget) is not { } weights)
        {
            return EngineRun.Homogeneous.FindBasis(question, budget);
        }

        Workspace weighted = span.Keep(order, this, () => span.With(span.Generators.Map(weights.Apply)));
        VectorList weightedBasis = EngineRun.Homogeneous.FindBasis(new BasisQuestion(weighted, order), budget)!;
        VectorList basis = weightedBasis.Map(weights.Remove);

        // Weights leave lex as it is, but not the grevlex of the variables that are left.
        return order.HasBlocks ? Planner.Basis(span.With(basis), span.Grevlex, budget) : basis;
    }
}
