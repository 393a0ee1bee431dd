using System.Globalization;

namespace Kronecker;

/// <summary>Text is not what it should be, is ambiguous, or passes a limit. The message says why, and where.</summary>
public sealed class ParseException : FormatException
{
    internal ParseException(string reason, int position, int length, Exception? cause = null)
        : base($"At position {position.ToString(CultureInfo.InvariantCulture)}: {reason}", cause)
    {
        Reason = reason;
        Position = position;
        Length = length;
    }

    /// <summary>The index in the text, from 0, where the fault starts.</summary>
    public int Position { get; }

    /// <summary>The number of characters at fault; 0 if the text ended too soon.</summary>
    public int Length { get; }

    internal string Reason { get; }

    /// <summary>The variable that was probably meant.</summary>
    internal string? Suggestion { get; init; }
}
