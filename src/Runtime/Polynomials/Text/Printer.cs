using System.Globalization;
using System.Text;

namespace Kronecker.Polynomials;

/// <summary>Writes polynomials. Users store this text, so every later parser must read it.</summary>
internal static class Printer
{
    private const int BriefLength = 80;

    public static string Print(PolynomialValue value, Symbols symbols) => Print(value, symbols, Integers.ToInvariant);

    /// <summary>The polynomial, with its numbers written in a given way.</summary>
    public static string Print(PolynomialValue value, Symbols symbols, Func<BigInteger, string> digits) =>
        Print(value, symbols, digits, int.MaxValue);

    public static string Print(VectorValue vector, Symbols symbols) =>
        $"[{string.Join(", ", vector.Select(value => Print(value, symbols)))}]";

    /// <summary>The start of the text, for messages.</summary>
    public static string Brief<T>(Polynomial<T> polynomial)
        where T : Polynomial<T> =>
        Shorten(Print(polynomial.Value, polynomial.Ring.Symbols, Integers.Brief, BriefLength));

    public static string Shorten(string text) => text.Length <= BriefLength ? text : text.Remove(BriefLength) + "...";

    private static string Print(PolynomialValue value, Symbols symbols, Func<BigInteger, string> digits, int enough)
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
            AppendTerm(text, size, terms.Monomial(i), symbols, digits);
        }

        return terms.IsZero ? "0" : text.ToString();
    }

    private static void AppendTerm(
        StringBuilder text, Rational size, Monomial monomial, Symbols symbols, Func<BigInteger, string> digits)
    {
        int start = text.Length;
        if (size != 1 || monomial.IsEmpty)
        {
            text.Append(digits(size.Numerator));
            if (!size.IsInteger)
            {
                text.Append('/').Append(digits(size.Denominator));
            }
        }

        // A root is part of the coefficient, so it comes first.
        Monomial variables = monomial.WithoutRoot();
        if (variables.Length < monomial.Length)
        {
            AppendPower(text, start, monomial[^1], symbols);
        }

        foreach (Power power in variables)
        {
            AppendPower(text, start, power, symbols);
        }
    }

    private static void AppendPower(StringBuilder text, int termStart, Power power, Symbols symbols)
    {
        if (text.Length > termStart)
        {
            text.Append('*');
        }

        text.Append(symbols[power.Variable]);
        if (power.Exponent > 1)
        {
            text.Append('^').Append(power.Exponent.ToString(CultureInfo.InvariantCulture));
        }
    }
}
