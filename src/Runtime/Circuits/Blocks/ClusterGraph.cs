namespace Kronecker.Circuits;

/// <summary>The gates that a target depends on, as clusters that know which they read.</summary>
internal sealed class ClusterGraph
{
    /// <summary>A cluster is rewritten in a fixed order, which should not decide too much.</summary>
    private const int MaxBlocksInCluster = 24;

    private readonly Block?[] _blocks;
    private readonly Cluster?[] _clusters;
    private readonly bool _merges;

    // By wire: the last cluster seen to read it, and whether anything else does too.
    private readonly Cluster?[] _readers;
    private readonly bool[] _isShared;

    /// <summary>Finds the clusters. Unless blocks are to be merged, each has just one.</summary>
    public ClusterGraph(Netlist netlist, bool[] isInTarget, bool merges, Budget budget)
    {
        _merges = merges;
        _blocks = BlockFinder.Cover(netlist, isInTarget, budget);
        _clusters = new Cluster?[_blocks.Length];
        _readers = new Cluster?[_blocks.Length];
        _isShared = [.. isInTarget];
        for (int wire = _blocks.Length - 1; wire >= 0; wire--)
        {
            // All that read a block come after its first output.
            if (_blocks[wire] is { } block && wire == Math.Min(block.Rules[0].Wire, block.Rules[^1].Wire))
            {
                budget.Spend(16);
                Place(block, wire);
            }
        }

        foreach (Cluster cluster in Clusters)
        {
            budget.Spend(16L * cluster.Blocks.Count);
            Connect(cluster);
        }
    }

    /// <summary>The clusters, each before those that it reads.</summary>
    public List<Cluster> Clusters { get; } = [];

    /// <summary>The cluster that holds a wire's gate; null for an input.</summary>
    public Cluster? ClusterOf(int wire) => _blocks[wire] is { } block ? _clusters[block.Rules[0].Wire] : null;

    private void Place(Block block, int output)
    {
        bool standsAlone = !_merges || block.IsAdder || _isShared[output];
        Cluster? cluster = standsAlone ? null : _readers[output];
        if (cluster is { Root.IsAdder: false, Blocks.Count: < MaxBlocksInCluster })
        {
            cluster.Blocks.Add(block);
        }
        else
        {
            cluster = new Cluster(block);
            Clusters.Add(cluster);
        }

        _clusters[block.Rules[0].Wire] = cluster;
        foreach (int leaf in block.Leaves)
        {
            _isShared[leaf] |= _readers[leaf] is { } other && other != cluster;
            _readers[leaf] = cluster;
        }
    }

    private void Connect(Cluster cluster)
    {
        foreach (Block block in cluster.Blocks)
        {
            foreach (int leaf in block.Leaves)
            {
                Cluster? source = ClusterOf(leaf);
                if (source == cluster || cluster.Leaves.Contains(leaf))
                {
                    continue;
                }

                cluster.Leaves.Add(leaf);
                if (source is not null && !cluster.Sources.Contains(source))
                {
                    cluster.Sources.Add(source);
                    source.Readers.Add(cluster);
                    source.PendingReaders++;
                }
            }
        }
    }
}
