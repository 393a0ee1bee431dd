using System.CommandLine.Help;

namespace Kronecker.Tool;

/// <summary>The command line: which commands there are, and how their words are read.</summary>
internal static class Cli
{
    private const string Summary = "Exact polynomial algebra over Z and other rings, with proofs.";

    private const string ExitCodes = "Exit codes: 0 for yes, 1 for no, 2 for bad input, 3 for a limit.";

    // A polynomial may start with a minus sign, and is no bundle of short options.
    private static readonly ParserConfiguration Parsing =
        new() { EnablePosixBundling = false, ResponseFileTokenReplacer = null };

    public static async Task<int> Run(string[] words, Terminal terminal, CancellationToken interruption = default)
    {
        CommonOptions common = new();
        Command root = Commands(common, terminal);
        ParseResult parsed = root.Parse(words.Length == 0 ? ["--help"] : words, Parsing);
        if (parsed.Action is not HelpAction && Complaint(parsed) is { } complaint)
        {
            string command = parsed.CommandResult.Command is ToolCommand { Name: var name } ? $"{name} " : "";
            Runner runner = new(terminal, printsJson: words.Contains(common.Json.Name));
            return (int)runner.Fail(ExitCode.BadInput, $"{complaint} See 'kronecker {command}--help'.");
        }

        InvocationConfiguration streams = new()
        {
            Output = terminal.Output,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = Timeout.InfiniteTimeSpan,
        };
        int exitCode = await parsed.InvokeAsync(streams, interruption);
        if (parsed.Action is HelpAction)
        {
            ShowExamples(parsed.CommandResult.Command, terminal.Output);
        }

        return words.Length == 0 ? (int)ExitCode.BadInput : exitCode;
    }

    private static Command Commands(CommonOptions common, Terminal terminal)
    {
        Command root = new("kronecker", Summary)
        {
            common.Json, common.Timeout, common.Threads, new HelpOption(), new VersionOption(),
        };
        ToolCommand[] commands =
        [
            new MemberCommand(), new BasisCommand(), new SolveCommand(), new EliminateCommand(), new FactorCommand(),
            new MultiplierCommand(), new VerifyCommand(), new ExportCommand(), new BatchCommand(),
        ];
        foreach (ToolCommand command in commands)
        {
            command.SetAction(async (parsed, interruption) =>
            {
                SolverOptions options = new()
                {
                    Timeout = parsed.GetValue(common.Timeout),
                    MaxThreads = parsed.GetValue(common.Threads) ?? 1,
                };
                Runner runner = new(terminal, parsed.GetValue(common.Json));
                return (int)await runner.Run(command, parsed, options, interruption);
            });
            root.Add(command);
        }

        return root;
    }

    /// <summary>A mistyped option would pass for an argument, and even parse: --x is the polynomial x.</summary>
    private static string? Complaint(ParseResult parsed)
    {
        string? unknown = parsed.Tokens
            .Where(token => token.Type == System.CommandLine.Parsing.TokenType.Argument)
            .Select(token => token.Value)
            .FirstOrDefault(word => word is ['-', '-', var letter, ..] && char.IsLetter(letter));
        if (unknown is not null)
        {
            return $"There is no option '{unknown}' here.";
        }

        return parsed.Errors.Count == 0 ? null : string.Join(" ", parsed.Errors.Select(error => error.Message));
    }

    private static void ShowExamples(Command command, TextWriter output)
    {
        IEnumerable<string> examples = command is ToolCommand one
            ? one.Examples
            : command.Subcommands.Cast<ToolCommand>().Select(each => each.Examples[0]);
        output.WriteLine("Examples:");
        foreach (string example in examples)
        {
            output.WriteLine($"  kronecker {example}");
        }

        output.WriteLine();
        output.WriteLine(ExitCodes);
    }
}
