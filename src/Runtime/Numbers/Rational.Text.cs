using System.Diagnostics.CodeAnalysis;

namespace Kronecker;

public readonly partial struct Rational : IFormattable
{
    /// <summary>Reads <c>-7/3</c>, <c>0.25</c>, <c>1e3</c> or <c>1//2</c>, exactly and in every culture.</summary>
    /// <exception cref="FormatException">
    /// The text is no such number, divides by zero, or has an exponent beyond ±100,000.
    /// </exception>
    public static Rational Parse(string text)
    {
        string? fault = RationalReader.Read(Argument.NotNull(text), out Rational value);
        return fault is null ? value : throw new FormatException(fault);
    }

    /// <summary>Reads a number as <see cref="Parse(string)"/> does, and returns false where that throws.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, out Rational value)
    {
        value = Zero;
        return text is not null && RationalReader.Read(text, out value) is null;
    }

    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) => Format(format);

    internal string Format(string? format) => Notations.Of(format) == Notation.Latex ? ToLatex() : ToString();

    internal string ToLatex()
    {
        if (IsInteger)
        {
            return ToString();
        }

        string sign = Sign < 0 ? "-" : "";
        return $@"{sign}\frac{{{BigInteger.Abs(Numerator).ToInvariant()}}}{{{Denominator.ToInvariant()}}}";
    }
}
