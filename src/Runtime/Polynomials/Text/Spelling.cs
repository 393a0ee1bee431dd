namespace Kronecker.Polynomials;

/// <summary>Finds the name that a mistyped word probably means.</summary>
internal static class Spelling
{
    private const int MaxEdits = 2;
    private const int MaxNameLength = 64;

    /// <summary>The name that the fewest edits reach, if one is close. On a tie, the nearer initial wins.</summary>
    public static string? Nearest(string[] names, string word)
    {
        return names
            .Where(name => name.Length <= MaxNameLength && Math.Abs(name.Length - word.Length) <= MaxEdits)
            .Select(name => (Name: name, Distance: EditDistance(name, word)))
            .Where(candidate => candidate.Distance <= MaxEdits)
            .OrderBy(candidate => candidate.Distance)
            .ThenBy(candidate => LetterDistance(candidate.Name[0], word[0]))
            .Select(candidate => candidate.Name)
            .FirstOrDefault();
    }

    private static int LetterDistance(char a, char b) => Math.Abs(char.ToUpperInvariant(a) - char.ToUpperInvariant(b));

    /// <summary>Levenshtein's distance, ignoring case, with one row of the table kept at a time.</summary>
    private static int EditDistance(string a, string b)
    {
        int[] row = Arrays.Indices(b.Length + 1);
        foreach (char c in a)
        {
            int diagonal = row[0];
            row[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                int replaced = LetterDistance(c, b[j - 1]) == 0 ? diagonal : diagonal + 1;
                int insertedOrDeleted = 1 + Math.Min(row[j], row[j - 1]);
                diagonal = row[j];
                row[j] = Math.Min(replaced, insertedOrDeleted);
            }
        }

        return row[b.Length];
    }
}
