using System.Text.RegularExpressions;

namespace Kronecker.Benchmarks;

/// <summary>
/// msolve, with its exact linear algebra. Over Q it trusts its primes, and does not prove the result.
/// </summary>
internal sealed partial class Msolve : IPeer
{
    public string Name => "msolve";

    public string? Script(Problem problem)
    {
        if (problem.Task is not ("basis" or "solve"))
        {
            return null;
        }

        CoefficientRing ring = problem.Ring.Coefficients;
        if (!ring.IsField || ring.Characteristic > int.MaxValue)
        {
            return null;
        }

        return $"{Neutral.Variables(problem.Ring)}\n{ring.Characteristic}\n{Neutral.Text(problem, "generators")}\n";
    }

    public Measurement Measure(Problem problem, TimeSpan limit)
    {
        if (!Repository.IsOnPath("msolve"))
        {
            return new Measurement(Outcome.Absent);
        }

        string input = Path.GetTempFileName();
        string output = Path.GetTempFileName();
        File.WriteAllText(input, Script(problem));

        // The whole basis or the real roots, on one thread, with exact linear algebra, and a log that has the times.
        string result = problem.Task == "basis" ? "2" : "0";
        string[] arguments = ["-g", result, "-t", "1", "-l", "2", "-v", "1", "-f", input, "-o", output];
        ProcessStartInfo start = new("msolve", arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process process = Process.Start(start)!;
        Task<string[]> log = Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        long peak = Measurement.Watch(process, log, limit);
        bool finished = log.IsCompleted;
        process.Kill();
        File.Delete(input);
        File.Delete(output);

        if (!finished)
        {
            return new Measurement(Outcome.Stopped, limit.TotalSeconds, peak);
        }

        MatchCollection times = Time().Matches(string.Concat(log.Result));
        if (times.Count == 0)
        {
            return new Measurement(Outcome.Failed);
        }

        // Modulo p the first time is F4 alone. Over Q that is one prime's, so the last is taken, which includes the
        // printing.
        Match time = problem.Ring.Coefficients.Characteristic.IsZero ? times[^1] : times[0];
        double seconds = double.Parse(time.Groups[1].Value, provider: null);
        return new Measurement(Outcome.Finished, seconds, peak);
    }

    [GeneratedRegex(@"overall(?:\(elapsed\)| time) +([\d.]+)")]
    private static partial Regex Time();
}
