namespace Kronecker.Tool;

internal sealed class BatchCommand : ToolCommand
{
    private readonly Argument<string> _file = FileArgument("Problems as JSON objects, in a row or in an array");
    private readonly Option<SolverMethod> _method =
        new("--method") { Description = "Gröbner bases (the default), or the paper's own construction" };

    public BatchCommand()
        : base("batch", "Answer a file of problems, a line of JSON for each; --timeout is for each one")
    {
        Add(_file);
        Add(_method);
    }

    public override string[] Examples => ["batch problems.jsonl --timeout 10"];

    public override bool IsBatch => true;

    public override void Run(Call call)
    {
        InputFile file = call.Read(_file);
        Batch batch = new(call.Options with { Method = call.Arguments.GetValue(_method) });
        Tally tally = batch.Run(file.Text, call.Terminal.Output);
        call.Report.ExitCode = tally switch
        {
            { IsEmpty: true } => throw new FormatException($"{file.Name}: It holds no problems."),
            { Faulty: > 0 } => ExitCode.BadInput,
            { Stopped: > 0 } => ExitCode.Limit,
            _ => ExitCode.Yes,
        };
    }
}
