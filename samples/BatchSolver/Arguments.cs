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

    private const double TooLarge = 1e9;

    public static Arguments Parse(string[] words)
    {
        string path = "";
        SolverOptions options = new();
        bool help = false;
        Queue<string> rest = new(words);
        while (rest.TryDequeue(out string? word))
        {
            switch (word)
            {
                case "-h" or "--help":
                    help = true;
                    break;
                case "--timeout":
                    double seconds = ReadPositive(word, rest);
                    options = options with { Timeout = TimeSpan.FromSeconds(seconds) };
                    break;
                case "--threads":
                    double threads = ReadPositive(word, rest);
                    options = options with { MaxThreads = (int)Math.Ceiling(threads) };
                    break;
                case "--method":
                    options = options with { Method = ReadMethod(rest) };
                    break;
                case ['-', _, ..]:
                    throw new FormatException($"Unknown option '{word}'.");
                default:
                    if (path is not "")
                    {
                        throw new FormatException($"Give one file of problems; '{word}' is a second.");
                    }

                    path = word;
                    break;
            }
        }

        if (path is "" && !help)
        {
            throw new FormatException("Give a file of problems.");
        }

        return new Arguments(path, options, help);
    }

    private static string? Next(Queue<string> rest) => rest.TryDequeue(out string? word) ? word : null;

    private static SolverMethod ReadMethod(Queue<string> rest) => Next(rest) switch
    {
        "groebner" => SolverMethod.Groebner,
        "classical" => SolverMethod.Classical,
        _ => throw new FormatException("--method needs groebner or classical."),
    };

    private static double ReadPositive(string option, Queue<string> rest)
    {
        bool isNumber = double.TryParse(Next(rest), NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        if (isNumber && value is > 0 and < TooLarge)
        {
            return value;
        }

        throw new FormatException($"{option} needs a positive number.");
    }
}
