using Kronecker.Solving;

namespace Kronecker.Planning;

/// <summary>
/// Finds syzygies by eliminating components, under the <see cref="Weights"/> that the generators suggest, and drops
/// those that the others span. It always applies.
/// </summary>
internal sealed class PrunedRelations : Strategy
{
    public static PrunedRelations Instance { get; } = new();

    public override string Name => "pruned relations";

    public override VectorList? FindSyzygies(SyzygyQuestion question, Budget budget)
    {
        Solver span = question.Span;
        return Weights.Find(span.Generators, span.Ring.Order, budget) is { } weights
            ? Find(span.With(span.Generators.Map(weights.Apply)), budget).Map(weights.Remove)
            : Find(span, budget);
    }

    private static VectorList Find(Solver span, Budget budget)
    {
        Solver relations = span.Relations(new int[span.Rank], budget);
        return Pruning.Irredundant(relations, span.Degrees(new int[span.Rank]), budget).Generators;
    }
}
