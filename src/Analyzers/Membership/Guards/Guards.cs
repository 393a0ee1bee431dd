using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Kronecker.Analyzers;

/// <summary>
/// Decides whether a program has provided for the failure of a Require. It supposes that every test of membership
/// fails unless it is proved to succeed, and asks whether the call can still be reached.
/// </summary>
internal sealed class Guards(Catalog catalog, long steps, CancellationToken cancellation)
{
    // How far calls are followed, up to the callers of a method or down into helpers that throw.
    private const int MaxCalls = 8;

    private readonly FailingTests _tests = new(catalog, steps, cancellation);
    private readonly Dictionary<ISymbol, bool> _neverReturns = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, bool> _hasGuardedCallers = new(SymbolEqualityComparer.Default);
    private int _calls;

    public bool Protect(IInvocationOperation require)
    {
        try
        {
            return Handlers.Expect(require) || IsGuarded(require);
        }
        catch (InsufficientExecutionStackException)
        {
            // The body has a test, and is too deep for the compiler to make its graph.
            return true;
        }
    }

    private static Outcome Unsettled(BasicBlock block) => Outcome.Any;

    /// <summary>Ways to settle the doubtful conditions: all alike, and each by itself.</summary>
    private static IEnumerable<Func<BasicBlock, Outcome>> Assumptions(HashSet<BasicBlock> doubts)
    {
        foreach (Outcome outcome in (Outcome[])[Outcome.False, Outcome.True])
        {
            if (doubts.Count > 1)
            {
                yield return _ => outcome;
            }

            foreach (BasicBlock doubt in doubts)
            {
                yield return block => block == doubt ? outcome : Outcome.Any;
            }
        }
    }

    private bool IsGuarded(IOperation site)
    {
        IOperation function = Locals.FunctionAround(site);
        if (IsAvoidedIn(function, site))
        {
            return true;
        }

        return function switch
        {
            IAnonymousFunctionOperation => IsFilteredQuery(function) || IsGuarded(function),
            ILocalFunctionOperation local =>
                HasGuardedCallers(local.Symbol, catalog.LocalsAround(local).UsesOf(local.Symbol)),
            IMethodBodyOperation when PrivateMethodOf(function) is { } method =>
                HasGuardedCallers(method, catalog.UsesOf(method, cancellation)),
            _ => false,
        };
    }

    private bool IsAvoidedIn(IOperation function, IOperation site)
    {
        if (!_tests.Influence(function)
            || FlowGraphs.Of(function, cancellation) is not { } graph
            || FlowGraphs.StepWith(site, graph) is not { } step)
        {
            return false;
        }

        Conditions conditions = new(function, catalog, _tests, cancellation);
        Flow flow = new(graph, conditions, NeverReturns, Unsettled);
        if (!flow.Reaches(step))
        {
            return true;
        }

        // An assumption that only keeps a loop from ending guards nothing after it.
        return Assumptions(flow.Doubts)
            .Select(assume => new Flow(graph, conditions, NeverReturns, assume))
            .Any(settled => !settled.Reaches(step) && (settled.Returns || settled.Throws));
    }

    private bool IsFilteredQuery(IOperation lambda) =>
        lambda.Parent?.Parent is IArgumentOperation { Parent: IInvocationOperation query }
        && ListTypes.IsLinq(query.TargetMethod.ContainingType)
        && _tests.Influence(query.Arguments[0]);

    private IMethodSymbol? PrivateMethodOf(IOperation body)
    {
        var method = body.SemanticModel!.GetDeclaredSymbol(body.Syntax, cancellation) as IMethodSymbol;
        return method is { MethodKind: MethodKind.Ordinary, DeclaredAccessibility: Accessibility.Private }
            ? method
            : null;
    }

    private bool HasGuardedCallers(IMethodSymbol method, IReadOnlyList<IOperation?> uses) =>
        Follow(_hasGuardedCallers, method, () => uses.Count > 0 && uses.All(use => use is not null && IsGuarded(use)));

    private bool NeverReturns(IInvocationOperation call)
    {
        cancellation.ThrowIfCancellationRequested();
        IMethodSymbol method = call.TargetMethod.OriginalDefinition;
        if (method.GetAttributes().Any(mark => mark.AttributeClass?.Name == "DoesNotReturnAttribute"))
        {
            return true;
        }

        return method is { ReturnsVoid: true, IsAsync: false } && Follow(_neverReturns, method, () => Throws(method));
    }

    private bool Throws(IMethodSymbol method)
    {
        if (catalog.Source.BodyOf(method, cancellation) is not { } body
            || FlowGraphs.Of(body, cancellation) is not { } graph)
        {
            return false;
        }

        Conditions conditions = new(body, catalog, _tests, cancellation);
        return !new Flow(graph, conditions, NeverReturns, Unsettled).Returns;
    }

    /// <summary>Asks about a method once. The answer is "no" for a recursive call, and for one too far away.</summary>
    private bool Follow(Dictionary<ISymbol, bool> answers, IMethodSymbol method, Func<bool> ask)
    {
        if (answers.TryGetValue(method, out bool answer) || _calls == MaxCalls)
        {
            return answer;
        }

        answers[method] = false;
        _calls++;
        answer = ask();
        _calls--;
        answers[method] = answer;
        return answer;
    }
}
