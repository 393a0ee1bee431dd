namespace Kronecker.Circuits;

/// <summary>Rewrites many clusters in one step, by their <see cref="Diagram"/>.</summary>
internal sealed class DiagramSteps(Netlist netlist, Transcript transcript, Schedule schedule, Budget budget)
{
    /// <summary>Roughly what it costs to carry one more term through the levels of a diagram.</summary>
    private const int StepsPerTerm = 256;

    /// <summary>The terms that an adder's diagram may add on the way, for each wire that it reads.</summary>
    private const long RoomPerLeaf = 16;

    /// <summary>About two compressors.</summary>
    private const int FewClusters = 32;

    private WirePolynomial Polynomial => transcript.Polynomial;

    /// <summary>Takes layer after layer, for as long as each is linear in weighted wires.</summary>
    public void TakeLayers()
    {
        Weighing weighing = new(netlist, schedule.Graph, Polynomial, budget);
        LayerFinder layers = new(schedule.Graph, weighing, RegionOf, budget);

        // A layer is tried each time that something stops reading it. The last time, it is complete.
        schedule.Ready.ForEach(schedule.Released.Enqueue);
        do
        {
            schedule.TakeFreeSteps();
            while (schedule.Released.Count > 0)
            {
                TryLayer(layers, schedule.Released.Dequeue(), withReadersUpTo: 0);
                schedule.TakeFreeSteps();
            }

            schedule.RemoveFinished();
        }
        while (TryWaitingLayers(layers));
    }

    /// <summary>Takes all that is left, if that takes no more than about so many steps.</summary>
    public void TryLeap(long steps)
    {
        if (schedule.Rest() is { Count: > 0 } clusters)
        {
            TryTake(RegionOf(clusters), steps / Diagram.StepsPerChoice, steps / StepsPerTerm, isGood: () => true);
            schedule.RemoveFinished();
        }
    }

    /// <summary>Takes the smallest set of layers that only wait for each other.</summary>
    private bool TryWaitingLayers(LayerFinder layers)
    {
        for (int size = FewClusters; size < 2 * schedule.Graph.Clusters.Count; size *= 2)
        {
            if (schedule.Ready.Exists(cluster => TryLayer(layers, cluster, withReadersUpTo: size)))
            {
                return true;
            }
        }

        return false;
    }

    private bool TryLayer(LayerFinder layers, Cluster start, int withReadersUpTo)
    {
        while (!start.IsDone && !start.HasFailed && layers.Around(start, withReadersUpTo) is { } layer)
        {
            int nonlinear = Polynomial.NonlinearCount;
            int[] multiplied = [];
            bool StaysLinear()
            {
                multiplied = [.. layer.Boundary.Where(wire => transcript.Occurs(wire) && !Polynomial.IsLinearIn(wire))];
                return Polynomial.NonlinearCount <= nonlinear;
            }

            long room = RoomPerLeaf * (RoomPerLeaf + layer.Boundary.Count);
            if (TryTake(layer, Diagram.ChoicesForAdder(layer), room, StaysLinear))
            {
                return true;
            }

            if (!layers.TryDeepen(multiplied))
            {
                layer.Clusters.ForEach(member => member.HasFailed = true);
            }
        }

        return false;
    }

    private Region RegionOf(List<Cluster> clusters) =>
        new(clusters, transcript.Occurs, schedule.Graph, netlist, budget);

    private bool TryTake(Region region, long maxChoices, long room, Func<bool> isGood)
    {
        Diagram? diagram = Diagram.Of(region, netlist, transcript.WireCount, maxChoices, budget);
        if (diagram is null || !transcript.TryCommit(diagram, Polynomial.Count + room, isGood))
        {
            return false;
        }

        region.Clusters.ForEach(schedule.Finish);
        return true;
    }
}
