namespace Kronecker.Tool;

/// <summary>Pieces of messages.</summary>
internal static class Phrases
{
    private const int LongestQuote = 40;

    public static string Count(BigInteger count, string noun) => count.IsOne ? $"1 {noun}" : $"{count} {noun}s";

    /// <summary>The start of a user's text, fit for one line of a terminal.</summary>
    public static string Quote(string text)
    {
        string shown = string.Concat(text.Take(LongestQuote).Select(c => char.IsControl(c) ? '?' : c));
        return text.Length > LongestQuote ? $"'{shown}...'" : $"'{shown}'";
    }
}
