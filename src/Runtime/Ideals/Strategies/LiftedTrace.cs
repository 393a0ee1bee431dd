using Kronecker.Engine;
using Kronecker.Solving;

namespace Kronecker.Planning;

/// <summary>
/// Says "yes" over Q when a run modulo a prime has taken the target to zero, by repeating over Q just the rows that
/// mattered. It gives no cofactors.
/// </summary>
internal sealed class LiftedTrace : Strategy
{
    public static LiftedTrace Instance { get; } = new();

    public override string Name => "lifted trace";

    public override Decision? Decide(MembershipQuestion question, Budget budget)
    {
        (Workspace span, VectorValue target, bool needsCofactors) = question;
        if (!span.IsOverQ || needsCofactors || !Planner.Contains(span.Image, target, budget))
        {
            return null;
        }

        // A replay keeps nothing. Whoever asks again and again is better served by a basis.
        if (span.Kept<Strategy>(this) is not null)
        {
            return null;
        }

        IEnumerable<Completion> runs = span.Image.GrevlexRuns;
        bool isProved = runs.Any(run => TraceReplay.ProvesOverQ(run, span.Generators, target, budget));
        span.Keep<Strategy>(this, () => this);
        return isProved ? Decision.Member : null;
    }
}
