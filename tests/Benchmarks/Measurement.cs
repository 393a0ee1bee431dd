namespace Kronecker.Benchmarks;

internal enum Outcome
{
    Finished,
    Stopped,
    Failed,
    Absent,
}

/// <summary>One program's run on one case. The time is the solving alone, as the program's own clock saw it.</summary>
internal sealed record Measurement(Outcome Outcome, double Seconds = 0, long PeakBytes = 0, string Remark = "")
{
    /// <summary>What a program prints before its seconds and its remark.</summary>
    public const string Marker = "SECONDS ";

    private const int PollMilliseconds = 100;

    /// <summary>Start-up and reading the input are not timed, so they get a little longer than the limit.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    public bool HasTime => Outcome is Outcome.Finished or Outcome.Stopped;

    /// <summary>Feeds a program its script, and reads its peak memory while it waits for more.</summary>
    public static Measurement Take(string program, string[] arguments, string script, TimeSpan limit)
    {
        if (!File.Exists(program) && !Repository.IsOnPath(program))
        {
            return new Measurement(Outcome.Absent);
        }

        ProcessStartInfo start = new(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process process = Process.Start(start)!;
        process.BeginErrorReadLine();
        _ = process.StandardInput.WriteLineAsync(script);
        Task<string?> report = Task.Run(() => ReadReport(process.StandardOutput));

        long peak = Watch(process, report, limit);
        Measurement measurement = report.IsCompleted
            ? FromReport(report.Result, Math.Max(peak, PeakOf(process)))
            : new Measurement(Outcome.Stopped, limit.TotalSeconds, peak);
        process.Kill(entireProcessTree: true);
        return measurement;
    }

    /// <summary>Waits for the work or the limit, and returns the peak memory seen.</summary>
    public static long Watch(Process process, Task work, TimeSpan limit)
    {
        long peak = 0;
        var clock = Stopwatch.StartNew();
        while (clock.Elapsed < limit + Grace && !work.IsCompleted)
        {
            work.Wait(PollMilliseconds);
            peak = Math.Max(peak, PeakOf(process));
        }

        return peak;
    }

    public static string Show(double seconds) => seconds switch
    {
        < 1e-3 => $"{seconds * 1e6:F0} µs",
        < 0.9995 => $"{seconds * 1e3:G3} ms",
        _ => $"{seconds:G3} s",
    };

    public override string ToString() => Outcome switch
    {
        Outcome.Finished => $"{Show(Seconds)}, {PeakBytes >> 20} MB",
        Outcome.Stopped => $">{Seconds} s, {PeakBytes >> 20} MB",
        Outcome.Failed => "failed",
        _ => "absent",
    };

    /// <summary>Reads what follows the marker: the seconds, and perhaps a space and a remark.</summary>
    private static Measurement FromReport(string? report, long peakBytes)
    {
        string[]? parts = report?.Split(' ', 2);
        if (parts is null || !double.TryParse(parts[0], out double seconds))
        {
            return new Measurement(Outcome.Failed);
        }

        string remark = parts.Length > 1 ? parts[1] : "";
        return new Measurement(Outcome.Finished, seconds, peakBytes, remark);
    }

    private static string? ReadReport(StreamReader output)
    {
        while (output.ReadLine() is { } line)
        {
            if (line.StartsWith(Marker, StringComparison.Ordinal))
            {
                return line[Marker.Length..];
            }

            // Singular reports an error like this, and carries on.
            if (line.TrimStart().StartsWith('?'))
            {
                break;
            }
        }

        return null;
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }
}
