using System.Globalization;
using Kronecker;

namespace BatchSolver;

/// <summary>The command line.</summary>
internal sealed record Arguments(string Path, SolverOptions Options, bool Help)
{
    public const string Usage = """
        Usage: BatchSolver PROBLEMS.jsonl [options]
        Answers one JSON problem a line. A path of - reads standard input.
          --timeout SECONDS   the time limit for each problem
          --threads N         the most threads for each problem (1)
          --method NAME       groebner (the default), or classical for the paper's own construction
        """;

    public static Arguments Parse(string[] words)
    {
        Arguments parsed = new("", new SolverOptions(), Help: false);
        for (Queue<string> rest = new(words); rest.TryDequeue(out string? word);)
        {
            parsed = word switch
            {
                "-h" or "--help" => parsed with { Help = true },
                "--timeout" => parsed with { Options = parsed.Options with { Timeout = TimeSpan.FromSeconds(Positive(word, rest)) } },
                "--threads" => parsed with { Options = parsed.Options with { MaxThreads = (int)Math.Ceiling(Positive(word, rest)) } },
                "--method" => parsed with { Options = parsed.Options with { Method = Method(rest) } },
                ['-', _, ..] => throw new FormatException($"Unknown option '{word}'."),
                _ when parsed.Path is "" => parsed with { Path = word },
                _ => throw new FormatException($"Give one file of problems; '{word}' is a second."),
            };
        }

        return parsed is { Path: "", Help: false } ? throw new FormatException("Give a file of problems.") : parsed;
    }

    private static SolverMethod Method(Queue<string> rest) => (rest.TryDequeue(out string? name) ? name : null) switch
    {
        "groebner" => SolverMethod.Groebner,
        "classical" => SolverMethod.Classical,
        _ => throw new FormatException("--method needs groebner or classical."),
    };

    private static double Positive(string option, Queue<string> rest) =>
        rest.TryDequeue(out string? text) && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && value is > 0 and < 1e9
            ? value
            : throw new FormatException($"{option} needs a positive number.");
}
