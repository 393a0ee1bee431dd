using System.Globalization;

namespace Kronecker.Exports;

/// <summary>
/// Variables as LaTeX: trailing digits become a subscript, and a name that it cannot set is replaced.
/// </summary>
internal static class LatexNames
{
    private const string Greek = "αβγδεζηθικλμνξπρστυφχψω";

    private static readonly string[] GreekCommands =
    [
        "alpha", "beta", "gamma", "delta", "varepsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu",
        "nu", "xi", "pi", "rho", "sigma", "tau", "upsilon", "varphi", "chi", "psi", "omega",
    ];

    public static string Of(string name, int index)
    {
        string stem = name.TrimEnd([.. "0123456789"]);
        string subscript = stem == name ? "" : $"_{{{name[stem.Length..]}}}";
        int greek = stem.Length == 1 ? Greek.IndexOf(stem[0]) : -1;
        if (greek >= 0)
        {
            return $"{{\\{GreekCommands[greek]}}}{subscript}";
        }

        bool isAscii = stem.All(c => c <= '\x7F');
        if (!isAscii)
        {
            return $"\\tilde{{v}}_{{{index.ToString(CultureInfo.InvariantCulture)}}}";
        }

        bool isLetter = stem.Length == 1 && stem != "_";
        return isLetter ? stem + subscript : $"\\mathit{{{stem.Replace("_", "\\_")}}}{subscript}";
    }
}
