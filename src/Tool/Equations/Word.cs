using System.Text.RegularExpressions;

namespace Kronecker.Tool;

/// <summary>A word in a text that may be a variable. All spellings of one variable have the same name.</summary>
internal sealed partial record Word(Source Source, int Start, int End, string Head, string Marks)
{
    public string Name { get; } = Head + Marks;

    /// <summary>The rest of its line.</summary>
    public ReadOnlySpan<char> After
    {
        get
        {
            ReadOnlySpan<char> rest = Source.Text.AsSpan(End);
            return rest.IndexOf('\n') is >= 0 and var end ? rest[..end] : rest;
        }
    }

    public bool IsFollowedBy(char c) => End < Source.Text.Length && Source.Text[End] == c;

    public static IEnumerable<Word> AllIn(Source source)
    {
        for (Match match = Token().Match(source.Text); match.Success; match = match.NextMatch())
        {
            if (match.Groups["head"] is { Success: true } head)
            {
                int end = match.Index + match.Length;
                yield return new Word(source, match.Index, end, Plain(head.Value), Plain(match.Groups["marks"].Value));
            }
        }
    }

    public FormatException Error(string reason) => Source.Error(Start, reason);

    private static string Plain(string written)
    {
        if (written.All(c => char.IsLetter(c) || char.IsAsciiDigit(c)))
        {
            return written;
        }

        IEnumerable<char> kept = written.Where(c => c is not ('{' or '}') && !char.IsWhiteSpace(c));
        return string.Concat(kept.Select(c => c is >= '₀' and <= '₉' ? (char)(c - '₀' + '0') : c));
    }

    // The first three are passed over: a list's keyword, a command of LaTeX, and a number, whose e is no variable.
    [GeneratedRegex(
        """
        \A\s*(?i:ideal)(?=\s*[(\[{<])
        | \\[A-Za-z]+
        | [0-9]+([eE][-+]?[0-9]+)?
        | (?<head> [\p{L}_][\p{L}\p{Mn}_0-9]* ((?<=_)\{[0-9]+\} | [₀-₉]+)?)
          (?<marks> (' | \[[-A-Za-z0-9,\s]+\] | \(\s*-?[0-9]+\s*(,\s*-?[0-9]+\s*)*\))*)
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Token();
}
