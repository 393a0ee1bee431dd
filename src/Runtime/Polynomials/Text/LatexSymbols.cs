using System.Text.RegularExpressions;

namespace Kronecker.Polynomials;

/// <summary>
/// A ring's names as LaTeX, no two alike. Indices become subscripts, unless two names would then look the same, as
/// <c>x1</c>, <c>x_1</c> and <c>x[1]</c> would.
/// </summary>
internal sealed class LatexSymbols
{
    private const string SmallGreek = "αβγδεζηθικλμνξπρστυφχψω";

    /// <summary>The other capitals look like Latin ones, and have no command.</summary>
    private const string Greek = SmallGreek + "ΓΔΘΛΞΠΣΥΦΨΩ";

    private static readonly string[] GreekCommands =
    [
        "alpha", "beta", "gamma", "delta", "varepsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu",
        "nu", "xi", "pi", "rho", "sigma", "tau", "upsilon", "varphi", "chi", "psi", "omega",
        "Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Upsilon", "Phi", "Psi", "Omega",
    ];

    // Names such as x_1, w_(3,1) and A[1][2]. A name such as C(1) reads well as it is.
    private static readonly Regex Indexed = new(
        @"^(?<stem>\p{L}+)(_(?<index>[0-9]+)|_\((?<index>[^)]+)\)|_?(\[(?<index>[^\]]+)\])+)(?<primes>'*)$");

    private readonly Symbols _symbols;
    private readonly HashSet<string> _shared = [];

    public LatexSymbols(Symbols symbols)
    {
        _symbols = symbols;
        HashSet<string> seen = symbols.Root is { } root ? [WithSubscripts(root)] : [];
        foreach (string typeset in symbols.Variables.Select(WithSubscripts))
        {
            if (!seen.Add(typeset))
            {
                _shared.Add(typeset);
            }
        }
    }

    public string this[int variable]
    {
        get
        {
            string typeset = WithSubscripts(_symbols[variable]);
            return _shared.Contains(typeset) ? Literal(_symbols[variable]) : typeset;
        }
    }

    /// <summary>The name with only its word's last digits as a subscript. No two variables share this form.</summary>
    public static string Literal(string name)
    {
        (string stem, string digits, string marks) = Parts(name);
        string subscript = digits.Length == 0 ? "" : $"_{{{digits}}}";
        return Typeset(stem) + subscript + marks;
    }

    /// <summary>Whether the name is in ASCII, or is a small Greek letter with digits or marks.</summary>
    public static bool IsPortable(string name)
    {
        string stem = Parts(name).Stem;
        return IsAscii(stem) || (stem.Length == 1 && SmallGreek.IndexOf(stem[0]) is >= 0);
    }

    private static bool IsAscii(string text) => text.All(c => c <= '\x7F');

    private static (string Stem, string Digits, string Marks) Parts(string name)
    {
        string key = NameSyntax.Key(name);
        string head = key[..NameSyntax.HeadLength(key)];
        string stem = head.TrimEnd([.. "0123456789"]);
        return (stem, head[stem.Length..], key[head.Length..]);
    }

    private static string WithSubscripts(string name)
    {
        Match match = Indexed.Match(NameSyntax.Key(name));
        if (!match.Success)
        {
            return Literal(name);
        }

        IEnumerable<string> indices = match.Groups["index"].Captures.Cast<Capture>().Select(index => index.Value);
        string stem = Typeset(match.Groups["stem"].Value);
        return $"{stem}_{{{string.Join(",", indices)}}}{match.Groups["primes"].Value}";
    }

    private static string Typeset(string stem)
    {
        int greek = stem.Length == 1 ? Greek.IndexOf(stem[0]) : -1;
        if (greek >= 0)
        {
            return $@"{{\{GreekCommands[greek]}}}";
        }

        string escaped = stem.Replace("_", @"\_");
        if (!IsAscii(stem))
        {
            return $@"\textit{{{escaped}}}";
        }

        return escaped.Length == 1 ? stem : $@"\mathit{{{escaped}}}";
    }
}
