namespace Kronecker.Tool;

internal enum ExitCode
{
    Yes = 0,
    No = 1,
    BadInput = 2,
    Limit = 3,

    /// <summary>What shells give a program that Ctrl+C has ended.</summary>
    Interrupted = 130,
}
