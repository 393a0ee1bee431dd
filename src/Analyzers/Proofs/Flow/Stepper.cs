using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Kronecker.Analyzers.Proofs;

/// <summary>A path at the start of a block.</summary>
internal readonly record struct Arrival(int Block, Path Path);

/// <summary>Judges an assertion on a path, and gives the paths that go on from it.</summary>
internal delegate List<Path> AssertionCheck(SyntaxNode assertion, Condition claim, Path path);

/// <summary>Takes paths through one block of the graph.</summary>
internal sealed class Stepper(Walk walk, AssertionCheck check)
{
    /// <summary>More paths than this are joined, and keep only what they all know.</summary>
    private const int MaxPaths = 64;

    public static List<Path> Limited(List<Path> paths) => paths.Count <= MaxPaths ? paths : [Path.Join(paths)];

    public List<Arrival> Step(BasicBlock block, List<Path> paths)
    {
        paths = Limited(paths);
        foreach (IOperation statement in block.Operations.Where(statement => !walk.Routine.IsInMessage(statement)))
        {
            paths = Limited([.. paths.SelectMany(path => Execute(statement, path))]);
        }

        List<Arrival> arrivals = [];
        foreach (Path path in paths)
        {
            Condition jumps = Jumps(block, path);
            Follow(block.ConditionalSuccessor, path.Where(jumps), arrivals);
            Follow(block.FallThroughSuccessor, path.Where(!jumps), arrivals);
        }

        return arrivals;
    }

    private List<Path> Execute(IOperation statement, Path path)
    {
        Interpreter interpreter = new(walk, path);
        if (Assertion.In(statement) is { } assertion)
        {
            return check(assertion.Syntax, interpreter.ConditionOf(Assertion.ConditionOf(assertion)), path);
        }

        if (statement is IExpressionStatementOperation { Operation: IInvocationOperation call }
            && new KnownMembers(interpreter).Ensured(call) is { } ensured)
        {
            return path.Where(ensured);
        }

        interpreter.Evaluate(statement);
        return [path];
    }

    private Condition Jumps(BasicBlock block, Path path)
    {
        if (block is not { ConditionKind: not ControlFlowConditionKind.None, BranchValue: { } test })
        {
            return new Truth(false);
        }

        Condition holds = walk.Routine.IsInMessage(test)
            ? new Truth(false)
            : new Interpreter(walk, path).ConditionOf(test);
        return block.ConditionKind == ControlFlowConditionKind.WhenTrue ? holds : !holds;
    }

    private void Follow(ControlFlowBranch? branch, List<Path> paths, List<Arrival> arrivals)
    {
        if (branch is not { Semantics: ControlFlowBranchSemantics.Regular, Destination: { } destination })
        {
            return;
        }

        foreach (Path path in paths)
        {
            foreach (ControlFlowRegion region in branch.LeavingRegions)
            {
                path.Forget(region.Locals);
                path.Forget(region.CaptureIds.Cast<object>());
            }

            if (!branch.FinallyRegions.IsEmpty)
            {
                path.Forget(walk.Routine.Variables.WrittenIn(walk.Routine.FinallyBlocksOf(branch), walk.Budget));
                path.IsCertain = false;
            }

            arrivals.Add(new Arrival(destination.Ordinal, path));
        }
    }
}
