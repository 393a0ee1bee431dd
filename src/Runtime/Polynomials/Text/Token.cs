namespace Kronecker.Polynomials;

internal enum TokenKind
{
    End,
    Number,
    Variable,
    Superscript,
    Plus,
    Minus,
    Times,
    Slash,
    Caret,
    Open,
    Close,
    EqualsSign,
    Comma,
    Semicolon,
}

/// <summary>A piece of text. <see cref="Value"/> is a number's value or a variable's index.</summary>
internal readonly record struct Token(
    TokenKind Kind, int Start, int Length, Rational Value = default, bool StartsLine = false)
{
    public bool IsSeparator => Kind is TokenKind.Comma or TokenKind.Semicolon;

    public ParseException Error(string reason, Exception? cause = null) => new(reason, Start, Length, cause);
}
