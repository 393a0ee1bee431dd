namespace Kronecker.Circuits;

/// <summary>
/// Keeps track of which clusters are ready, as all that read them have been rewritten. It takes by itself the steps
/// that keep a linear polynomial linear.
/// </summary>
internal sealed class Schedule
{
    private readonly Transcript _transcript;
    private readonly Budget _budget;

    // Ready clusters that have not been looked at.
    private readonly Stack<Cluster> _fresh = new();

    /// <summary>Finds the clusters of all that the polynomial now depends on.</summary>
    public Schedule(Netlist netlist, Transcript transcript, bool merges, Budget budget)
    {
        _transcript = transcript;
        _budget = budget;
        bool[] occurs = new bool[netlist.Gates.Count];
        for (int wire = 0; wire < occurs.Length; wire++)
        {
            occurs[wire] = transcript.Occurs(wire);
        }

        Graph = new ClusterGraph(netlist, occurs, merges, budget);
        Graph.Clusters.FindAll(cluster => cluster.PendingReaders == 0).ForEach(_fresh.Push);
    }

    public ClusterGraph Graph { get; }

    /// <summary>The ready clusters that were not free. One that is finished stays until it is removed.</summary>
    public List<Cluster> Ready { get; } = [];

    /// <summary>The clusters that have lost a reader, once for each.</summary>
    public Queue<Cluster> Released { get; } = new();

    public void TakeFreeSteps()
    {
        while (_fresh.Count > 0)
        {
            Cluster cluster = _fresh.Pop();
            _budget.Spend(16);
            if (!cluster.IsDone && !TryFreeStep(cluster))
            {
                Ready.Add(cluster);
            }
        }
    }

    /// <summary>Commits the moves that have rewritten a cluster.</summary>
    public void Finish(Cluster cluster)
    {
        _transcript.Commit();
        cluster.IsDone = true;
        foreach (Cluster source in cluster.Sources)
        {
            source.PendingReaders--;
            Released.Enqueue(source);
            if (source.PendingReaders == 0)
            {
                _fresh.Push(source);
            }
        }
    }

    public void RemoveFinished() => Ready.RemoveAll(cluster => cluster.IsDone);

    /// <summary>The ready clusters and all that are left below them, down to any wide gate.</summary>
    public List<Cluster> Rest()
    {
        Dictionary<Cluster, int> readersInside = [];
        List<Cluster> rest = Ready.FindAll(cluster => cluster.HasTables);
        for (int i = 0; i < rest.Count; i++)
        {
            _budget.Spend(32);
            foreach (Cluster source in rest[i].Sources)
            {
                readersInside.TryGetValue(source, out int earlier);
                readersInside[source] = earlier + 1;
                if (earlier + 1 == source.PendingReaders && source.HasTables)
                {
                    rest.Add(source);
                }
            }
        }

        return rest;
    }

    /// <summary>An adder whose carry cancels is free, and so is a single gate on inputs.</summary>
    private bool TryFreeStep(Cluster cluster)
    {
        Rule[] rules = cluster.Root.Rules;
        bool isOnInputs = cluster.Sources.Count == 0 && cluster.Blocks.Count == 1;
        if (!(cluster.Root.IsAdder || isOnInputs) || !_transcript.Polynomial.IsLinearIn(rules[0].Wire))
        {
            return false;
        }

        _transcript.TryApply(rules[0], long.MaxValue);
        if (cluster.Root.IsAdder && _transcript.Occurs(rules[1].Wire))
        {
            _transcript.Undo();
            return false;
        }

        Finish(cluster);
        return true;
    }
}
