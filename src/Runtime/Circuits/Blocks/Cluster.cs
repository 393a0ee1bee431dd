namespace Kronecker.Circuits;

/// <summary>
/// A block with those that feed it and nothing else. They are rewritten together, as the polynomial is often larger
/// halfway through them than at either end.
/// </summary>
internal sealed class Cluster(Block root)
{
    public Block Root => root;

    /// <summary>The blocks, each before those that feed it.</summary>
    public List<Block> Blocks { get; } = [root];

    /// <summary>The clusters that it reads, each once.</summary>
    public List<Cluster> Sources { get; } = [];

    /// <summary>The wires that it reads, each once.</summary>
    public List<int> Leaves { get; } = [];

    /// <summary>The clusters that read it, each once.</summary>
    public List<Cluster> Readers { get; } = [];

    /// <summary>How many of those are still to be rewritten. At 0 this one is ready.</summary>
    public int PendingReaders { get; set; }

    public bool IsDone { get; set; }

    /// <summary>Whether the diagram of its layer was tried, and was not linear.</summary>
    public bool HasFailed { get; set; }

    /// <summary>Whether none of its gates is wide.</summary>
    public bool HasTables => Blocks.TrueForAll(block => block.Leaves.Length <= TruthTable.MaxInputs);

    /// <summary>Doubles each time that rewriting it made the polynomial too large.</summary>
    public double Penalty { get; set; } = 1;

    /// <summary>
    /// The orders in which its rules are worth trying: breadth first, and depth first if that differs.
    /// </summary>
    public Rule[][] Sequences => field ??= FindSequences();

    private Rule[][] FindSequences()
    {
        if (Blocks.Count == 1)
        {
            return [root.Rules];
        }

        Rule[] broad = Sequence(isDepthFirst: false);
        Rule[] deep = Sequence(isDepthFirst: true);
        return broad.SequenceEqual(deep) ? [broad] : [broad, deep];
    }

    private Rule[] Sequence(bool isDepthFirst)
    {
        List<Rule> rules = [];
        List<Block> waiting = [.. Blocks.Skip(1)];
        List<Block> ready = [root];
        while (ready.Count > 0)
        {
            int next = isDepthFirst ? ready.Count - 1 : 0;
            Block block = ready[next];
            ready.RemoveAt(next);
            rules.AddRange(block.Rules);
            foreach (int leaf in block.Leaves)
            {
                int source = waiting.FindIndex(other => other.Rules[0].Wire == leaf);
                if (source >= 0 && !waiting.Concat(ready).Any(other => other.Leaves.Contains(leaf)))
                {
                    ready.Add(waiting[source]);
                    waiting.RemoveAt(source);
                }
            }
        }

        return [.. rules];
    }
}
