using Kronecker.Limits;

namespace Kronecker.Analyzers.Proofs;

/// <summary>Gives each assertion of one function its verdict.</summary>
internal sealed class Prover(Function function, long maxSteps, CancellationToken cancellation)
{
    private const long WitnessSteps = 500_000;

    public List<Diagnostic> Verdicts()
    {
        Dictionary<SyntaxNode, string> doubts = Doubts();
        Dictionary<SyntaxNode, string> witnesses = WitnessSearch.Find(NewScope(WitnessSteps), doubts.Keys);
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

        return [.. function.Assertions.Select(call => Verdict(call.Syntax))];
    }

    private Dictionary<SyntaxNode, string> Doubts()
    {
        // With no steps for solving, identities are still proved.
        Scope scope = NewScope(Math.Max(maxSteps, Configuration.DefaultMaxSteps));
        try
        {
            return Loop.FindAll(function, scope.Budget) is { } loops
                ? Explorer.Doubts(scope, new Refuter(scope, maxSteps, cancellation), loops)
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
        function.Assertions.ToDictionary(call => call.Syntax, _ => reason);

    private Scope NewScope(long steps) =>
        new(function, new Budget(new SolverOptions { MaxSteps = steps }, cancellation));
}
