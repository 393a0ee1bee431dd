using System.Globalization;
using System.Text;

namespace Kronecker.Polynomials;

/// <summary>Writes a term without its sign, in one notation.</summary>
internal readonly struct TermWriter(Symbols symbols, Notation notation, Func<BigInteger, string> digits)
{
    private char Times => notation switch
    {
        Notation.Latex => ' ',
        Notation.Unicode => '·',
        _ => '*',
    };

    public void Append(StringBuilder text, Rational size, Monomial monomial)
    {
        int start = text.Length;
        if (size != 1 || monomial.IsEmpty)
        {
            text.Append(Number(size));
        }

        // A root is part of the coefficient, so it comes first.
        Monomial variables = monomial.WithoutRoot();
        if (variables.Length < monomial.Length)
        {
            AppendPower(text, start, monomial[^1]);
        }

        foreach (Power power in variables)
        {
            AppendPower(text, start, power);
        }
    }

    private string Number(Rational size)
    {
        if (size.IsInteger)
        {
            return digits(size.Numerator);
        }

        return notation == Notation.Latex ? size.ToLatex() : $"{digits(size.Numerator)}/{digits(size.Denominator)}";
    }

    private void AppendPower(StringBuilder text, int termStart, Power power)
    {
        if (text.Length > termStart)
        {
            text.Append(Times);
        }

        text.Append(notation == Notation.Latex ? symbols.Latex[power.Variable] : symbols[power.Variable]);
        if (power.Exponent > 1)
        {
            text.Append(Raised(power.Exponent.ToString(CultureInfo.InvariantCulture)));
        }
    }

    private string Raised(string exponent) => notation switch
    {
        Notation.Latex => $"^{{{exponent}}}",
        Notation.Unicode => string.Concat(exponent.Select(static c => Lexer.Superscripts[c - '0'])),
        _ => "^" + exponent,
    };
}
