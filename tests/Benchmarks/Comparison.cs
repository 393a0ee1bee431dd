using System.Text.Json.Nodes;

namespace Kronecker.Benchmarks;

/// <summary>Runs each case in Kronecker and then in each peer, and prints a table with a geometric mean for each group.</summary>
internal static class Comparison
{
    private static readonly IPeer[] Peers = [new Singular(), new Macaulay2(), new Msolve()];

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
            List<(string Peer, double Ratio)> ratios = [];
            foreach (JsonObject fields in group)
            {
                Measurement ours = Worker.Measure(fields.ToJsonString(), settings.Threads);
                Measurement[] theirs = Array.ConvertAll(peers, peer => peer.Measure(new Problem(fields), settings.PeerLimit));
                Measurement? best = ours.Outcome == Outcome.Finished
                    ? theirs.Where(peer => peer.HasTime).MinBy(peer => peer.Seconds)
                    : null;
                ratios.AddRange(best is null ? [] : peers.Select(peer => peer.Name).Zip(theirs).Append(("the best peer", best))
                    .Where(pair => pair.Item2.HasTime)
                    .Select(pair => (pair.Item1, pair.Item2.Seconds / ours.Seconds)));
                string ratio = best is null ? "" : $"{(best.Outcome == Outcome.Stopped ? ">" : "")}{Show(ratios[^1].Ratio)}";
                Console.WriteLine($"| {string.Join(" | ", (object[])[Id(fields), ours, .. theirs, ratio, ours.Remark])} |");
                finished &= ours.Outcome == Outcome.Finished;
            }

            IEnumerable<string> means = ratios.GroupBy(pair => pair.Peer, pair => Math.Log(pair.Ratio))
                .Select(logs => $"{Show(Math.Exp(logs.Average()))} times {logs.Key}");
            Console.WriteLine(ratios.Count == 0 ? "" : $"\n{group.Key}: geometric mean {string.Join(", ", means)}");
        }

        return finished;
    }

    private static string Show(double ratio) => ratio < 10 ? $"{ratio:0.00}" : $"{ratio:0}";

    private static string Id(JsonObject fields) => $"{fields["id"]}";

    private static string GroupOf(JsonObject fields) => string.Join("-", Id(fields).Split('-').Take(2));
}
