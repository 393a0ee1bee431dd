using System.Text.RegularExpressions;

namespace Kronecker.Benchmarks;

/// <summary>The command line.</summary>
internal sealed record Settings(Regex Filter, string Problems, TimeSpan PeerLimit, int Threads, bool Peers)
{
    public const string Usage = """
        Usage: dotnet run -c Release --project tests/Benchmarks -- [PATTERN] [options]
          PATTERN           a regular expression for the cases to run (all)
          --problems FILE   cases in BatchSolver's format (problems.jsonl)
          --limit SECONDS   when a peer is stopped (30)
          --threads N       Kronecker's threads (1)
          --no-peers        run Kronecker alone
        """;

    public static Settings? Parse(ReadOnlySpan<string> words) => words switch
    {
        [] => new Settings(new Regex(""), Repository.PathOf("tests/Benchmarks/problems.jsonl"), TimeSpan.FromSeconds(30), 1, Peers: true),
        ["--problems", string path, .. var rest] when File.Exists(path) && Parse(rest) is { } settings => settings with { Problems = path },
        ["--limit", string text, .. var rest] when int.TryParse(text, out int seconds) && Parse(rest) is { } settings =>
            settings with { PeerLimit = TimeSpan.FromSeconds(seconds) },
        ["--threads", string text, .. var rest] when int.TryParse(text, out int threads) && Parse(rest) is { } settings =>
            settings with { Threads = threads },
        ["--no-peers", .. var rest] when Parse(rest) is { } settings => settings with { Peers = false },
        [[not '-', ..] pattern, .. var rest] when Parse(rest) is { } settings => settings with { Filter = new Regex(pattern) },
        _ => null,
    };
}
