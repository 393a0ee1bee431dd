namespace Kronecker.Tool;

internal sealed class ExportCommand : ToolCommand
{
    private const string Formats =
        "singular, macaulay2, smtlib, coq, lean, latex, lpac-input, lpac-proof or lpac-target";

    private readonly Argument<string> _file = FileArgument("The certificate of a member");
    private readonly Option<string> _format =
        new("--to") { Description = Formats, HelpName = "FORMAT", Required = true };
    private readonly Option<string> _output =
        new("--output") { Description = "Write to a file, and not to standard output", HelpName = "OUT" };

    public ExportCommand()
        : base("export", "Write a certificate's proof in another system's language")
    {
        Add(_file);
        Add(_format);
        Add(_output);
    }

    public override string[] Examples =>
        ["export proof.json --to coq", "export proof.json --to smtlib --output p.smt2"];

    public override void Run(Call call)
    {
        ProofFormat format = FormatNamed(call.Arguments.GetRequiredValue(_format));
        var file = OutputFile.At(call.Arguments.GetValue(_output), call.Arguments.GetRequiredValue(_file));
        string text = CertificateFile.Read(call.Read(_file), call).Export(format);
        call.Report.Json["format"] = format.ToString();
        if (file is null)
        {
            call.Report.Lines.Add(text.TrimEnd('\n'));
            call.Report.Json["text"] = text;
        }
        else
        {
            call.Report.Output = (file, text);
            call.Report.Json["output"] = file.Name;
        }
    }

    private static ProofFormat FormatNamed(string name)
    {
        string joined = name.Replace("-", "", StringComparison.Ordinal);
        foreach (ProofFormat format in Enum.GetValues<ProofFormat>())
        {
            if (joined.Equals(format.ToString(), StringComparison.OrdinalIgnoreCase))
            {
                return format;
            }
        }

        throw new FormatException($"--to needs {Formats}, not '{name}'.");
    }
}
