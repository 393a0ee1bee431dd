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

    // By each name's key, so that every spelling finds it.
    private readonly Dictionary<string, int> _indices = new(StringComparer.Ordinal);

    // The keys of what stands before the marks of a name, such as the A of A[1].
    private readonly HashSet<string> _markedHeads = new(StringComparer.Ordinal);

    // Comparing rings is part of every operation, so a comparison that succeeded is not repeated.
    private Symbols? _knownEqual;

    /// <exception cref="ArgumentException">A name is repeated or is malformed.</exception>
    public Symbols(string[] names, string? root = null, int maxVariables = MaxVariables)
    {
        if (names.Length > maxVariables)
        {
            throw TooMany(names.Length);
        }

        foreach (string name in names)
        {
            CheckName(name);
            string key = NameSyntax.Key(name);
            if (_indices.TryGetValue(key, out int earlier))
            {
                string spelling = names[earlier] == name ? "" : $", once as '{names[earlier]}'";
                throw new ArgumentException($"The variable '{name}' is declared twice{spelling}.");
            }

            int headLength = NameSyntax.HeadLength(key);
            if (headLength < key.Length)
            {
                _markedHeads.Add(key[..headLength]);
            }

            _indices.Add(key, _indices.Count);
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

    /// <summary>Whether any name has a prime or an index in brackets.</summary>
    public bool HasMarks => _markedHeads.Count > 0;

    public LatexSymbols Latex => field ??= new LatexSymbols(this);

    public string this[int index] => index == Roots.Variable ? Root! : _names[index];

    /// <summary>The names in a list that is split by commas or blanks, with its ranges expanded.</summary>
    /// <exception cref="ArgumentException">A range is malformed.</exception>
    /// <exception cref="LimitExceededException">A range passes the limit on variables.</exception>
    public static string[] Split(string list) => NameList.Read(list);

    /// <summary>The name as a C# member, such as <c>a2</c> for <c>a₂</c>; null if it cannot be one.</summary>
    public static string? Identifier(string name) =>
        name.Length > 0 && NameSyntax.HeadLength(name) == name.Length ? NameSyntax.Key(name) : null;

    public static LimitExceededException TooMany(BigInteger count) =>
        new(Limit.Variables, $"{count.ToInvariant()} variables pass the limit of {MaxVariables}.");

    public static bool IsStart(char c) => char.IsLetter(c) || c == '_';

    public static bool IsPart(char c) =>
        IsStart(c) || c is >= '0' and <= '9' || char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark;

    /// <summary>Finds a variable or the root, whether digits are written as subscripts or not.</summary>
    public bool TryFind(string name, out int index) =>
        _indices.TryGetValue(name, out index) || _indices.TryGetValue(NameSyntax.Key(name), out index);

    /// <summary>Whether some name is this word followed by primes or indices.</summary>
    public bool TakesMarks(string word) => _markedHeads.Contains(word);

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

        if (!NameSyntax.IsName(name))
        {
            const string Rule = "Names are split by commas or spaces, start with a letter, and hold letters, digits "
                + "and '_'. They may end as a₂, a', A[1,2] and C(1) do.";
            throw new ArgumentException($"'{name}' is not a variable name. {Rule}");
        }
    }
}
