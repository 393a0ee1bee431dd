using System.Text.RegularExpressions;

namespace Kronecker.Tool;

/// <summary>The first two lines of an input file of msolve: the variables, and the characteristic.</summary>
internal sealed partial record MsolveHeader(string Variables, string Coefficients)
{
    /// <summary>Reads the header and blanks it; null if there is none.</summary>
    public static MsolveHeader? Take(Source source)
    {
        Match header = Header().Match(source.Text);
        if (!header.Success)
        {
            return null;
        }

        source.BlankAll(Header());
        source.BlankAll(BreakInSum());
        string characteristic = header.Groups["characteristic"].Value;
        string coefficients = characteristic == "0" ? "Q" : $"GF({characteristic})";
        return new MsolveHeader(header.Groups["variables"].Value, coefficients);
    }

    [GeneratedRegex(
        @"\A\s* (?<variables>[\p{L}_][\w\[\]]* ([ \t]*,[ \t]*[\p{L}_][\w\[\]]*)*) [ \t,]*\n"
            + @"\s* (?<characteristic>[0-9]+) [ \t]*\n (?=\s*\S)",
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Header();

    // There only a comma ends a polynomial.
    [GeneratedRegex(@"\n(?=\s*[-+])")]
    private static partial Regex BreakInSum();
}
