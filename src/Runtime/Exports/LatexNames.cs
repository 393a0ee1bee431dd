using System.Globalization;

namespace Kronecker.Exports;

/// <summary>Variables in an exported proof, which must compile: a name that LaTeX may not set is replaced.</summary>
internal static class LatexNames
{
    public static string Of(string name, int index) => LatexSymbols.IsPortable(name)
        ? LatexSymbols.Literal(name)
        : $"\\tilde{{v}}_{{{index.ToString(CultureInfo.InvariantCulture)}}}";
}
