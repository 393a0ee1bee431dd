namespace Kronecker.Polynomials;

/// <summary>Reads a list of variables, split by commas or blanks, in which a range stands for its names.</summary>
internal static class NameList
{
    /// <summary>The names. A stray comma gives an empty one, which <see cref="Symbols"/> refuses.</summary>
    public static string[] Read(string list)
    {
        if (string.IsNullOrWhiteSpace(list))
        {
            return [];
        }

        List<string> names = [];
        foreach (string part in SplitOutsideBrackets(list, static c => c == ','))
        {
            foreach (string item in Items(part))
            {
                if (NameRange.IsRange(item))
                {
                    names.AddRange(NameRange.Expand(item, names.Count));
                }
                else
                {
                    names.Add(item);
                }
            }
        }

        return [.. names];
    }

    /// <summary>The names and ranges between two commas. Blanks beside a range's dots split nothing.</summary>
    private static IEnumerable<string> Items(string part)
    {
        string[] sides = part.Split([NameRange.Dots], StringSplitOptions.None);
        string joined = string.Join(NameRange.Dots, sides.Select(side => side.Trim()));
        return SplitOutsideBrackets(joined, char.IsWhiteSpace)
            .Where(item => item.Length > 0)
            .Select(NameSyntax.WithoutBlanks)
            .DefaultIfEmpty("");
    }

    private static IEnumerable<string> SplitOutsideBrackets(string text, Func<char, bool> splits)
    {
        int start = 0;
        int depth = 0;
        for (int at = 0; at < text.Length; at++)
        {
            if (text[at] is '[' or '(')
            {
                depth++;
            }
            else if (text[at] is ']' or ')' && depth > 0)
            {
                depth--;
            }
            else if (depth == 0 && splits(text[at]))
            {
                yield return text[start..at];
                start = at + 1;
            }
        }

        yield return text[start..];
    }
}
