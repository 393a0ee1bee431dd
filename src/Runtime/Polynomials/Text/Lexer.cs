using System.Globalization;

namespace Kronecker.Polynomials;

/// <summary>Splits text into tokens, in the spellings of algebra systems and of print.</summary>
internal sealed class Lexer(PolynomialRing ring, string text, int start, int end, Budget budget)
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private const string Subscripts = "₀₁₂₃₄₅₆₇₈₉";
    private const int MaxDecimalExponent = 100_000;
    private const int BitsPerDigit = 3;

    private static readonly (string Text, TokenKind Kind)[] LongOperators =
        [("**", TokenKind.Caret), ("==", TokenKind.EqualsSign), (@"\cdot", TokenKind.Times), (@"\times", TokenKind.Times)];

    private readonly Queue<Token> _pending = new();
    private int _at = start;

    public static bool IsBlank(char c) => char.IsWhiteSpace(c) || c is '\uFEFF' or '\u200B';

    public Token Next()
    {
        if (_pending.Count > 0)
        {
            return _pending.Dequeue();
        }

        bool startsLine = false;
        for (; _at < end && IsBlank(text[_at]); _at++)
        {
            startsLine |= text[_at] is '\n' or '\r' or '\u0085' or '\u2028' or '\u2029';
        }

        Token token = _at == end ? new Token(TokenKind.End, _at, 0)
            : IsDigit(Peek()) || (Peek() == '.' && IsDigit(Peek(1))) ? ReadNumber()
            : Symbols.IsStart(Peek()) ? ReadWord()
            : Superscripts.IndexOf(Peek()) is >= 0 ? ReadSuperscript()
            : ReadOperator();
        return token with { StartsLine = startsLine };
    }

    private static bool IsDigit(char c) => c is >= '0' and <= '9';

    private static BigInteger ToInteger(string digits) => BigInteger.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);

    private char Peek(int ahead = 0) => _at + ahead < end ? text[_at + ahead] : '\0';

    private string Take(Func<char, bool> accepts)
    {
        int from = _at;
        while (accepts(Peek()))
        {
            _at++;
        }

        return text[from.._at];
    }

    private string TakeDigits(string alphabet) => string.Concat(Take(c => alphabet.IndexOf(c) is >= 0).Select(c => alphabet.IndexOf(c)));

    private Token ReadSuperscript()
    {
        int from = _at;
        BigInteger value = ToInteger(TakeDigits(Superscripts));
        return new Token(TokenKind.Superscript, from, _at - from, value);
    }

    private Token ReadNumber()
    {
        int from = _at;
        string whole = Take(static c => IsDigit(c)), decimals = "";
        if (Peek() == '.' && IsDigit(Peek(1)))
        {
            _at++;
            decimals = Take(static c => IsDigit(c));
        }

        int scale = ReadDecimalExponent(from) - decimals.Length;

        // The power of ten, and the gcd that brings a decimal to lowest terms.
        long scaleBits = BitsPerDigit * Math.Abs((long)scale);
        long digitBits = BitsPerDigit * ((long)whole.Length + decimals.Length);
        budget.Spend(IntegerCost.Linear(digitBits) + IntegerCost.Quadratic(scaleBits, scaleBits + digitBits));

        BigInteger digits = ToInteger(whole + decimals);
        Rational value = scale == 0 ? digits : scale > 0
            ? digits * BigInteger.Pow(10, scale)
            : new Rational(digits, BigInteger.Pow(10, -scale));
        Token number = new(TokenKind.Number, from, _at - from, value);
        return value.IsInteger || ring.Coefficients.Characteristic.IsZero
            ? number
            : throw number.Error($"A decimal has no meaning in {ring.Coefficients.Brief}.");
    }

    private int ReadDecimalExponent(int numberStart)
    {
        int sign = Peek(1) is '+' or '-' ? 1 : 0, letter = _at;
        if (Peek() is not ('e' or 'E') || !IsDigit(Peek(1 + sign)))
        {
            return 0;
        }

        _at += 1 + sign;
        BigInteger exponent = ToInteger(Take(static c => IsDigit(c)));
        Token whole = new(TokenKind.Number, numberStart, _at - numberStart);
        if (ring.Symbols.TryFind(text[letter..(letter + 1)], out _) || ring.Symbols.TryFind(text[letter.._at], out _))
        {
            throw whole.Error(
                $"'{Printer.Shorten(text[numberStart.._at])}' could hold a power of ten or a variable. Write the product with '*'.");
        }

        return exponent <= MaxDecimalExponent
            ? (text[letter + 1] == '-' ? -1 : 1) * (int)exponent
            : throw whole.Error($"A decimal exponent is at most {MaxDecimalExponent}.");
    }

    private Token ReadWord()
    {
        int from = _at;
        string word = Take(static c => Symbols.IsPart(c)), subscript = "";
        if (word[^1] == '_' && Peek() == '{' && IsDigit(Peek(1)))
        {
            _at++;
            (word, subscript) = (word[..^1], Take(static c => IsDigit(c)));
            _at += Peek() == '}' ? 1 : throw new ParseException("The subscript needs a closing '}'.", _at, Math.Min(1, end - _at));
        }
        else if (Subscripts.IndexOf(Peek()) is >= 0)
        {
            subscript = TakeDigits(Subscripts);
        }

        Token whole = new(TokenKind.Variable, from, _at - from);
        if (subscript.Length == 0 && ring.Symbols.TryFind(word, out int index))
        {
            return whole with { Value = index };
        }

        foreach (int variable in Words.Resolve(ring, whole, subscript.Length == 0 ? [word] : [word + subscript, $"{word}_{subscript}"]))
        {
            _pending.Enqueue(whole with { Value = variable });
        }

        return _pending.Dequeue();
    }

    private Token ReadOperator()
    {
        foreach ((string spelling, TokenKind longKind) in LongOperators)
        {
            if (text.AsSpan(_at, end - _at).StartsWith(spelling.AsSpan()))
            {
                _at += spelling.Length;
                return new Token(longKind, _at - spelling.Length, spelling.Length);
            }
        }

        TokenKind kind = text[_at] switch
        {
            '+' => TokenKind.Plus,
            '-' or '−' or '–' => TokenKind.Minus,
            '*' or '·' or '⋅' or '×' or '∗' => TokenKind.Times,
            '/' => TokenKind.Slash,
            '^' => TokenKind.Caret,
            '(' or '{' => TokenKind.Open,
            ')' or '}' => TokenKind.Close,
            '=' => TokenKind.EqualsSign,
            ',' => TokenKind.Comma,
            ';' => TokenKind.Semicolon,
            '⁻' => throw new ParseException("An exponent cannot be negative.", _at, 1),
            char c => throw new ParseException(
                (char.IsControl(c) || char.IsSurrogate(c) ? $"U+{(int)c:X4}" : $"'{c}'") + " has no meaning in a polynomial.", _at, 1),
        };
        return new Token(kind, _at++, 1);
    }
}
