using System.Text;

namespace Kronecker.Polynomials;

/// <summary>
/// The form of a variable's name: a word, perhaps a subscript, and then any marks, which are primes and indices in
/// brackets. So <c>x</c>, <c>a₂</c>, <c>a''</c>, <c>A[1,2]</c> and <c>x(1)(2)</c> are names.
/// </summary>
internal static class NameSyntax
{
    public const string Subscripts = "₀₁₂₃₄₅₆₇₈₉";

    public static bool IsDigit(char c) => c is >= '0' and <= '9';

    public static bool IsSubscript(char c) => c is >= '₀' and <= '₉';

    public static bool IsName(string name)
    {
        int at = HeadLength(name);
        if (at == 0 || name.Any(Lexer.IsBlank))
        {
            return false;
        }

        while (EndOfMark(name, at, name.Length) is { } next)
        {
            at = next;
        }

        return at == name.Length;
    }

    /// <summary>The length of the word and its subscript; 0 if the name does not start with a word.</summary>
    public static int HeadLength(string name)
    {
        if (name.Length == 0 || !Symbols.IsStart(name[0]))
        {
            return 0;
        }

        int wordEnd = Skip(name, 0, name.Length, Symbols.IsPart);
        return Skip(name, wordEnd, name.Length, IsSubscript);
    }

    /// <summary>Where the prime or the bracket of indices at this place ends; null if there is neither.</summary>
    public static int? EndOfMark(string text, int start, int end)
    {
        if (start == end || text[start] is not ('\'' or '[' or '('))
        {
            return null;
        }

        if (text[start] == '\'')
        {
            return start + 1;
        }

        char closer = text[start] == '[' ? ']' : ')';
        int at = start;
        do
        {
            if (EndOfIndex(text, at + 1, end) is not { } next || next == end)
            {
                return null;
            }

            at = next;
        }
        while (text[at] == ',');

        return text[at] == closer ? at + 1 : null;
    }

    /// <summary>What all spellings of a name share: plain digits for subscripts, and no blanks in brackets.</summary>
    public static string Key(string name)
    {
        if (!name.Any(static c => IsSubscript(c) || Lexer.IsBlank(c)))
        {
            return name;
        }

        return string.Concat(WithoutBlanks(name).Select(c => IsSubscript(c) ? (char)(c - '₀' + '0') : c));
    }

    /// <summary>Drops the blanks in brackets, but for one that parts two indices: [1 2] is not [12].</summary>
    public static string WithoutBlanks(string name)
    {
        StringBuilder kept = new();
        bool isInBrackets = false;
        bool followsBlank = false;
        foreach (char c in name)
        {
            if (isInBrackets && Lexer.IsBlank(c))
            {
                followsBlank = true;
                continue;
            }

            if (followsBlank && IsIndexPart(c) && IsIndexPart(kept[^1]))
            {
                kept.Append(' ');
            }

            kept.Append(c);
            followsBlank = false;
            isInBrackets = c is '[' or '(' || (isInBrackets && c is not (']' or ')'));
        }

        return kept.ToString();
    }

    private static bool IsIndexPart(char c) => IsDigit(c) || c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z');

    /// <summary>Where an index such as 12, -1 or i ends, with the blanks round it; null if there is none.</summary>
    private static int? EndOfIndex(string text, int start, int end)
    {
        int from = Skip(text, start, end, Lexer.IsBlank);
        if (from < end && text[from] == '-')
        {
            from = Skip(text, from + 1, end, Lexer.IsBlank);
        }

        int to = Skip(text, from, end, IsIndexPart);
        return to == from ? null : Skip(text, to, end, Lexer.IsBlank);
    }

    private static int Skip(string text, int at, int end, Func<char, bool> accepts)
    {
        while (at < end && accepts(text[at]))
        {
            at++;
        }

        return at;
    }
}
