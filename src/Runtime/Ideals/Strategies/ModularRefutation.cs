using Kronecker.Solving;

namespace Kronecker.Planning;

/// <summary>
/// Says "no" in characteristic 0 when the target fails modulo one large prime p. Over Z that is enough. Over Q it
/// applies to a complete intersection; see <see cref="Flatness"/>.
/// </summary>
internal sealed class ModularRefutation : Strategy
{
    public static ModularRefutation Instance { get; } = new();

    public override string Name => "refutation modulo a prime";

    public override Decision? Decide(MembershipQuestion question, Budget budget)
    {
        Workspace span = question.Span;
        if (!span.HasGrowth || Planner.Contains(span.Image, question.Target, budget))
        {
            return null;
        }

        return span.IsOverZ || Flatness.IsShown(span, budget) ? Decision.NonMember : null;
    }
}
