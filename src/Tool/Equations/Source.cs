using System.Text.RegularExpressions;

namespace Kronecker.Tool;

/// <summary>
/// Text that holds polynomials. What is not to be parsed is blanked and not cut, so that places stay true.
/// </summary>
internal sealed partial class Source
{
    private readonly string _written;
    private readonly char[] _characters;

    public Source(string name, string text)
    {
        Name = name;
        _written = text;
        _characters = text.ToCharArray();
        Text = text;
        BlankAll(Comment());
        BlankAll(Label());
        BlankAll(LastComma());
        Refuse(Unreadable(), SavedText.NotUnicode);
        Refuse(DoubtfulComment(), "This could be a comment or arithmetic. Start a comment with '#'.");
        Refuse(DecimalComma(), "This could be a decimal or two items. Write a decimal with '.', or a blank after ','.");
    }

    public string Name { get; }

    public string Text { get; private set; }

    public FormatException Error(int position, string reason, Exception? cause = null)
    {
        ReadOnlySpan<char> before = _written.AsSpan(0, Math.Min(position, _written.Length));
        int column = before.Length - before.LastIndexOf('\n');
        string line = _written.Contains('\n', StringComparison.Ordinal) ? $", line {before.Count('\n') + 1}" : "";
        return new FormatException($"{Name}{line}, column {column}: {reason}", cause);
    }

    public void BlankAll(Regex pattern)
    {
        foreach (ValueMatch match in pattern.EnumerateMatches(Text))
        {
            Span<char> found = _characters.AsSpan(match.Index, match.Length);

            // A lone line feed is blanked to join two lines; in anything longer it stays.
            foreach (ref char c in found)
            {
                c = c == '\n' && found.Length > 1 ? c : ' ';
            }
        }

        Text = new string(_characters);
    }

    public IReadOnlyList<Polynomial> Parse(PolynomialRing ring, Call call)
    {
        try
        {
            return ring.ParseList(Text, call.Options, call.Token);
        }
        catch (ParseException fault)
        {
            throw Error(fault.Position, PositionInMessage().Replace(fault.Message, ""), fault);
        }
    }

    private void Refuse(Regex pattern, string reason)
    {
        if (pattern.Match(Text) is { Success: true } match)
        {
            throw Error(match.Index, reason);
        }
    }

    // Julia writes 1//2 for a fraction, and % and -- are arithmetic except at the start of a line.
    [GeneratedRegex(
        """
        \#.*
        | (?<![\w)]) (?<![\w)][ \t]+(?=//[ \t]*[0-9(])) //.*
        | ^[ \t]*(%|--(?=[\s-])).*
        | /\*(?s:.*?)\*/
        | \(\*(?s:.*?)\*\)
        """,
        RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Comment();

    [GeneratedRegex(@"(?<=\s)(//|--(?=\s))")]
    private static partial Regex DoubtfulComment();

    // As in "ideal I = x, y", "I = ideal(x, y)" and "F := [x, y]".
    [GeneratedRegex(@"\A\s*(ideal\s+\w+\s*=|\w+\s*:?=(?=\s*(ideal\s*\(|\[)))", RegexOptions.IgnoreCase)]
    private static partial Regex Label();

    [GeneratedRegex(@",(?=\s*([\]}]\s*;?\s*)?\z)")]
    private static partial Regex LastComma();

    [GeneratedRegex(@"(?<![\w.^=\[(,]\s*)0,[0-9]")]
    private static partial Regex DecimalComma();

    [GeneratedRegex("[\uFFFD\0]")]
    private static partial Regex Unreadable();

    [GeneratedRegex(@"^At position \d+: ")]
    private static partial Regex PositionInMessage();
}
