namespace Kronecker.Tool;

/// <summary>
/// A command. It fills in the call's report, and throws a <see cref="FormatException"/> at bad input.
/// </summary>
internal abstract class ToolCommand(string name, string description) : Command(name, description)
{
    /// <summary>For the help, each without the tool's name. The first is the one to show if only one is.</summary>
    public abstract string[] Examples { get; }

    /// <summary>Whether it writes many answers as it goes, each under the time limit.</summary>
    public virtual bool IsBatch => false;

    public abstract void Run(Call call);

    protected static Argument<string> FileArgument(string holding) =>
        new("FILE") { Description = $"{holding}; - is standard input" };

    protected static Option<string> ProofOption() =>
        new("--proof") { Description = "Save a certificate of the answer, yes or no", HelpName = "OUT" };
}
