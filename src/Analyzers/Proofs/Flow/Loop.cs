using Kronecker.Limits;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Kronecker.Analyzers.Proofs;

/// <summary>A run of blocks that is entered only at its first, and holds every jump back to that.</summary>
internal sealed record Loop(int Head, int Last)
{
    /// <summary>The variables that a round may change.</summary>
    public ISymbol[] Written { get; private init; } = [];

    public List<Invariant> Invariants { get; } = [];

    /// <summary>The loops by their heads; null if a goto leads into the middle of one.</summary>
    public static Dictionary<int, Loop>? FindAll(Routine routine, Budget budget)
    {
        (int From, int To)[] jumps = [.. routine.Blocks
            .SelectMany(Routine.BranchesOf)
            .Where(branch => branch.Destination is not null)
            .Select(branch => (branch.Source.Ordinal, branch.Destination!.Ordinal))];
        (int From, int To)[] back = [.. jumps.Where(jump => jump.To <= jump.From).OrderBy(jump => jump.To)];
        Dictionary<int, Loop> loops = [];
        foreach (int head in back.Select(jump => jump.To).Distinct())
        {
            // An inner loop may leave straight for the outer head, from before its own last block.
            budget.Spend(jumps.Length);
            int last = head;
            foreach ((int from, int to) in back)
            {
                last = to >= head && to <= last ? Math.Max(last, from) : last;
            }

            if (jumps.Any(jump => jump.From < head && jump.To > head && jump.To <= last))
            {
                return null;
            }

            loops.Add(head, new Loop(head, last) { Written = WrittenBetween(routine, head, last, budget) });
        }

        AddInvariants(routine, loops.Values, budget);
        return loops;
    }

    private static ISymbol[] WrittenBetween(Routine routine, int first, int last, Budget budget)
    {
        BasicBlock[] own = [.. routine.Blocks.Take(last + 1).Skip(first)];
        IEnumerable<BasicBlock> finallies = own.SelectMany(Routine.BranchesOf).SelectMany(routine.FinallyBlocksOf);
        return [.. routine.Variables.WrittenIn(own.Union(finallies), budget)];
    }

    private static void AddInvariants(Routine routine, IReadOnlyCollection<Loop> loops, Budget budget)
    {
        ILookup<SyntaxNode, Invariant> stated = Invariant.FindAll(routine, budget).ToLookup(claim => claim.Assertion);
        foreach (BasicBlock block in routine.Blocks)
        {
            foreach (IInvocationOperation call in block.Operations.Select(Assertion.In).OfType<IInvocationOperation>())
            {
                Loop? innermost = loops.LastOrDefault(loop => loop.Head <= block.Ordinal && block.Ordinal <= loop.Last);
                innermost?.Invariants.AddRange(stated[call.Syntax]);
            }
        }
    }
}
