namespace Kronecker.Polynomials;

/// <summary>Where a list's items lie in its text, and the ',' or ';' that splits them; null if lines do.</summary>
internal readonly record struct ListLayout(int Start, int End, char? Separator)
{
    /// <summary>Macaulay2 and Sage print ideal(...) and Ideal (...).</summary>
    private const string Keyword = "ideal";

    private const string Openers = "([{<⟨";
    private const string Closers = ")]}>⟩";

    public static ListLayout Of(string text, Symbols symbols)
    {
        (int start, int end) = Trim(text, 0, text.Length);
        if (end > start && text[end - 1] == ';')
        {
            (start, end) = Trim(text, start, end - 1);
        }

        bool hasKeyword =
            string.Compare(text, start, Keyword, 0, Keyword.Length, StringComparison.OrdinalIgnoreCase) == 0;
        int open = hasKeyword ? Trim(text, start + Keyword.Length, end).Start : start;
        bool isOneName = hasKeyword && symbols.TryFind(text[start..end], out _);
        if (open < end && !isOneName && Encloses(text, open, end))
        {
            start = open + 1;
            end--;
        }

        return new ListLayout(start, end, FirstSeparator(text, start, end));
    }

    /// <summary>The first ',' or ';' outside brackets. A comma inside them belongs to a name, as in A[1,2].</summary>
    private static char? FirstSeparator(string text, int start, int end)
    {
        int depth = 0;
        for (int at = start; at < end; at++)
        {
            if (text[at] is '(' or '[')
            {
                depth++;
            }
            else if (text[at] is ')' or ']')
            {
                depth--;
            }
            else if (text[at] is ',' or ';' && depth <= 0)
            {
                return text[at];
            }
        }

        return null;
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

        // Round brackets with no separator are those of one polynomial, whose lines must not become items.
        bool isRound = text[start] == '(';
        bool hasSeparator = FirstSeparator(text, start + 1, end - 1) is not null;
        bool hasLines = text.IndexOfAny(['\n', '\r'], start, end - start) >= 0;
        return !isRound || hasSeparator || !hasLines;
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
