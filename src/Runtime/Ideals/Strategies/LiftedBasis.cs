using Kronecker.Engine;
using Kronecker.Solving;

namespace Kronecker.Planning;

/// <summary>
/// Says "no" over Q when the target fails modulo a prime. That needs only some Gröbner basis whose span holds the
/// generators, so the final basis is guessed from many primes and checked, and nothing on the way to it is lifted.
/// </summary>
internal sealed class LiftedBasis : Strategy
{
    public static LiftedBasis Instance { get; } = new();

    public override string Name => "lifted basis";

    public override Decision? Decide(MembershipQuestion question, Budget budget) =>
        Excluding(question.Target, question.Span, budget) is null ? null : Decision.NonMember;

    public override VectorList? FindBasis(BasisQuestion question, Budget budget)
    {
        Workspace span = question.Span;
        return question.NonMember is { } target && Excluding(target, span, budget) is { } basis
            ? span.Canonical(basis.Reduced(span.Order, budget))
            : null;
    }

    private static Completion? Guess(Workspace span, Budget budget)
    {
        Completion run = span.Image.GrevlexRuns.FirstOrDefault(started => started.IsComplete)
            ?? span.Image.Run(span.Grevlex, Grading.Affine, budget);
        return TraceReplay.GuessBasis(run, span.Generators, span.Order, budget) is { } guess
            ? Completion.From(span.Grevlex, span.Kernel, guess, span.Generators, budget)
            : null;
    }

    private Completion? Excluding(VectorValue target, Workspace span, Budget budget)
    {
        if (!span.IsOverQ || Planner.Contains(span.Image, target, budget))
        {
            return null;
        }

        Completion? basis = span.Kept<Completion>(this) ?? Guess(span, budget);
        if (basis is null)
        {
            return null;
        }

        // A wrong guess only grows here, into a basis of a span that is too large to exclude the target.
        span.Keep(this, () => basis).Complete(budget);
        return basis.Contains(target, budget) ? null : basis;
    }
}
