using System.Globalization;

namespace Kronecker.Polynomials;

/// <summary>The names of a ring's variables.</summary>
internal sealed class Symbols
{
    public const int MaxVariables = 100_000;

    private readonly string[] _names;
    private readonly Dictionary<string, int> _indices = new(StringComparer.Ordinal);

    // Comparing rings is part of every operation, so a comparison that succeeded is not repeated.
    private Symbols? _knownEqual;

    /// <exception cref="ArgumentException">A name is repeated or is no identifier.</exception>
    public Symbols(string[] names, string? root = null)
    {
        if (names.Length > MaxVariables)
        {
            throw new LimitExceededException(Limit.Variables, $"{names.Length} variables pass the limit of {MaxVariables}.");
        }

        foreach (string name in names)
        {
            if (name.Length == 0 || !IsStart(name[0]) || !name.All(IsPart))
            {
                throw new ArgumentException(name.Length == 0
                    ? "A variable has no name: look for a stray comma."
                    : $"'{name}' is not a variable name. Names are split by commas, start with a letter, and hold letters, digits and '_'.");
            }

            if (_indices.ContainsKey(name))
            {
                throw new ArgumentException($"The variable '{name}' is declared twice.");
            }

            _indices.Add(name, _indices.Count);
            LongestName = Math.Max(LongestName, name.Length);
        }

        if (root is not null)
        {
            _indices[root] = _indices.ContainsKey(root)
                ? throw new ArgumentException($"The variable '{root}' has the name of the coefficients' root.")
                : Roots.Variable;
            LongestName = Math.Max(LongestName, root.Length);
        }

        (_names, Root) = (names, root);
        Variables = Array.AsReadOnly(names);
    }

    public IReadOnlyList<string> Variables { get; }

    public int LongestName { get; }

    /// <summary>The name of a number ring's root, which is no variable but is written like one.</summary>
    public string? Root { get; }

    public string this[int index] => index == Roots.Variable ? Root! : _names[index];

    public static string[] Split(string list) =>
        string.IsNullOrWhiteSpace(list) ? [] : Array.ConvertAll(list.Split(','), name => name.Trim());

    public static bool IsStart(char c) => char.IsLetter(c) || c == '_';

    public static bool IsPart(char c) =>
        IsStart(c) || c is >= '0' and <= '9' || char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark;

    public bool TryFind(string name, out int index) => _indices.TryGetValue(name, out index);

    public Symbols WithRoot(string? root) => root == Root ? this : new Symbols(_names, root);

    public bool SameAs(Symbols other)
    {
        bool same = this == other || _knownEqual == other || _names.AsSpan().SequenceEqual(other._names);
        _knownEqual = same ? other : _knownEqual;
        return same;
    }

    /// <summary>The name that the fewest edits turn <paramref name="word"/> into, if one is close.</summary>
    public string? Nearest(string word) => _names
        .Where(name => name.Length <= 64 && Math.Abs(name.Length - word.Length) <= 2)
        .Select(name => (Name: name, Distance: EditDistance(name, word)))
        .Where(candidate => candidate.Distance <= 2)
        .OrderBy(candidate => candidate.Distance)
        .ThenBy(candidate => Math.Abs(char.ToUpperInvariant(candidate.Name[0]) - char.ToUpperInvariant(word[0])))
        .FirstOrDefault().Name;

    public override string ToString() =>
        Variables.Count <= 12 ? string.Join(", ", Variables) : $"{string.Join(", ", Variables.Take(3))}, ..., {Variables[^1]}";

    private static int EditDistance(string a, string b)
    {
        int[] row = Arrays.Indices(b.Length + 1);
        foreach (char c in a)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                int replaced = diagonal + (char.ToUpperInvariant(c) == char.ToUpperInvariant(b[j - 1]) ? 0 : 1);
                (diagonal, row[j]) = (row[j], Math.Min(replaced, 1 + Math.Min(row[j], row[j - 1])));
            }
        }

        return row[b.Length];
    }
}
