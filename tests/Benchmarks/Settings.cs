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

    private static Settings Defaults => new(
        Filter: new Regex(""),
        Problems: Repository.PathOf("tests/Benchmarks/problems.jsonl"),
        PeerLimit: TimeSpan.FromSeconds(30),
        Threads: 1,
        Peers: true);

    /// <summary>The settings; null if a word is not understood. Of two values for one, the first holds.</summary>
    public static Settings? Parse(ReadOnlySpan<string> words)
    {
        if (words.IsEmpty)
        {
            return Defaults;
        }

        int length = words[0] is "--problems" or "--limit" or "--threads" ? 2 : 1;
        if (words.Length < length)
        {
            return null;
        }

        Settings? rest = Parse(words[length..]);
        return rest?.With(words[..length]);
    }

    /// <summary>Applies the pattern, or one option with its value.</summary>
    private Settings? With(ReadOnlySpan<string> option) => option switch
    {
        ["--problems", string path] when File.Exists(path) => this with { Problems = path },
        ["--limit", string text] when int.TryParse(text, out int seconds) =>
            this with { PeerLimit = TimeSpan.FromSeconds(seconds) },
        ["--threads", string text] when int.TryParse(text, out int threads) => this with { Threads = threads },
        ["--no-peers"] => this with { Peers = false },
        [string pattern] when pattern.Length > 0 && pattern[0] != '-' => this with { Filter = new Regex(pattern) },
        _ => null,
    };
}
