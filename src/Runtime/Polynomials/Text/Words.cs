namespace Kronecker.Polynomials;

/// <summary>Reads a word such as <c>xy</c>, which is no variable, as a product of variables if there is just one way to.</summary>
internal static class Words
{
    private const int MaxLength = 256;

    public static List<int> Resolve(PolynomialRing ring, Token token, string[] spellings)
    {
        List<List<int>> readings = [.. spellings.Where(word => word.Length <= MaxLength).SelectMany(word => Splits(ring.Symbols, word))];
        if (readings.Count == 1)
        {
            return readings[0];
        }

        string shown = Printer.Shorten(spellings[0]);
        if (readings.Count > 1)
        {
            string Show(List<int> reading) => string.Join("*", reading.Select(variable => ring.Symbols[variable]));
            throw token.Error($"'{shown}' could be {Show(readings[0])} or {Show(readings[1])}. Write the one that you mean.");
        }

        string stem = new([.. shown.TakeWhile(c => !char.IsDigit(c))]);
        bool looksLikePower = stem.Length < shown.Length && Splits(ring.Symbols, stem).Count > 0;
        string? nearest = looksLikePower ? null : ring.Symbols.Nearest(shown);
        string hint = looksLikePower ? $" For a power write {stem}^{shown[stem.Length..]}; Singular prints that form after 'short = 0;'."
            : nearest is null ? ""
            : $" Did you mean '{nearest}'?";
        throw new ParseException($"'{shown}' is not a variable of {ring}.{hint}", token.Start, token.Length) { Suggestion = nearest };
    }

    /// <summary>Up to two ways to write the word as names side by side.</summary>
    private static List<List<int>> Splits(Symbols symbols, string word)
    {
        var ways = new List<List<int>>[word.Length + 1];
        ways[0] = word.Length == 0 ? [] : [[]];
        for (int end = 1; end <= word.Length; end++)
        {
            ways[end] = [];
            for (int start = Math.Max(0, end - symbols.LongestName); start < end; start++)
            {
                if (ways[start].Count > 0 && symbols.TryFind(word[start..end], out int variable))
                {
                    ways[end].AddRange(ways[start].Take(2 - ways[end].Count).Select(way => (List<int>)[.. way, variable]));
                }
            }
        }

        return ways[word.Length];
    }
}
