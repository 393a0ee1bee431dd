namespace Kronecker.Circuits;

/// <summary>Some clusters as gates, with the wires that they read in an order that suits a diagram.</summary>
internal sealed class Region
{
    private readonly HashSet<Cluster> _members;
    private readonly ClusterGraph _graph;
    private readonly Netlist _netlist;
    private readonly Budget _budget;

    public Region(
        List<Cluster> clusters, Func<int, bool> isInPolynomial, ClusterGraph graph, Netlist netlist, Budget budget)
    {
        Clusters = clusters;
        _members = [.. clusters];
        _graph = graph;
        _netlist = netlist;
        _budget = budget;
        int[] outputs = [.. clusters.SelectMany(cluster => cluster.Root.Rules, (_, rule) => rule.Wire)];
        List<List<int>> cones = [.. outputs.Where(isInPolynomial).Select(Cone).OrderBy(cone => cone.Count)];
        ILookup<bool, IGrouping<int, int>> uses =
            cones.SelectMany(cone => cone).GroupBy(wire => wire).ToLookup(group => IsInside(group.Key));
        Wires = [.. uses[true].Select(group => group.Key).OrderBy(wire => wire)];
        Boundary = [.. uses[false].OrderByDescending(group => group.Count()).Select(group => group.Key)];
    }

    public List<Cluster> Clusters { get; }

    /// <summary>The wires of the gates that the polynomial depends on, ascending.</summary>
    public List<int> Wires { get; }

    /// <summary>
    /// The wires that those read, first those that most outputs depend on. For an adder that is from the lowest
    /// bits up, and wires that only select among its results come last.
    /// </summary>
    public List<int> Boundary { get; }

    private bool IsInside(int wire) => _graph.ClusterOf(wire) is { } cluster && _members.Contains(cluster);

    /// <summary>The wires that an output depends on, down to the boundary, depth first.</summary>
    private List<int> Cone(int output)
    {
        HashSet<int> seen = [];
        List<int> reached = [];
        Stack<int> pending = new([output]);
        while (pending.Count > 0)
        {
            _budget.Spend(8);
            int wire = pending.Pop();
            if (!seen.Add(wire))
            {
                continue;
            }

            reached.Add(wire);
            if (IsInside(wire))
            {
                Array.ForEach(_netlist.Gates[wire].Inputs, pending.Push);
            }
        }

        return reached;
    }
}
