using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Kronecker.Analyzers.Proofs;

/// <summary>A method, a local function, a lambda or an initialiser. Each is proved by itself.</summary>
internal sealed class Routine
{
    private readonly TextSpan[] _messages;
    private readonly HashSet<int> _handlers = [];

    /// <param name="symbol">The function.</param>
    /// <param name="body">Its operations as they are written.</param>
    /// <param name="graph">The same as a graph.</param>
    /// <param name="source">The compilation's code.</param>
    public Routine(ISymbol symbol, IOperation body, ControlFlowGraph graph, SourceIndex source)
    {
        Symbol = symbol;
        Body = body;
        Blocks = graph.Blocks;
        IEnumerable<IOperation> statements = Blocks.SelectMany(block => block.Operations);
        Assertions = [.. statements.Select(Assertion.In).OfType<IInvocationOperation>()];
        Variables = new FollowedVariables(symbol, body, graph, source);
        _messages = [.. Assertions
            .SelectMany(call => call.Arguments)
            .Where(argument => argument.Parameter?.Ordinal > 0 && argument.ArgumentKind == ArgumentKind.Explicit)
            .Select(argument => argument.Syntax.Span)];
        FindHandlers(graph.Root);
    }

    public ISymbol Symbol { get; }

    public IOperation Body { get; }

    public ImmutableArray<BasicBlock> Blocks { get; }

    public IInvocationOperation[] Assertions { get; }

    public FollowedVariables Variables { get; }

    public static IEnumerable<IOperation> OperationsOf(BasicBlock block) =>
        block.BranchValue is { } last ? block.Operations.Append(last) : block.Operations;

    public static IEnumerable<ControlFlowBranch> BranchesOf(BasicBlock block) =>
        new[] { block.ConditionalSuccessor, block.FallThroughSuccessor }.OfType<ControlFlowBranch>();

    /// <summary>Whether an exception may lead to the block, from anywhere in a try block.</summary>
    public bool StartsHandler(int ordinal) => _handlers.Contains(ordinal);

    /// <summary>
    /// Whether the operation is part of an assertion's message, which changes nothing that is followed.
    /// </summary>
    public bool IsInMessage(IOperation operation) =>
        Array.Exists(_messages, message => message.Contains(operation.Syntax.Span));

    /// <summary>The blocks that run on the way along a branch.</summary>
    public IEnumerable<BasicBlock> FinallyBlocksOf(ControlFlowBranch branch) => branch.FinallyRegions
        .SelectMany(region => Blocks.Take(region.LastBlockOrdinal + 1).Skip(region.FirstBlockOrdinal));

    private void FindHandlers(ControlFlowRegion root)
    {
        Stack<ControlFlowRegion> pending = new([root]);
        while (pending.Count > 0)
        {
            ControlFlowRegion region = pending.Pop();
            if (region.Kind is ControlFlowRegionKind.Catch or ControlFlowRegionKind.Filter
                or ControlFlowRegionKind.Finally)
            {
                _handlers.Add(region.FirstBlockOrdinal);
            }

            region.NestedRegions.ToList().ForEach(pending.Push);
        }
    }
}
