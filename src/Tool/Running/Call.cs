namespace Kronecker.Tool;

/// <summary>What a command runs with. The token ends at Ctrl+C or at the time limit.</summary>
internal sealed record Call(ParseResult Arguments, Terminal Terminal, SolverOptions Options, CancellationToken Token)
{
    public Report Report { get; } = new();

    public InputFile Read(Argument<string> file) => InputFile.Read(Arguments.GetRequiredValue(file), Terminal);
}
