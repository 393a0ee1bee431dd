using System.Text;

namespace Kronecker.Polynomials;

/// <summary>Writes polynomials. Users store this text, so every later parser must read it.</summary>
internal static class Printer
{
    private const int BriefLength = 80;

    public static string Print(PolynomialValue value, Symbols symbols) => Print(value, symbols, Integers.ToInvariant);

    /// <summary>The polynomial, with its numbers written in a given way.</summary>
    public static string Print(PolynomialValue value, Symbols symbols, Func<BigInteger, string> digits) =>
        Print(value, new TermWriter(symbols, Notation.Plain, digits), int.MaxValue);

    public static string Print(VectorValue vector, Symbols symbols) =>
        $"[{string.Join(", ", vector.Select(value => Print(value, symbols)))}]";

    /// <summary>The polynomial as a format string asks; its ordinary text for an unknown one.</summary>
    public static string Format(PolynomialValue value, Symbols symbols, string? format) =>
        Print(value, new TermWriter(symbols, Notations.Of(format), Integers.ToInvariant), int.MaxValue);

    public static string Format(VectorValue vector, Symbols symbols, string? format)
    {
        string components = string.Join(", ", vector.Select(value => Format(value, symbols, format)));
        return Notations.Of(format) == Notation.Latex ? $@"\left[{components}\right]" : $"[{components}]";
    }

    /// <summary>The start of the text, for messages.</summary>
    public static string Brief<T>(Polynomial<T> polynomial)
        where T : Polynomial<T>
    {
        TermWriter writer = new(polynomial.Ring.Symbols, Notation.Plain, Integers.Brief);
        return Shorten(Print(polynomial.Value, writer, BriefLength));
    }

    public static string Shorten(string text) => text.Length <= BriefLength ? text : text.Remove(BriefLength) + "...";

    private static string Print(PolynomialValue value, TermWriter writer, int enough)
    {
        StringBuilder text = new();
        TermList terms = value.Numerator;
        for (int i = 0; i < terms.Count && text.Length <= enough; i++)
        {
            bool negative = terms.Coefficient(i).Sign < 0;
            if (i > 0)
            {
                text.Append(negative ? " - " : " + ");
            }
            else if (negative)
            {
                text.Append('-');
            }

            Rational size = new(BigInteger.Abs(terms.Coefficient(i)), value.Denominator);
            writer.Append(text, size, terms.Monomial(i));
        }

        return terms.IsZero ? "0" : text.ToString();
    }
}
