using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Kronecker.Tool;

/// <summary>Runs one command within its limits, and turns whatever comes of it into output and an exit code.</summary>
internal sealed partial class Runner(Terminal terminal, bool printsJson)
{
    private const int StackBytes = 1 << 26;

    public async Task<ExitCode> Run(
        ToolCommand command, ParseResult arguments, SolverOptions options, CancellationToken interruption)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(interruption);
        if (options.Timeout is { } timeout && !command.IsBatch)
        {
            limit.CancelAfter(timeout);
        }

        try
        {
            return Show(await Solve(command, arguments, options, limit.Token));
        }
        catch (OperationCanceledException) when (interruption.IsCancellationRequested)
        {
            return Fail(ExitCode.Interrupted, "Interrupted.");
        }
        catch (OperationCanceledException) when (limit.IsCancellationRequested)
        {
            return Fail(ExitCode.Limit, $"The time limit of {options.Timeout?.TotalSeconds} s has passed.");
        }
        catch (Exception stop) when (IsLimit(stop))
        {
            return Fail(ExitCode.Limit, stop is OutOfMemoryException ? "The memory has run out." : stop.Message);
        }
        catch (Exception fault) when (IsMistake(fault))
        {
            return Fail(ExitCode.BadInput, ParameterName().Replace(fault.Message, ""));
        }
    }

    public ExitCode Fail(ExitCode code, string message)
    {
        terminal.Error.WriteLine($"kronecker: {message}");
        if (printsJson)
        {
            terminal.Output.WriteLine(new JsonObject { ["error"] = message }.ToJsonString(JsonText.Readable));
        }

        // This waits for a line that a batch is in the middle of.
        terminal.Output.Flush();
        return code;
    }

    /// <summary>
    /// The parser gives a value that is too large as a fault of the text, with the limit as its cause.
    /// </summary>
    private static bool IsLimit(Exception stop) =>
        stop is LimitExceededException or TooLargeException or OutOfMemoryException
        || (stop.InnerException is { } cause && IsLimit(cause));

    private static bool IsMistake(Exception fault) => fault is FormatException or ArgumentException
        or NotSupportedException or InvalidOperationException or IOException or UnauthorizedAccessException;

    /// <summary>The work has a thread of its own, which is left behind if it is waiting for input.</summary>
    private async Task<Report> Solve(
        ToolCommand command, ParseResult arguments, SolverOptions options, CancellationToken token)
    {
        using ProgressLine? progress = terminal.ShowsProgress && !command.IsBatch ? new(terminal.Error) : null;
        options = options with { Progress = progress, Timeout = command.IsBatch ? options.Timeout : null };
        Call call = new(arguments, terminal, options, token);
        Task work = new(() => command.Run(call));
        new Thread(work.RunSynchronously, StackBytes) { IsBackground = true }.Start();
        await work.WaitAsync(token);
        return call.Report;
    }

    /// <summary>The answer comes first, so that it is not lost if the file cannot be written.</summary>
    private ExitCode Show(Report report)
    {
        if (!printsJson)
        {
            report.Lines.ForEach(terminal.Output.WriteLine);
        }
        else if (report.Json.Count > 0)
        {
            terminal.Output.WriteLine(report.Json.ToJsonString(JsonText.Readable));
        }

        if (report.Output is not var (file, text))
        {
            return report.ExitCode;
        }

        try
        {
            file.Write(text);
            return report.ExitCode;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            terminal.Error.WriteLine($"kronecker: Cannot write '{file.Name}'. {fault.Message}");
            return ExitCode.BadInput;
        }
    }

    [GeneratedRegex(@" \(Parameter '\w+'\)")]
    private static partial Regex ParameterName();
}
