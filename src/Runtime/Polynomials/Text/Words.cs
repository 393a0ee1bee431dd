namespace Kronecker.Polynomials;

/// <summary>
/// Reads a word such as <c>xy</c>, which is no variable, as a product of variables if there is just one way to.
/// </summary>
internal static class Words
{
    private const int MaxLength = 256;

    /// <summary>A second reading is enough to show that a word is ambiguous.</summary>
    private const int MaxReadings = 2;

    public static bool CanRead(Symbols symbols, string[] spellings) => Readings(symbols, spellings).Count > 0;

    public static List<int> Resolve(PolynomialRing ring, Token token, string[] spellings)
    {
        List<List<int>> readings = Readings(ring.Symbols, spellings);
        if (readings.Count == 1)
        {
            return readings[0];
        }

        string shown = Printer.Shorten(spellings[0]);
        if (readings.Count > 1)
        {
            string Show(List<int> reading) => string.Join("*", reading.Select(variable => ring.Symbols[variable]));
            string choices = $"{Show(readings[0])} or {Show(readings[1])}";
            throw token.Error($"'{shown}' could be {choices}. Write the one that you mean.");
        }

        throw Unknown(ring, token, shown);
    }

    private static List<List<int>> Readings(Symbols symbols, string[] spellings) =>
        [.. spellings.Where(word => word.Length <= MaxLength).SelectMany(word => Splits(symbols, word))];

    /// <summary>The error for a word that has no reading, with a hint at what was meant.</summary>
    private static ParseException Unknown(PolynomialRing ring, Token token, string shown)
    {
        string reason = $"'{shown}' is not a variable of {ring}.";
        string stem = new([.. shown.TakeWhile(c => !char.IsDigit(c))]);
        bool looksLikePower = stem.Length < shown.Length && Splits(ring.Symbols, stem).Count > 0;
        bool hasMarks = shown.IndexOfAny(['[', '(', '\'']) >= 0;
        if (looksLikePower && !hasMarks)
        {
            string power = $"{stem}^{shown[stem.Length..]}";
            return token.Error($"{reason} For a power write {power}; Singular prints that form after 'short = 0;'.");
        }

        string? nearest = ring.Symbols.Nearest(shown);
        string hint = nearest is null ? "" : $" Did you mean '{nearest}'?";
        return new ParseException(reason + hint, token.Start, token.Length) { Suggestion = nearest };
    }

    /// <summary>Up to two ways to write the word as names side by side, built from those for each prefix.</summary>
    private static List<List<int>> Splits(Symbols symbols, string word)
    {
        var ways = new List<List<int>>[word.Length + 1];
        ways[0] = word.Length == 0 ? [] : [[]];
        for (int end = 1; end <= word.Length; end++)
        {
            ways[end] = [];
            for (int start = Math.Max(0, end - symbols.LongestName); start < end; start++)
            {
                if (ways[start].Count == 0 || !symbols.TryFind(word[start..end], out int variable))
                {
                    continue;
                }

                int room = MaxReadings - ways[end].Count;
                foreach (List<int> way in ways[start].Take(room))
                {
                    ways[end].Add([.. way, variable]);
                }
            }
        }

        return ways[word.Length];
    }
}
