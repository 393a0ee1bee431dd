using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Kronecker.Analyzers.Proofs;

/// <summary>Pairs the graphs of a member, and of the local functions and lambdas in it, with their source.</summary>
internal static class Routines
{
    public static IEnumerable<Routine> In(
        ISymbol owner, IOperation root, ControlFlowGraph whole, SourceIndex source, CancellationToken cancellation)
    {
        Dictionary<ISymbol, IOperation> bodies = new(SymbolEqualityComparer.Default) { [owner] = root };
        foreach (IOperation operation in root.Descendants())
        {
            if (SymbolOf(operation) is { } inner)
            {
                bodies[inner] = operation;
            }
        }

        Stack<(ISymbol Symbol, ControlFlowGraph Graph)> pending = new([(owner, whole)]);
        while (pending.Count > 0)
        {
            (ISymbol symbol, ControlFlowGraph graph) = pending.Pop();
            if (bodies.TryGetValue(symbol, out IOperation? body))
            {
                yield return new Routine(symbol, body, graph, source);
            }

            foreach (IMethodSymbol local in graph.LocalFunctions)
            {
                pending.Push((local, graph.GetLocalFunctionControlFlowGraph(local, cancellation)));
            }

            IEnumerable<IFlowAnonymousFunctionOperation> lambdas = graph.Blocks
                .SelectMany(Routine.OperationsOf)
                .SelectMany(operation => operation.DescendantsAndSelf())
                .OfType<IFlowAnonymousFunctionOperation>();
            foreach (IFlowAnonymousFunctionOperation lambda in lambdas)
            {
                pending.Push((lambda.Symbol, graph.GetAnonymousFunctionControlFlowGraph(lambda, cancellation)));
            }
        }
    }

    /// <summary>The local function or lambda that an operation declares, if any.</summary>
    public static IMethodSymbol? SymbolOf(IOperation operation) => operation switch
    {
        ILocalFunctionOperation local => local.Symbol,
        IAnonymousFunctionOperation lambda => lambda.Symbol,
        _ => null,
    };
}
