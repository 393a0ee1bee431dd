using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Kronecker.Analyzers;

/// <summary>The parts of one function that can run when every test of membership that can fail does.</summary>
internal sealed class Flow
{
    private const int EntryBlock = 0;

    private readonly ControlFlowGraph _graph;
    private readonly Conditions _conditions;
    private readonly Func<IInvocationOperation, bool> _neverReturns;
    private readonly Func<BasicBlock, Outcome> _assume;
    private readonly Dictionary<int, FlowState> _entries = [];
    private readonly SortedSet<int> _pending = [];
    private readonly HashSet<IOperation> _reached = [];

    /// <param name="graph">The function.</param>
    /// <param name="conditions">The outcomes of its expressions.</param>
    /// <param name="neverReturns">Whether a call is sure not to return, whatever its arguments.</param>
    /// <param name="assume">The outcome to take for the doubtful condition that ends a block.</param>
    public Flow(
        ControlFlowGraph graph,
        Conditions conditions,
        Func<IInvocationOperation, bool> neverReturns,
        Func<BasicBlock, Outcome> assume)
    {
        _graph = graph;
        _conditions = conditions;
        _neverReturns = neverReturns;
        _assume = assume;

        // A forward data-flow analysis with a worklist: a block runs again whenever its entry state changes.
        Enter(EntryBlock, FlowState.Empty);
        while (_pending.Count > 0)
        {
            int next = _pending.Min;
            _pending.Remove(next);
            Run(graph.Blocks[next]);
        }
    }

    /// <summary>The blocks that end in a doubtful condition.</summary>
    public HashSet<BasicBlock> Doubts { get; } = [];

    public bool Returns => _entries.ContainsKey(_graph.Blocks.Length - 1);

    public bool Throws { get; private set; }

    /// <summary>The statements and the condition of a block.</summary>
    public static IEnumerable<IOperation> StepsOf(BasicBlock block) =>
        block.BranchValue is { } value ? block.Operations.Append(value) : block.Operations;

    public bool Reaches(IOperation step) => _reached.Contains(step);

    private void Run(BasicBlock block)
    {
        FlowState state = _entries[block.Ordinal];
        EnterHandlers(block, state);
        foreach (IOperation statement in block.Operations)
        {
            _reached.Add(statement);
            if (statement is IExpressionStatementOperation { Operation: IInvocationOperation call }
                && Stops(call, state))
            {
                Throws = true;
                return;
            }

            state = _conditions.After(statement, state);
            EnterHandlers(block, state);
        }

        Leave(block, state);
    }

    private void Leave(BasicBlock block, FlowState state)
    {
        if (block.BranchValue is { } value)
        {
            _reached.Add(value);
        }

        if (block.ConditionKind == ControlFlowConditionKind.None)
        {
            Follow(block.FallThroughSuccessor, state);
            return;
        }

        Outcome outcome = _conditions.Of(block.BranchValue!, state);
        if (outcome.MayBe(Outcome.Doubt))
        {
            Doubts.Add(block);
            outcome = _assume(block);
        }

        Outcome jump = block.ConditionKind == ControlFlowConditionKind.WhenTrue ? Outcome.True : Outcome.False;
        if (outcome.MayBe(jump))
        {
            Follow(block.ConditionalSuccessor, state);
        }

        if (outcome.MayBe(Outcomes.Not(jump)))
        {
            Follow(block.FallThroughSuccessor, state);
        }
    }

    private bool Stops(IInvocationOperation call, FlowState state)
    {
        // Another build leaves such a call out, as it does Debug.Assert.
        if (call.TargetMethod.GetAttributes().Any(mark => mark.AttributeClass?.Name == "ConditionalAttribute"))
        {
            return false;
        }

        return _neverReturns(call) || call.Arguments.Any(argument => IsFailedAssertion(argument, state));
    }

    private bool IsFailedAssertion(IArgumentOperation argument, FlowState state)
    {
        AttributeData? mark = argument.Parameter?.GetAttributes()
            .FirstOrDefault(attribute => attribute.AttributeClass?.Name == "DoesNotReturnIfAttribute");
        if (mark?.ConstructorArguments is not [{ Value: bool fatal }])
        {
            return false;
        }

        Outcome outcome = _conditions.Of(argument.Value, state);
        return outcome == Outcomes.Of(fatal) || outcome.MayBe(Outcome.Doubt);
    }

    private void Follow(ControlFlowBranch? branch, FlowState state)
    {
        Throws |= branch?.Semantics is ControlFlowBranchSemantics.Throw or ControlFlowBranchSemantics.Rethrow;
        if (branch?.Destination is { } destination)
        {
            Enter(destination.Ordinal, state);
        }
    }

    // The graph has no edges into catch and finally.
    private void EnterHandlers(BasicBlock block, FlowState state)
    {
        for (ControlFlowRegion? region = block.EnclosingRegion; region is not null; region = region.EnclosingRegion)
        {
            if (region.Kind != ControlFlowRegionKind.Try)
            {
                continue;
            }

            foreach (ControlFlowRegion handler in region.EnclosingRegion!.NestedRegions.Skip(1))
            {
                Enter(handler.FirstBlockOrdinal, state);
            }
        }
    }

    private void Enter(int block, FlowState state)
    {
        if (!_entries.TryGetValue(block, out FlowState? earlier))
        {
            _entries.Add(block, state);
            _pending.Add(block);
            return;
        }

        FlowState joined = earlier;
        foreach (KeyValuePair<object, Outcome> entry in earlier)
        {
            joined = state.TryGetValue(entry.Key, out Outcome other)
                ? joined.SetItem(entry.Key, entry.Value | other)
                : joined.Remove(entry.Key);
        }

        // An immutable dictionary returns itself when nothing changes.
        if (joined != earlier)
        {
            _entries[block] = joined;
            _pending.Add(block);
        }
    }
}
