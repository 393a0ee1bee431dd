using System.Text.RegularExpressions;

namespace Kronecker.Tool;

/// <summary>
/// Infers the variables of some texts. Any word could be one, so what looks like something else is refused.
/// </summary>
internal sealed partial class VariableFinder
{
    private const string Cure = "or name the variables with --variables.";

    private static readonly HashSet<string> Functions = new(StringComparer.OrdinalIgnoreCase)
    {
        "sqrt", "cbrt", "exp", "log", "ln", "abs", "mod",
        "sin", "cos", "tan", "cot", "sinh", "cosh", "tanh", "arcsin", "arccos", "arctan",
    };

    private readonly PolynomialRing _constants;
    private readonly List<Word> _words;
    private readonly Dictionary<string, int> _uses;
    private readonly HashSet<string> _variables = [];
    private readonly List<string> _products = [];

    /// <param name="sources">The texts.</param>
    /// <param name="constants">The ring with no variables, which may have a root such as i.</param>
    public VariableFinder(IEnumerable<Source> sources, PolynomialRing constants)
    {
        _constants = constants;
        _words = [.. sources.SelectMany(Word.AllIn)];
        _uses = _words.CountBy(word => word.Name).ToDictionary();
    }

    /// <summary>The variables, alphabetically and by number. What else was assumed goes in the notes.</summary>
    public List<string> Find(List<string> notes)
    {
        foreach (Word word in _words.DistinctBy(word => word.Name).OrderBy(word => word.Name.Length))
        {
            Classify(word);
        }

        _words.ForEach(RefuseOtherMeanings);
        if (_products.Count > 0)
        {
            notes.Add($"read as products: {string.Join(", ", _products)}");
        }

        List<string> sorted = [.. _variables.OrderBy(SortKey, StringComparer.Ordinal)];
        if (sorted.Find(MayBePower) is { } indexed)
        {
            notes.Add($"{indexed} is a variable, and not a power");
        }

        return sorted;
    }

    private static string SortKey(string name) => Number().Replace(name, number => number.Value.PadLeft(20, '0'));

    private bool MayBePower(string name) =>
        char.IsAsciiDigit(name[^1]) && _variables.Contains(Number().Replace(name, ""));

    private bool IsKnown(string name) =>
        _variables.Contains(name) || (char.IsLetter(name[0]) && HasRoot && _constants.TryParse(name, out _));

    private bool HasRoot => _constants.Coefficients.ToString().Contains('[', StringComparison.Ordinal);

    /// <summary>Shorter words come first, so all that this one might be made of are known.</summary>
    private void Classify(Word word)
    {
        if (Functions.Contains(word.Head))
        {
            throw word.Error($"'{word.Head}' is a function, and only polynomials can be read. Rewrite it, {Cure}");
        }

        if (IsKnown(word.Name))
        {
            return;
        }

        if (word.Marks is ['(', ..] && _variables.Contains(word.Head))
        {
            throw word.Error($"'{word.Name}' could be one variable or a product. Write '*', {Cure}");
        }

        if (word.Marks.Length == 0 && IsProduct(word.Name))
        {
            _products.Add(word.Name);
            return;
        }

        bool sharesLetter = ShortWord().IsMatch(word.Name) && word.Name.Any(letter => IsKnown($"{letter}"));
        if (sharesLetter || LikelyProduct().IsMatch(word.Name))
        {
            throw word.Error($"'{word.Name}' could be one variable or a product. Write '*' and '^', {Cure}");
        }

        _variables.Add(word.Name);
    }

    private bool IsProduct(string name)
    {
        const int LongestProduct = 64;
        if (name.Length > LongestProduct)
        {
            return false;
        }

        List<int> ends = [0];
        for (int end = 1; end <= name.Length; end++)
        {
            if (ends.Exists(start => IsKnown(name[start..end])))
            {
                ends.Add(end);
            }
        }

        return ends[^1] == name.Length;
    }

    private void RefuseOtherMeanings(Word word)
    {
        if (!_variables.Contains(word.Name))
        {
            return;
        }

        if (word.IsFollowedBy('(') && IsCall(word))
        {
            throw word.Error($"'{word.Name}(' could be a function or a product. Write '*', {Cure}");
        }

        if (IsLoneName(word) && word.Source.Text == word.Name)
        {
            throw word.Error($"There is no file '{word.Name}'. Correct the path, {Cure}");
        }

        if (IsLoneName(word) && IsInProse(word))
        {
            throw word.Error($"'{word.Name}' looks like plain text. Start its line with '#', {Cure}");
        }
    }

    private bool IsCall(Word word)
    {
        bool isUsualFunction = word.Name is "f" or "g" or "h" or "p" or "q" or "F" or "P";
        return isUsualFunction ? Parameters().IsMatch(word.After) : IsLoneName(word);
    }

    private bool IsLoneName(Word word) => _uses[word.Name] == 1 && LongWord().IsMatch(word.Name);

    /// <summary>Whether its line has no arithmetic, or another word follows it with only a blank between.</summary>
    private static bool IsInProse(Word word)
    {
        ReadOnlySpan<char> before = word.Source.Text.AsSpan(0, word.Start);
        ReadOnlySpan<char> lineBefore = before[(before.LastIndexOf('\n') + 1)..];
        bool isAlone = lineBefore.IsWhiteSpace() && word.After.TrimEnd() is "" or ":";
        bool hasNeighbour = word.After.TrimStart() is [var next, ..] && char.IsLetterOrDigit(next);
        return isAlone || hasNeighbour || (lineBefore.TrimEnd() is [.., var last] && char.IsLetter(last));
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();

    [GeneratedRegex(@"^\p{L}{2,3}$")]
    private static partial Regex ShortWord();

    [GeneratedRegex(@"^\p{L}{3,}$")]
    private static partial Regex LongWord();

    // As in xyz, ab, x1x2, x_1x_2 and Singular's x2y.
    [GeneratedRegex(@"^([u-z]{2,}[0-9]*|[a-d]{2,3}|\p{L}+_?[0-9]+(\p{L}_?[0-9]*)+)$")]
    private static partial Regex LikelyProduct();

    [GeneratedRegex(@"^\(\s*\w+\s*(,\s*\w+\s*)*\)")]
    private static partial Regex Parameters();
}
