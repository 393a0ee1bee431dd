using Kronecker.Engine;

namespace Kronecker.Planning;

/// <summary>
/// Finds the basis in grevlex that a change of order starts from. It answers only if that is the whole ring. As a heat
/// of its own, it lets the ways that need no such basis challenge it harder than they do the change of order.
/// </summary>
internal sealed class GrevlexFirst : Strategy
{
    public static GrevlexFirst Instance { get; } = new();

    public override string Name => "the grevlex basis";

    public override VectorList? FindBasis(BasisQuestion question, Budget budget)
    {
        (Workspace span, TermOrder order) = question;
        if (order.IsGraded || order.EliminatedComponents > 0)
        {
            return null;
        }

        VectorList basis = Planner.Basis(span, span.Grevlex, budget);
        return basis.IsWholeRing ? basis : null;
    }
}
