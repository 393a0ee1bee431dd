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
        bool suitsOrder = order is { IsGraded: false, EliminatedComponents: 0, KeepsEliminated: false };
        if (!span.IsIdeal || !span.Kernel.IsField || !suitsOrder)
        {
            return null;
        }

        // Fewer generators than variables have no solution, or infinitely many.
        if (span.Generators.Count < span.Variables.Length)
        {
            return null;
        }

        VectorList known = Planner.Basis(span, span.Grevlex, budget);
        Completion grevlex = Completion.Of(span.Grevlex, span.Kernel, known, budget);
        if (QuotientSpace.Of(grevlex, span.Variables, MaxSolutions, budget) is not { } space)
        {
            return null;
        }

        OrderChange change = new(space, [.. span.Variables.Except(order.EliminatedVariables)], order.Order, budget);
        VectorList basis = span.IsOverQ ? change.OverQ() : change.Modulo(span.Kernel);
        PolynomialValue Monic(TermList element) => span.Arithmetic.Normalize(span.Order.Sort(element), element.Lead);
        return basis.Map(element => [Monic(element[0].Numerator)]);
    }
}
