using Kronecker.Solving;

namespace Kronecker.Planning;

/// <summary>
/// Applies to a proper ideal over a field whose codimension is the number of its generators. Their syzygies are then
/// just those that any two polynomials have, f·g - g·f, and none of these is a combination of the others.
/// </summary>
internal sealed class KoszulRelations : Strategy
{
    public static KoszulRelations Instance { get; } = new();

    public override string Name => "Koszul relations";

    public override VectorList? FindSyzygies(SyzygyQuestion question, Budget budget)
    {
        Solver span = question.Span;
        if (span.Rank != 1 || !span.Ring.Coefficients.IsField || !IsCompleteIntersection(span, budget))
        {
            return null;
        }

        VectorList generators = span.Generators;
        List<VectorValue> relations = [];
        for (int i = 0; i < generators.Count; i++)
        {
            for (int j = i + 1; j < generators.Count; j++)
            {
                budget.Spend(generators.Count + generators[i][0].Numerator.Count);
                PolynomialValue[] relation = VectorValue.Zero(generators.Count).AsSpan().ToArray();
                relation[i] = generators[j][0];
                relation[j] = span.Ring.Arithmetic.Negate(generators[i][0]);
                relations.Add(new VectorValue(relation));
            }
        }

        return [.. relations];
    }

    private static bool IsCompleteIntersection(Solver span, Budget budget)
    {
        Workspace ideal = new(span.Ring.Coefficients, span.Ring.Order, 1, span.Generators);
        int count = span.Generators.Count;
        return count <= ideal.Variables.Length && Codimension.IsShownToReach(count, ideal, budget);
    }
}
