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

    public bool HasTime => Outcome is Outcome.Finished or Outcome.Stopped;

    /// <summary>Feeds a program its script, and reads its peak memory while it waits for more.</summary>
    public static Measurement Take(string program, string[] arguments, string script, TimeSpan limit)
    {
        if (!File.Exists(program) && !Repository.IsOnPath(program))
        {
            return new Measurement(Outcome.Absent);
        }

        using Process process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        process.BeginErrorReadLine();
        _ = process.StandardInput.WriteLineAsync(script);
        Task<string?> report = Task.Run(() => ReadReport(process.StandardOutput));

        long peak = Watch(process, report, limit);
        Measurement measurement = !report.IsCompleted ? new Measurement(Outcome.Stopped, limit.TotalSeconds, peak)
            : report.Result?.Split(' ', 2) is [string time, .. var remark] && double.TryParse(time, out double seconds)
                ? new Measurement(Outcome.Finished, seconds, Math.Max(peak, PeakOf(process)), string.Concat(remark))
                : new Measurement(Outcome.Failed);
        process.Kill(entireProcessTree: true);
        return measurement;
    }

    /// <summary>Waits for the work or the limit, and returns the peak memory seen.</summary>
    public static long Watch(Process process, Task work, TimeSpan limit)
    {
        // Start-up and reading the input are not timed, so they get a little grace.
        long peak = 0;
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < limit + TimeSpan.FromSeconds(2) && !work.IsCompleted;)
        {
            work.Wait(100);
            peak = Math.Max(peak, PeakOf(process));
        }

        return peak;
    }

    public static string Show(double seconds) => seconds switch
    {
        < 1e-3 => $"{seconds * 1e6:F0} µs",
        < 1 => $"{seconds * 1e3:G3} ms",
        _ => $"{seconds:G3} s",
    };

    public override string ToString() => Outcome switch
    {
        Outcome.Finished => $"{Show(Seconds)}, {PeakBytes >> 20} MB",
        Outcome.Stopped => $">{Seconds} s, {PeakBytes >> 20} MB",
        Outcome.Failed => "failed",
        _ => "absent",
    };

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
