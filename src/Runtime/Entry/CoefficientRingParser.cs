namespace Kronecker;

/// <summary>Reads the name of a coefficient ring.</summary>
internal static class CoefficientRingParser
{
    public static CoefficientRing Parse(string text) => text.Trim() is "Z" or "ZZ" or "ℤ"
        ? CoefficientRing.Z
        : throw new ParseException($"'{Printer.Shorten(text)}' is not a coefficient ring. Write Z for the integers.", 0, text.Length);
}
