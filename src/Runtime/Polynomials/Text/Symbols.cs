using System.Globalization;

namespace Kronecker.Polynomials;

/// <summary>The names of a ring's variables.</summary>
internal sealed class Symbols
{
    public const int MaxVariables = 100_000;

    // A list longer than the first is shown by as many names as the second, and its last.
    private const int MaxShownNames = 12;
    private const int LeadingNames = 3;

    private readonly string[] _names;
    private readonly Dictionary<string, int> _indices = new(StringComparer.Ordinal);

    // Comparing rings is part of every operation, so a comparison that succeeded is not repeated.
    private Symbols? _knownEqual;

    /// <exception cref="ArgumentException">A name is repeated or is no identifier.</exception>
    public Symbols(string[] names, string? root = null, int maxVariables = MaxVariables)
    {
        if (names.Length > maxVariables)
        {
            throw new LimitExceededException(
                Limit.Variables, $"{names.Length} variables pass the limit of {MaxVariables}.");
        }

        foreach (string name in names)
        {
            CheckName(name);
            if (_indices.ContainsKey(name))
            {
                throw new ArgumentException($"The variable '{name}' is declared twice.");
            }

            _indices.Add(name, _indices.Count);
            LongestName = Math.Max(LongestName, name.Length);
        }

        if (root is not null)
        {
            if (_indices.ContainsKey(root))
            {
                throw new ArgumentException($"The variable '{root}' has the name of the coefficients' root.");
            }

            _indices.Add(root, Roots.Variable);
            LongestName = Math.Max(LongestName, root.Length);
        }

        _names = names;
        Root = root;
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

    /// <summary>These names and then some more, for a proof, which may have any number of its own.</summary>
    public Symbols With(string[] added) => new([.. _names, .. added], Root, maxVariables: int.MaxValue);

    public bool SameAs(Symbols other)
    {
        bool same = this == other || _knownEqual == other || _names.AsSpan().SequenceEqual(other._names);
        if (same)
        {
            _knownEqual = other;
        }

        return same;
    }

    /// <summary>The name that the fewest edits turn <paramref name="word"/> into, if one is close.</summary>
    public string? Nearest(string word) => Spelling.Nearest(_names, word);

    public override string ToString()
    {
        if (Variables.Count <= MaxShownNames)
        {
            return string.Join(", ", Variables);
        }

        string leading = string.Join(", ", Variables.Take(LeadingNames));
        return $"{leading}, ..., {Variables[^1]}";
    }

    private static void CheckName(string name)
    {
        if (name.Length == 0)
        {
            throw new ArgumentException("A variable has no name: look for a stray comma.");
        }

        if (!IsStart(name[0]) || !name.All(IsPart))
        {
            const string Rule = "Names are split by commas, start with a letter, and hold letters, digits and '_'.";
            throw new ArgumentException($"'{name}' is not a variable name. {Rule}");
        }
    }
}
