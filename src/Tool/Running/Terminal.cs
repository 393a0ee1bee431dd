namespace Kronecker.Tool;

/// <summary>The streams of a run, and whether a person is at their other end.</summary>
internal sealed record Terminal(Stream Input, TextWriter Output, TextWriter Error)
{
    public bool IsInputTyped { get; init; }

    public bool ShowsProgress { get; init; }
}
