namespace Kronecker.Polynomials;

/// <summary>Where a list's items lie in its text, and whether commas or lines split them.</summary>
internal readonly record struct ListLayout(int Start, int End, bool HasCommas)
{
    /// <summary>Macaulay2 and Sage print ideal(...) and Ideal (...).</summary>
    private const string Keyword = "ideal";

    private const string Openers = "([{<⟨";
    private const string Closers = ")]}>⟩";

    public static ListLayout Of(string text)
    {
        (int start, int end) = Trim(text, 0, text.Length);
        if (end > start && text[end - 1] == ';')
        {
            (start, end) = Trim(text, start, end - 1);
        }

        bool hasKeyword =
            string.Compare(text, start, Keyword, 0, Keyword.Length, StringComparison.OrdinalIgnoreCase) == 0;
        int open = hasKeyword ? Trim(text, start + Keyword.Length, end).Start : start;
        if (open < end && Encloses(text, open, end))
        {
            start = open + 1;
            end--;
        }

        return new ListLayout(start, end, text.IndexOf(',', start, end - start) >= 0);
    }

    private static (int Start, int End) Trim(string text, int start, int end)
    {
        while (start < end && Lexer.IsBlank(text[start]))
        {
            start++;
        }

        while (end > start && Lexer.IsBlank(text[end - 1]))
        {
            end--;
        }

        return (start, end);
    }

    /// <summary>
    /// Whether the first bracket closes at the very end, as in <c>(x, y)</c> and unlike <c>(x)*(y)</c>.
    /// </summary>
    private static bool Encloses(string text, int start, int end)
    {
        if (ClosingBracket(text, start, end) != end - 1)
        {
            return false;
        }

        // Round brackets without a comma are those of one polynomial, whose lines must not become items.
        bool isRound = text[start] == '(';
        bool hasCommas = text.IndexOf(',', start, end - start) >= 0;
        bool hasLines = text.IndexOfAny(['\n', '\r'], start, end - start) >= 0;
        return !isRound || hasCommas || !hasLines;
    }

    /// <summary>Where the bracket at the start closes; null if it never does, or is no bracket.</summary>
    private static int? ClosingBracket(string text, int start, int end)
    {
        int kind = Openers.IndexOf(text[start]);
        if (kind < 0)
        {
            return null;
        }

        int depth = 0;
        for (int at = start; at < end; at++)
        {
            if (text[at] == Openers[kind])
            {
                depth++;
            }
            else if (text[at] == Closers[kind])
            {
                depth--;
            }

            if (depth == 0)
            {
                return at;
            }
        }

        return null;
    }
}
