using Kronecker.Limits;

namespace Kronecker.Analyzers;

/// <summary>Evaluates calls of the compilation's own static methods and local functions.</summary>
internal sealed class Helpers(Catalog catalog, Budget budget, CancellationToken cancellation)
{
    private const int StepsForACall = 64;

    // A recursion that goes deeper may well have no end, which is no reason to warn about γ.
    private const int MaxDepth = 1024;

    public Recipe? RecipeFor(IOperation operation, Scope scope)
    {
        if (operation is not IInvocationOperation call
            || FunctionOf(call.TargetMethod) is not { } function
            || call.Arguments.Length != function.Symbol.Parameters.Length)
        {
            return null;
        }

        return new Recipe(
            Recipe.InOrder(call.Arguments),
            arguments => CallEach(function, [arguments], scope, results => results[0]));
    }

    /// <summary>The function that a call of the method runs, if it can be followed.</summary>
    public Function? FunctionOf(IMethodSymbol method)
    {
        bool needsNoObject = method.IsStatic || method.MethodKind == MethodKind.LocalFunction;
        return needsNoObject && !Algebra.Owns(method) ? catalog.FunctionOf(method, cancellation) : null;
    }

    /// <summary>Calls a function once for each list of arguments, and combines the results.</summary>
    public Recipe? CallEach(Function function, object[][] calls, Scope caller, Func<object[], object?> combine)
    {
        if (caller.Depth == MaxDepth)
        {
            return null;
        }

        Scope Enter(int index)
        {
            budget.Spend(StepsForACall);
            return new Scope(function, calls[index], caller);
        }

        return new Recipe(Array.ConvertAll(calls, _ => function.Result), combine) { ScopeOf = Enter };
    }
}
