namespace Kronecker.Polynomials;

/// <summary>Where a list's items lie in its text, and whether commas or lines split them.</summary>
internal readonly record struct ListLayout(int Start, int End, bool HasCommas)
{
    private const string Openers = "([{<⟨";
    private const string Closers = ")]}>⟩";

    public static ListLayout Of(string text)
    {
        (int start, int end) = Trim(text, 0, text.Length);
        if (end > start && text[end - 1] == ';')
        {
            (start, end) = Trim(text, start, end - 1);
        }

        // Macaulay2 and Sage print ideal(...) and Ideal (...).
        int open = string.Compare(text, start, "ideal", 0, 5, StringComparison.OrdinalIgnoreCase) == 0
            ? Trim(text, start + 5, end).Start
            : start;
        if (open < end && Encloses(text, open, end))
        {
            (start, end) = (open + 1, end - 1);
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

    /// <summary>Whether the first bracket closes at the very end, as in <c>(x, y)</c> and unlike <c>(x)*(y)</c>.</summary>
    private static bool Encloses(string text, int start, int end)
    {
        int kind = Openers.IndexOf(text[start]), depth = 0, at = start;
        for (; kind >= 0 && at < end && (at == start || depth > 0); at++)
        {
            depth += text[at] == Openers[kind] ? 1 : text[at] == Closers[kind] ? -1 : 0;
        }

        // Round brackets without a comma are those of one polynomial, whose lines must not become items.
        return kind >= 0 && at == end && depth == 0
            && (kind > 0 || text.IndexOf(',', start, end - start) >= 0 || text.IndexOfAny(['\n', '\r'], start, end - start) < 0);
    }
}
