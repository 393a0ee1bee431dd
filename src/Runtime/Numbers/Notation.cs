namespace Kronecker.Numbers;

/// <summary>The ways to write a value that a format string can ask for.</summary>
internal enum Notation
{
    Plain,
    Latex,
    Unicode,
}

internal static class Notations
{
    /// <summary>An unknown format is no fault: released programs pass formats such as F2, which do nothing.</summary>
    public static Notation Of(string? format) => format?.ToUpperInvariant() switch
    {
        "L" or "LATEX" => Notation.Latex,
        "U" or "UNICODE" => Notation.Unicode,
        _ => Notation.Plain,
    };
}
