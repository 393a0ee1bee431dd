using System.Text.Json.Nodes;

namespace Kronecker.Benchmarks;

/// <summary>
/// Runs each case in Kronecker and then in each peer, and prints a table with a geometric mean for each group.
/// </summary>
internal static class Comparison
{
    private static readonly IPeer[] Peers = [new Singular(), new Macaulay2(), new Msolve()];

    /// <summary>Returns whether Kronecker finished every case.</summary>
    public static bool Run(Settings settings)
    {
        IEnumerable<JsonObject> stored = File.ReadLines(settings.Problems)
            .Where(line => line.Length > 0)
            .Select(Problem.ReadFields);
        IEnumerable<JsonObject> cases = stored
            .Concat(MadeCases.Matching(settings.Filter))
            .Where(fields => settings.Filter.IsMatch(Id(fields)));

        bool finished = true;
        foreach (IGrouping<string, JsonObject> group in cases.GroupBy(GroupOf))
        {
            finished &= RunGroup(group, settings);
        }

        return finished;
    }

    private static bool RunGroup(IGrouping<string, JsonObject> group, Settings settings)
    {
        Problem first = new(group.First());
        IPeer[] peers = settings.Peers ? Array.FindAll(Peers, peer => peer.Script(first) is not null) : [];
        Table.Header(["case", "Kronecker", .. peers.Select(peer => peer.Name), "ratio", "result"]);

        bool finished = true;
        List<Ratio> ratios = [];
        foreach (JsonObject fields in group)
        {
            Measurement ours = Worker.Measure(fields.ToJsonString(), settings.Threads);
            Measurement[] theirs = [.. peers.Select(peer => peer.Measure(new Problem(fields), settings.PeerLimit))];
            string ratio = Compare(ours, theirs, peers, ratios);
            Table.Row([Id(fields), ours.ToString(), .. theirs.Select(run => run.ToString()), ratio, ours.Remark]);
            finished &= ours.Outcome == Outcome.Finished;
        }

        PrintMeans(group.Key, ratios);
        return finished;
    }

    /// <summary>Adds the ratios of one case to the list, and returns the cell for that of the best peer.</summary>
    private static string Compare(Measurement ours, Measurement[] theirs, IPeer[] peers, List<Ratio> ratios)
    {
        Measurement? best = theirs.Where(run => run.HasTime).MinBy(run => run.Seconds);
        if (ours.Outcome != Outcome.Finished || best is null)
        {
            return "";
        }

        for (int i = 0; i < peers.Length; i++)
        {
            if (theirs[i].HasTime)
            {
                ratios.Add(new Ratio(peers[i].Name, theirs[i].Seconds / ours.Seconds));
            }
        }

        double toBest = best.Seconds / ours.Seconds;
        ratios.Add(new Ratio("the best peer", toBest));
        return best.Outcome == Outcome.Stopped ? ">" + Show(toBest) : Show(toBest);
    }

    private static void PrintMeans(string group, List<Ratio> ratios)
    {
        Console.WriteLine();
        if (ratios.Count == 0)
        {
            return;
        }

        List<string> means = [];
        foreach (IGrouping<string, Ratio> ofPeer in ratios.GroupBy(ratio => ratio.Peer))
        {
            double meanLogarithm = ofPeer.Average(ratio => Math.Log(ratio.Value));
            means.Add($"{Show(Math.Exp(meanLogarithm))} times {ofPeer.Key}");
        }

        Console.WriteLine($"{group}: geometric mean {string.Join(", ", means)}");
    }

    private static string Show(double ratio) => ratio < 10 ? $"{ratio:0.00}" : $"{ratio:0}";

    private static string Id(JsonObject fields) => $"{fields["id"]}";

    /// <summary>The first two words of a case's id.</summary>
    private static string GroupOf(JsonObject fields) => string.Join("-", Id(fields).Split('-').Take(2));

    /// <summary>A peer's time over ours, on one case.</summary>
    private readonly record struct Ratio(string Peer, double Value);
}
