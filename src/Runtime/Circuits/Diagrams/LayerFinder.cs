namespace Kronecker.Circuits;

/// <summary>
/// Finds the logic between one set of weighted wires and the next: the clusters that a wire without a weight connects,
/// or that read the same wire with one. In a multiplier that is a compressor, or the whole final adder.
/// </summary>
internal sealed class LayerFinder(
    ClusterGraph graph, Weighing weighing, Func<List<Cluster>, Region> regionOf, Budget budget)
{
    /// <summary>Optimising may fuse the end bits with their inputs, so a few leaves may lack a weight.</summary>
    private const int FewStrays = 4;
    private const int LeavesPerStray = 4;

    /// <summary>A search that meets more inputs without a weight has run into the partial products.</summary>
    private const int MaxStrays = 16;

    // Clusters that are known to lie among those, or with a wide gate.
    private readonly HashSet<Cluster> _tangled = [];

    /// <summary>
    /// The layer of a cluster; null if it does not end at weighted wires, or something else still reads it. Layers can
    /// wait for each other, so those that read it are taken in too, while all stay within a number of clusters.
    /// </summary>
    public Region? Around(Cluster start, int withReadersUpTo)
    {
        while (ClustersAround(start, withReadersUpTo) is { } clusters)
        {
            Region region = regionOf(clusters);
            if (weighing.Confirm(region))
            {
                return region;
            }
        }

        return null;
    }

    /// <summary>
    /// Takes the boundary wires that a layer has left in products. Two outputs of one adder among them are related in
    /// a way that only a rare carry shows, so their adder belongs in the layer. Returns whether there were any.
    /// </summary>
    public bool TryDeepen(int[] multiplied)
    {
        int[] related = [.. multiplied
            .Where(weighing.HasWeight)
            .GroupBy(graph.ClusterOf)
            .Where(outputs => outputs.Key is not null && outputs.Count() > 1)
            .SelectMany(outputs => outputs)];
        Array.ForEach(related, weighing.Retract);
        return related.Length > 0;
    }

    private List<Cluster>? ClustersAround(Cluster start, int withReadersUpTo)
    {
        List<Cluster> layer = [start];
        HashSet<Cluster> members = [start];
        HashSet<int> strays = [];
        bool takesReaders = withReadersUpTo > 0;
        for (int i = 0; i < layer.Count; i++)
        {
            Cluster cluster = layer[i];
            budget.Spend(16 + cluster.Leaves.Count + cluster.Readers.Count);
            if (_tangled.Contains(cluster) || !cluster.HasTables || strays.Count > MaxStrays)
            {
                _tangled.UnionWith(layer);
                return null;
            }

            if (takesReaders && i == withReadersUpTo)
            {
                return null;
            }

            strays.UnionWith(cluster.Leaves.Where(leaf => graph.ClusterOf(leaf) is null && !weighing.HasWeight(leaf)));
            layer.AddRange(Neighbours(cluster, takesReaders).Where(other => !other.IsDone && members.Add(other)));
        }

        bool IsOutOfTheWay(Cluster reader) => reader.IsDone || members.Contains(reader);
        bool isReady = layer.TrueForAll(cluster => cluster.Readers.TrueForAll(IsOutOfTheWay));
        return isReady && EndsAtWeights(layer, members) ? layer : null;
    }

    private IEnumerable<Cluster> Neighbours(Cluster cluster, bool takesReaders)
    {
        IEnumerable<Cluster> below = cluster.Sources.Where(source => AreEntwined(cluster, source));
        IEnumerable<Cluster> above =
            cluster.Readers.Where(reader => takesReaders || (!reader.IsDone && AreEntwined(reader, cluster)));
        IEnumerable<Cluster> beside = cluster.Leaves
            .Where(weighing.HasWeight)
            .SelectMany(weighing.ReadersOf, (_, gate) => graph.ClusterOf(gate)!);
        return below.Concat(above).Concat(beside);
    }

    private bool AreEntwined(Cluster reader, Cluster source) =>
        Array.Exists(source.Root.Rules, rule => reader.Leaves.Contains(rule.Wire) && !weighing.HasWeight(rule.Wire));

    private bool EndsAtWeights(List<Cluster> layer, HashSet<Cluster> members)
    {
        bool IsOutside(int wire) => graph.ClusterOf(wire) is not { } source || !members.Contains(source);
        int[] leaves = [.. layer.SelectMany(cluster => cluster.Leaves).Where(IsOutside).Distinct()];
        int strays = leaves.Count(leaf => !weighing.HasWeight(leaf));
        return strays <= Math.Max(FewStrays, leaves.Length / LeavesPerStray);
    }
}
