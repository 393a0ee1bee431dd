namespace Kronecker;

/// <summary>
/// Writes values by a format string, in any case of letters: <c>L</c> or <c>latex</c> for LaTeX, and <c>U</c> or
/// <c>unicode</c> for superscripts, which <c>Parse</c> reads. Any other format gives the ordinary text.
/// </summary>
public static class PolynomialFormats
{
    /// <summary>The polynomial as <c>x^{2} y</c> for <c>L</c>, or as <c>x²·y</c> for <c>U</c>.</summary>
    public static string ToString<T>(this Polynomial<T> value, string? format)
        where T : Polynomial<T> => value.ToString(format, provider: null);

    /// <summary>The vector in LaTeX for <c>L</c>, or with superscripts for <c>U</c>.</summary>
    public static string ToString<TSelf, T>(this PolynomialVector<TSelf, T> value, string? format)
        where TSelf : PolynomialVector<TSelf, T>
        where T : Polynomial<T> => value.ToString(format, provider: null);

    /// <summary>The term in LaTeX for <c>L</c>, or with superscripts for <c>U</c>.</summary>
    public static string ToString(this Term value, string? format) => value.ToString(format, provider: null);

    /// <summary>The fraction as <c>-\frac{3}{4}</c> for <c>L</c>, and otherwise as <c>-3/4</c>.</summary>
    public static string ToString(this Rational value, string? format) => value.Format(format);
}
