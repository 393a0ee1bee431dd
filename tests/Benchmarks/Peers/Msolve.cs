using System.Text.RegularExpressions;

namespace Kronecker.Benchmarks;

/// <summary>msolve, with its exact linear algebra. Over Q it trusts its primes, and does not prove the result.</summary>
internal sealed partial class Msolve : IPeer
{
    public string Name => "msolve";

    public string? Script(Problem problem) =>
        problem.Task == "basis" && problem.Ring.Coefficients is { IsField: true } field && field.Characteristic <= int.MaxValue
            ? $"{Neutral.Variables(problem.Ring)}\n{field.Characteristic}\n{Neutral.Text(problem, "generators")}\n"
            : null;

    public Measurement Measure(Problem problem, TimeSpan limit)
    {
        if (!Repository.IsOnPath("msolve"))
        {
            return new Measurement(Outcome.Absent);
        }

        string input = Path.GetTempFileName(), output = Path.GetTempFileName();
        File.WriteAllText(input, Script(problem));
        using Process process = Process.Start(
            new ProcessStartInfo("msolve",
                ["-g", "2", "-t", "1", "-l", "2", "-v", "1", "-f", input, "-o", output])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true
            })!;
        Task<string[]> log = Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        long peak = Measurement.Watch(process, log, limit);
        bool finished = log.IsCompleted;
        process.Kill();
        File.Delete(input);
        File.Delete(output);

        // Modulo p the first time is F4 alone. Over Q that is one prime's, so the last is taken, which includes the printing.
        MatchCollection? times = finished ? Time().Matches(string.Concat(log.Result)) : null;
        return times is null ? new Measurement(Outcome.Stopped, limit.TotalSeconds, peak)
            : times.Count == 0 ? new Measurement(Outcome.Failed)
            : new Measurement(
                Outcome.Finished,
                double.Parse(times[problem.Ring.Coefficients.Characteristic.IsZero ? ^1 : 0].Groups[1].Value, null),
                peak);
    }

    [GeneratedRegex(@"overall(?:\(elapsed\)| time) +([\d.]+)")]
    private static partial Regex Time();
}
