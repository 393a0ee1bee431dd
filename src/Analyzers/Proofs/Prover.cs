using Kronecker.Limits;

namespace Kronecker.Analyzers.Proofs;

/// <summary>Gives each assertion of one function its verdict.</summary>
internal sealed class Prover(Routine routine, long maxSteps, CancellationToken cancellation)
{
    private const long WitnessSteps = 500_000;

    public List<Diagnostic> Verdicts()
    {
        Dictionary<SyntaxNode, string> doubts = Doubts();
        Dictionary<SyntaxNode, string> witnesses = WitnessSearch.Find(NewWalk(WitnessSteps), doubts.Keys);
        Diagnostic Verdict(SyntaxNode assertion)
        {
            Location location = assertion.GetLocation();
            if (!doubts.TryGetValue(assertion, out string? reason))
            {
                return Diagnostic.Create(Descriptors.Proved, location);
            }

            return witnesses.TryGetValue(assertion, out string? arguments)
                ? Diagnostic.Create(Descriptors.Refuted, location, arguments)
                : Diagnostic.Create(Descriptors.NotProved, location, reason);
        }

        return [.. routine.Assertions.Select(call => Verdict(call.Syntax))];
    }

    private Dictionary<SyntaxNode, string> Doubts()
    {
        // With no steps for solving, identities are still proved.
        Walk walk = NewWalk(Math.Max(maxSteps, Configuration.DefaultMaxSteps));
        try
        {
            return Loop.FindAll(routine, walk.Budget) is { } loops
                ? Explorer.Doubts(walk, new Refuter(walk, maxSteps, cancellation), loops)
                : AllInDoubt("a goto into the middle of a loop is not understood");
        }
        catch (LimitExceededException)
        {
            return AllInDoubt(Wording.OutOfSteps);
        }
        catch (InsufficientExecutionStackException)
        {
            return AllInDoubt("the code is nested too deeply");
        }
    }

    private Dictionary<SyntaxNode, string> AllInDoubt(string reason) =>
        routine.Assertions.ToDictionary(call => call.Syntax, _ => reason);

    private Walk NewWalk(long steps) =>
        new(routine, new Budget(new SolverOptions { MaxSteps = steps }, cancellation));
}
