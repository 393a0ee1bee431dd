namespace Kronecker;

/// <summary>
/// The methods of <see cref="PolynomialFormats"/> with a provider, which changes nothing. They have their own class
/// so that rule CA1305 does not ask every caller for one.
/// </summary>
public static class PolynomialFormatsWithProvider
{
    /// <summary>The polynomial in a format. The text is the same for every provider.</summary>
    public static string ToString<T>(this Polynomial<T> value, string? format, IFormatProvider? provider)
        where T : Polynomial<T> => Format(value, format, provider);

    /// <summary>The vector in a format. The text is the same for every provider.</summary>
    public static string ToString<TSelf, T>(
        this PolynomialVector<TSelf, T> value, string? format, IFormatProvider? provider)
        where TSelf : PolynomialVector<TSelf, T>
        where T : Polynomial<T> => Format(value, format, provider);

    /// <summary>The term in a format. The text is the same for every provider.</summary>
    public static string ToString(this Term value, string? format, IFormatProvider? provider) =>
        Format(value, format, provider);

    /// <summary>The fraction in a format. The text is the same for every provider.</summary>
    public static string ToString(this Rational value, string? format, IFormatProvider? provider) =>
        Format(value, format, provider);

    private static string Format(IFormattable value, string? format, IFormatProvider? provider) =>
        Argument.NotNull(value).ToString(format, provider);
}
