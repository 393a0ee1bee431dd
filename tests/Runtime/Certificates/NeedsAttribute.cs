namespace Kronecker.Tests;

/// <summary>A theory that is skipped, by name, where a program is not installed.</summary>
internal sealed class NeedsAttribute : TheoryAttribute
{
    public NeedsAttribute(string program) =>
        Skip = Repository.IsOnPath(program) ? null : $"{program} is not installed.";
}
