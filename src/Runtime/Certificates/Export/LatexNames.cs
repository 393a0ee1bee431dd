using System.Globalization;

namespace Kronecker.Certificates;

/// <summary>Variables as LaTeX: trailing digits become a subscript, and a name that it cannot set is replaced.</summary>
internal static class LatexNames
{
    private const string Greek = "αβγδεζηθικλμνξπρστυφχψω";

    private static readonly string[] GreekCommands =
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi chi psi omega".Split(
            ' ');

    public static string Of(string name, int index)
    {
        string stem = name.TrimEnd([.. "0123456789"]), subscript = stem == name ? "" : $"_{{{name[stem.Length..]}}}";
        return stem switch
        {
            [char letter] when Greek.IndexOf(letter) is >= 0 and int greek => $"{{\\{GreekCommands[greek]}}}{subscript}",
            _ when stem.Any(c => c >= 128) => $"\\tilde{{v}}_{{{index.ToString(CultureInfo.InvariantCulture)}}}",
            [not '_'] => stem + subscript,
            _ => $"\\mathit{{{stem.Replace("_", "\\_")}}}{subscript}",
        };
    }
}
