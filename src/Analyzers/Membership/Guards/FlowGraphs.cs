using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Kronecker.Analyzers;

/// <summary>Goes from the operations of a body to its flow graphs.</summary>
internal static class FlowGraphs
{
    private static readonly ConditionalWeakTable<IOperation, ControlFlowGraph?> ByBody = new();

    /// <summary>The graph of a body, a lambda or a local function; null if the compiler makes none.</summary>
    public static ControlFlowGraph? Of(IOperation function, CancellationToken cancellation)
    {
        if (function.Parent is null)
        {
            return ByBody.GetValue(
                function, body => ControlFlowGraph.Create(body.Syntax, body.SemanticModel!, cancellation));
        }

        if (Of(Locals.FunctionAround(function), cancellation) is not { } outer)
        {
            return null;
        }

        if (function is ILocalFunctionOperation local)
        {
            return outer.LocalFunctions.Contains(local.Symbol, SymbolEqualityComparer.Default)
                ? outer.GetLocalFunctionControlFlowGraph(local.Symbol, cancellation)
                : null;
        }

        return CopyOf(function, outer) is IFlowAnonymousFunctionOperation lambda
            ? outer.GetAnonymousFunctionControlFlowGraph(lambda, cancellation)
            : null;
    }

    /// <summary>The statement or condition of the graph that holds a call or a lambda.</summary>
    public static IOperation? StepWith(IOperation site, ControlFlowGraph graph)
    {
        IOperation? step = CopyOf(site, graph);
        while (step?.Parent is { } parent)
        {
            step = parent;
        }

        return step;
    }

    private static IOperation? CopyOf(IOperation site, ControlFlowGraph graph) => graph.Blocks
        .SelectMany(Flow.StepsOf)
        .SelectMany(step => step.DescendantsAndSelf())
        .FirstOrDefault(copy => IsCopy(copy, site));

    private static bool IsCopy(IOperation copy, IOperation site) => (copy, site) switch
    {
        (IFlowAnonymousFunctionOperation first, IAnonymousFunctionOperation second) =>
            SymbolEqualityComparer.Default.Equals(first.Symbol, second.Symbol),
        _ => copy.Kind == site.Kind && copy.Syntax == site.Syntax,
    };
}
