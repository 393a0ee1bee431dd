using System.CommandLine.Parsing;
using System.Globalization;

namespace Kronecker.Tool;

/// <summary>The options that every command takes.</summary>
internal sealed class CommonOptions
{
    /// <summary>A timer runs for at most 49 days.</summary>
    private const double MaxSeconds = 4_000_000;

    public Option<bool> Json { get; } = new("--json")
    {
        Description = "Print the answer, or the error, as one JSON object",
        Arity = ArgumentArity.Zero,
        Recursive = true,
    };

    public Option<TimeSpan?> Timeout { get; } = new("--timeout")
    {
        Description = "Stop after so many seconds",
        HelpName = "SECONDS",
        CustomParser = ReadTimeout,
        Recursive = true,
    };

    public Option<int?> Threads { get; } = new("--threads")
    {
        Description = "Use up to so many threads (1); the answer is the same",
        HelpName = "N",
        CustomParser = ReadThreads,
        Recursive = true,
    };

    private static TimeSpan? ReadTimeout(ArgumentResult result)
    {
        string text = result.Tokens[0].Value;
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds);
        if (isNumber && seconds > 0)
        {
            return TimeSpan.FromSeconds(Math.Clamp(seconds, 0.001, MaxSeconds));
        }

        result.AddError($"--timeout needs a positive number of seconds, not '{text}'.");
        return null;
    }

    private static int? ReadThreads(ArgumentResult result)
    {
        string text = result.Tokens[0].Value;
        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int threads) && threads > 0)
        {
            return threads;
        }

        result.AddError($"--threads needs a positive whole number, not '{text}'.");
        return null;
    }
}
