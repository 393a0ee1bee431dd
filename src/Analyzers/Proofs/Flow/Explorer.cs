using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Kronecker.Analyzers.Proofs;

/// <summary>
/// Follows every path through a function. An assertion is proved if each path on which it is false is impossible. One
/// that is not proved is not relied on.
/// </summary>
internal sealed class Explorer
{
    // The rounds that are followed one by one: of one loop, and of all.
    private const int MaxRounds = 64;
    private const int MaxUnrolled = 1024;

    private readonly Walk _walk;
    private readonly Refuter _refuter;
    private readonly Dictionary<int, Loop> _loops;
    private readonly Stepper _stepper;
    private readonly List<(SyntaxNode Assertion, string Reason)> _doubts = [];
    private readonly Dictionary<SyntaxNode, string> _lostInvariants = [];
    private int _unrolled;

    private Explorer(Walk walk, Refuter refuter, Dictionary<int, Loop> loops)
    {
        _walk = walk;
        _refuter = refuter;
        _loops = loops;
        _stepper = new Stepper(walk, Check);
    }

    /// <summary>The assertions that are not proved, each with the reason.</summary>
    public static Dictionary<SyntaxNode, string> Doubts(Walk walk, Refuter refuter, Dictionary<int, Loop> loops)
    {
        Explorer explorer = new(walk, refuter, loops);
        explorer.Run(0, walk.Routine.Blocks.Length - 1, [walk.NewPath()]);
        return explorer._doubts.ToDictionary(
            doubt => doubt.Assertion,
            doubt => explorer._lostInvariants.TryGetValue(doubt.Assertion, out string? lost) ? lost : doubt.Reason);
    }

    private static List<Path> At(int block, List<Arrival> arrivals)
    {
        List<Path> paths = [.. arrivals.Where(arrival => arrival.Block == block).Select(arrival => arrival.Path)];
        arrivals.RemoveAll(arrival => arrival.Block == block);
        return paths;
    }

    /// <summary>Takes paths from the first block until they go back to it, or out of the range.</summary>
    private List<Arrival> Run(int first, int last, List<Path> paths)
    {
        Levels.Enter(_walk.Budget);
        ImmutableArray<BasicBlock> blocks = _walk.Routine.Blocks;
        List<Arrival> waiting = _stepper.Step(blocks[first], paths);
        for (int ordinal = first + 1; ordinal <= last; ordinal++)
        {
            _walk.Budget.Spend(1 + waiting.Count);
            List<Path> here = At(ordinal, waiting);
            if (_walk.Routine.StartsHandler(ordinal))
            {
                here = [_walk.NewPath()];
            }

            if (_loops.TryGetValue(ordinal, out Loop? loop))
            {
                waiting.AddRange(Stepper.Limited(here).SelectMany(path => Unroll(loop, path) ?? Induct(loop, path)));
                ordinal = loop.Last;
            }
            else
            {
                waiting.AddRange(_stepper.Step(blocks[ordinal], here));
            }
        }

        return waiting;
    }

    private List<Path> Check(SyntaxNode assertion, Condition claim, Path path)
    {
        if (_doubts.Exists(doubt => doubt.Assertion == assertion))
        {
            return [path];
        }

        if (_refuter.DoubtAbout(path, path.Where(!claim)) is { } reason)
        {
            _doubts.Add((assertion, reason));
            return [path];
        }

        return path.Where(claim);
    }

    /// <summary>Follows a loop without an invariant round by round; null unless constants bring it to an end.</summary>
    private List<Arrival>? Unroll(Loop loop, Path entry)
    {
        int doubtsBefore = _doubts.Count;
        List<Path> paths = [entry.Copy()];
        for (int round = 0; round <= MaxRounds && _unrolled < MaxUnrolled && loop.Invariants.Count == 0; round++)
        {
            _unrolled++;
            List<Arrival> leaving = Run(loop.Head, loop.Last, paths);
            paths = At(loop.Head, leaving);
            if (paths.Count == 0)
            {
                return leaving;
            }

            bool hasBranched = leaving.Count > 0 || paths.Count > 1 || paths[0].Facts.Count > entry.Facts.Count;
            if (hasBranched)
            {
                break;
            }
        }

        Retract(doubtsBefore);
        return null;
    }

    /// <summary>
    /// Runs one round from any state that meets the invariants. Those that it does not keep are dropped, and it starts
    /// again, so that none is relied on unless all are proved.
    /// </summary>
    private List<Arrival> Induct(Loop loop, Path entry)
    {
        int doubtsBefore = _doubts.Count;
        List<Invariant> invariants = Surviving(loop.Invariants, [entry], "on entry to the loop");
        while (true)
        {
            List<Path> paths = [entry.Copy()];
            paths[0].Forget(loop.Written);
            foreach (Invariant invariant in invariants)
            {
                paths = Stepper.Limited([.. paths.SelectMany(path => invariant.Where(_walk, path, holds: true))]);
            }

            List<Arrival> leaving = Run(loop.Head, loop.Last, paths);
            List<Invariant> kept = Surviving(invariants, At(loop.Head, leaving), "after a round of the loop");
            if (kept.Count == invariants.Count)
            {
                return leaving;
            }

            invariants = kept;
            Retract(doubtsBefore);
        }
    }

    private List<Invariant> Surviving(List<Invariant> invariants, List<Path> paths, string when)
    {
        List<Invariant> surviving = [];
        foreach (Invariant invariant in invariants)
        {
            string? reason = paths
                .Select(path => _refuter.DoubtAbout(path, invariant.Where(_walk, path, holds: false)))
                .FirstOrDefault(doubt => doubt is not null);
            if (reason is null)
            {
                surviving.Add(invariant);
            }
            else if (!_lostInvariants.ContainsKey(invariant.Assertion))
            {
                _lostInvariants.Add(invariant.Assertion, $"{when}, {reason}");
            }
        }

        return surviving;
    }

    private void Retract(int doubtsBefore) => _doubts.RemoveRange(doubtsBefore, _doubts.Count - doubtsBefore);
}
