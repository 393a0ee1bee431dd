using Kronecker.Circuits;
using Kronecker.Solving;

namespace Kronecker.Planning;

/// <summary>
/// Applies to generators that describe a circuit, and says "no" when it finds an input on which the target is not zero.
/// Given long enough, it tries all inputs of a circuit that has few, and can then say "yes" too.
/// </summary>
internal sealed class CircuitSimulation(bool isBrief) : Strategy
{
    public static CircuitSimulation Brief { get; } = new(isBrief: true);

    /// <summary>Has no end of its own, so it only serves as a challenger.</summary>
    public static CircuitSimulation Long { get; } = new(isBrief: false);

    public override string Name => "circuit simulation";

    public override Decision? Decide(MembershipQuestion question, Budget budget)
    {
        if (question.Span.CircuitClaimOf(question.Target, budget) is not { } claim)
        {
            return null;
        }

        Simulation simulation = new(claim);
        int rounds = isBrief ? 1 : simulation.Rounds;
        for (int round = 0; round < rounds; round++)
        {
            if (simulation.TryRound(round, budget) is { } point)
            {
                return Decision.NonMember with { Point = point };
            }
        }

        return simulation.HasSeenAllVanish ? Decision.Member : null;
    }
}
