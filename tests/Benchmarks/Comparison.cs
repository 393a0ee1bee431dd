using System.Text.Json.Nodes;

namespace Kronecker.Benchmarks;

/// <summary>Runs each case in Kronecker and then in each peer, and prints a table with a geometric mean for each group.</summary>
internal static class Comparison
{
    private static readonly IPeer[] Peers = [new Singular(), new Macaulay2()];

    /// <summary>Returns whether Kronecker finished every case.</summary>
    public static bool Run(Settings settings)
    {
        bool finished = true;
        IEnumerable<JsonObject> cases = File.ReadLines(settings.Problems).Where(line => line.Length > 0).Select(Problem.ReadFields)
            .Concat(MadeCases.Matching(settings.Filter));
        foreach (IGrouping<string, JsonObject> group in cases.Where(fields => settings.Filter.IsMatch(Id(fields))).GroupBy(GroupOf))
        {
            IPeer[] peers = settings.Peers ? Array.FindAll(Peers, peer => peer.Script(new Problem(group.First())) is not null) : [];
            string[] columns = ["case", "Kronecker", .. peers.Select(peer => peer.Name), "ratio", "result"];
            Console.WriteLine($"\n| {string.Join(" | ", columns)} |\n|{string.Concat(columns.Select(_ => "---|"))}");
            List<double> ratios = [];
            foreach (JsonObject fields in group)
            {
                Measurement ours = Worker.Measure(fields.ToJsonString(), settings.Threads);
                Measurement[] theirs = Array.ConvertAll(peers, peer => peer.Measure(new Problem(fields), settings.PeerLimit));
                Measurement? best = ours.Outcome == Outcome.Finished ? theirs.Where(peer => peer.HasTime).MinBy(peer => peer.Seconds) : null;
                ratios.AddRange(best is null ? [] : [best.Seconds / ours.Seconds]);
                string ratio = best is null ? "" : $"{(best.Outcome == Outcome.Stopped ? ">" : "")}{ratios[^1]:0.0#}";
                Console.WriteLine($"| {string.Join(" | ", (object[])[Id(fields), ours, .. theirs, ratio, ours.Remark])} |");
                finished &= ours.Outcome == Outcome.Finished;
            }

            if (ratios.Count > 0)
            {
                Console.WriteLine($"\n{group.Key}: geometric mean {Math.Exp(ratios.Average(Math.Log)):0.0#} times the best peer, least {ratios.Min():0.0#}");
            }
        }

        return finished;
    }

    private static string Id(JsonObject fields) => $"{fields["id"]}";

    private static string GroupOf(JsonObject fields) => string.Join("-", Id(fields).Split('-').Take(2));
}
