using Kronecker.Engine;

namespace Kronecker.Planning;

/// <summary>
/// Changes the grevlex basis into one for lex, or for an elimination, by linear algebra (Faugère, Gianni, Lazard and
/// Mora, 1993). It applies to an ideal with finitely many solutions over a field.
/// </summary>
internal sealed class Fglm : Strategy
{
    /// <summary>The method keeps a few dense matrices of this order.</summary>
    private const int MaxSolutions = 1 << 13;

    public static Fglm Instance { get; } = new();

    public override string Name => "FGLM";

    public override VectorList? FindBasis(BasisQuestion question, Budget budget)
    {
        (Workspace span, TermOrder order) = question;
        if (!span.IsIdeal || !span.Kernel.IsField || order.IsGraded || order.EliminatedComponents > 0 || order.KeepsEliminated)
        {
            return null;
        }

        // Fewer generators than variables have no solution, or infinitely many.
        if (span.Generators.Count < span.Variables.Length)
        {
            return null;
        }

        Completion grevlex = Completion.Of(span.Grevlex, span.Kernel, Planner.Basis(span, span.Grevlex, budget), budget);
        if (QuotientSpace.Of(grevlex, span.Variables, MaxSolutions, budget) is not { } space)
        {
            return null;
        }

        OrderChange change = new(space, [.. span.Variables.Except(order.EliminatedVariables)], order.Order, budget);
        VectorList basis = span.IsOverQ ? change.OverQ() : change.Modulo(span.Kernel);
        return basis.Map(element => [span.Arithmetic.Normalize(span.Order.Sort(element[0].Numerator), element[0].Numerator.Lead)]);
    }
}
