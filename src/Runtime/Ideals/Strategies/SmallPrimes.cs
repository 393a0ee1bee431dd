using Kronecker.Solving;

namespace Kronecker.Planning;

/// <summary>
/// Says "no" over Z when the target fails modulo a small prime, as most members over Q that are none over Z do.
/// </summary>
internal sealed class SmallPrimes : Strategy
{
    public static SmallPrimes Instance { get; } = new();

    public static IReadOnlyList<int> All { get; } = [2, 3, 5, 7, 11, 13];

    public override string Name => "refutation modulo a small prime";

    public override Decision? Decide(MembershipQuestion question, Budget budget)
    {
        Workspace span = question.Span;
        bool fails = span.IsOverZ && All.Any(prime => !Planner.Contains(span.Modulo(prime), question.Target, budget));
        return fails ? Decision.NonMember : null;
    }
}
