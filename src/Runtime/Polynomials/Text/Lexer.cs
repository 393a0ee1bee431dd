using System.Globalization;

namespace Kronecker.Polynomials;

/// <summary>Splits text into tokens, in the spellings of algebra systems and of print.</summary>
internal sealed class Lexer(PolynomialRing ring, string text, int start, int end, Budget budget)
{
    public const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private const int MaxDecimalExponent = RationalReader.MaxExponent;
    private const int BitsPerDigit = 3;

    private static readonly (string Text, TokenKind Kind)[] LongOperators =
    [
        ("**", TokenKind.Caret),
        ("==", TokenKind.EqualsSign),
        ("//", TokenKind.Slash),
        (@"\cdot", TokenKind.Times),
        (@"\times", TokenKind.Times),
    ];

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
        while (_at < end && IsBlank(text[_at]))
        {
            startsLine |= IsLineBreak(text[_at]);
            _at++;
        }

        return ReadToken() with { StartsLine = startsLine };
    }

    private static bool IsLineBreak(char c) => c is '\n' or '\r' or '\u0085' or '\u2028' or '\u2029';

    private static bool IsDigit(char c) => c is >= '0' and <= '9';

    private static bool IsIn(string alphabet, char c) => alphabet.IndexOf(c) is >= 0;

    private static BigInteger ToInteger(string digits) =>
        BigInteger.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);

    private static Rational TimesPowerOfTen(BigInteger digits, int scale)
    {
        if (scale == 0)
        {
            return digits;
        }

        BigInteger power = BigInteger.Pow(10, Math.Abs(scale));
        return scale > 0 ? digits * power : new Rational(digits, power);
    }

    /// <summary>The character for a message: in quotes, or by its code if it cannot be shown.</summary>
    private static string Show(char c) => char.IsControl(c) || char.IsSurrogate(c) ? $"U+{(int)c:X4}" : $"'{c}'";

    private char Peek(int ahead = 0) => _at + ahead < end ? text[_at + ahead] : '\0';

    private bool IsAtDecimalPoint() => Peek() == '.' && IsDigit(Peek(1));

    private string Take(Func<char, bool> accepts)
    {
        int from = _at;
        while (accepts(Peek()))
        {
            _at++;
        }

        return text[from.._at];
    }

    private string TakeDigits() => Take(static c => IsDigit(c));

    /// <summary>Takes digits of another alphabet, and returns them as plain ones.</summary>
    private string TakeDigits(string alphabet)
    {
        string written = Take(c => IsIn(alphabet, c));
        return string.Concat(written.Select(c => alphabet.IndexOf(c)));
    }

    private Token ReadToken()
    {
        if (_at == end)
        {
            return new Token(TokenKind.End, _at, 0);
        }

        if (IsDigit(Peek()) || IsAtDecimalPoint())
        {
            return ReadNumber();
        }

        if (Symbols.IsStart(Peek()))
        {
            return ReadWord();
        }

        return IsIn(Superscripts, Peek()) ? ReadSuperscript() : ReadOperator();
    }

    private Token ReadSuperscript()
    {
        int from = _at;
        BigInteger value = ToInteger(TakeDigits(Superscripts));
        return new Token(TokenKind.Superscript, from, _at - from, value);
    }

    private Token ReadNumber()
    {
        int from = _at;
        string whole = TakeDigits();
        string decimals = "";
        if (IsAtDecimalPoint())
        {
            _at++;
            decimals = TakeDigits();
        }

        int scale = ReadDecimalExponent(from) - decimals.Length;

        // The power of ten, and the gcd that brings a decimal to lowest terms.
        long scaleBits = BitsPerDigit * Math.Abs((long)scale);
        long digitBits = BitsPerDigit * ((long)whole.Length + decimals.Length);
        budget.Spend(IntegerCost.Linear(digitBits) + IntegerCost.Quadratic(scaleBits, scaleBits + digitBits));

        Rational value = TimesPowerOfTen(ToInteger(whole + decimals), scale);
        Token number = new(TokenKind.Number, from, _at - from, value);
        if (!value.IsInteger && !ring.Coefficients.Characteristic.IsZero)
        {
            throw number.Error($"A decimal has no meaning in {ring.Coefficients.Brief}.");
        }

        return number;
    }

    /// <summary>Reads an ending such as <c>e-3</c>; 0 if the number has none.</summary>
    private int ReadDecimalExponent(int numberStart)
    {
        int signLength = Peek(1) is '+' or '-' ? 1 : 0;
        if (Peek() is not ('e' or 'E') || !IsDigit(Peek(1 + signLength)))
        {
            return 0;
        }

        int letter = _at;
        bool isNegative = Peek(1) == '-';
        _at += 1 + signLength;
        BigInteger exponent = ToInteger(TakeDigits());
        Token whole = new(TokenKind.Number, numberStart, _at - numberStart);
        bool startsMarkedName = ring.Symbols.TakesMarks(text[letter.._at]);
        if (IsName(text[letter..(letter + 1)]) || IsName(text[letter.._at]) || startsMarkedName)
        {
            string shown = Printer.Shorten(text[numberStart.._at]);
            throw whole.Error($"'{shown}' could hold a power of ten or a variable. Write the product with '*'.");
        }

        if (exponent > MaxDecimalExponent)
        {
            throw whole.Error($"A decimal exponent is at most {MaxDecimalExponent}.");
        }

        return isNegative ? -(int)exponent : (int)exponent;
    }

    private bool IsName(string word) => ring.Symbols.TryFind(word, out _);

    private Token ReadWord()
    {
        WrittenName name = TakeHead();
        if (ring.Symbols.HasMarks)
        {
            name = TakeMarks(name);
        }

        if (name.IsDeclared(ring.Symbols, out int index))
        {
            return name.Token with { Value = index };
        }

        foreach (int variable in Words.Resolve(ring, name.Token, name.Spellings))
        {
            _pending.Enqueue(name.Token with { Value = variable });
        }

        return _pending.Dequeue();
    }

    /// <summary>Takes a word and its subscript.</summary>
    private WrittenName TakeHead()
    {
        int from = _at;
        string word = Take(static c => Symbols.IsPart(c));
        string subscript = "";
        if (word[^1] == '_' && Peek() == '{' && IsDigit(Peek(1)))
        {
            word = word[..^1];
            subscript = TakeBracedDigits();
        }
        else if (NameSyntax.IsSubscript(Peek()))
        {
            subscript = TakeDigits(NameSyntax.Subscripts);
        }

        return new WrittenName(word, subscript, Marks: "", new Token(TokenKind.Variable, from, _at - from));
    }

    /// <summary>Takes the marks of the longest declared name; if there is none, all of them, for the message.</summary>
    private WrittenName TakeMarks(WrittenName head)
    {
        WrittenName name = head;
        WrittenName? longest = null;
        while (true)
        {
            // A round bracket may open a factor, but a square one or a prime can only be part of the name.
            int? markEnd = NameSyntax.EndOfMark(text, _at, end);
            bool mayEndHere = markEnd is null || Peek() == '(';
            if (mayEndHere && name.CanBeRead(ring.Symbols))
            {
                longest = name;
            }
            else if (!mayEndHere)
            {
                longest = null;
            }

            if (markEnd is not { } next || name.Marks.Length > ring.Symbols.LongestName)
            {
                break;
            }

            string marks = name.Marks + NameSyntax.WithoutBlanks(text[_at..next]);
            name = name with { Marks = marks, Token = name.Token with { Length = next - name.Token.Start } };
            _at = next;
        }

        name = longest ?? name;
        _at = name.Token.Start + name.Token.Length;
        return name;
    }

    /// <summary>Takes the <c>{12}</c> of <c>x_{12}</c>, and returns its digits.</summary>
    private string TakeBracedDigits()
    {
        _at++;
        string digits = TakeDigits();
        if (Peek() != '}')
        {
            throw new ParseException("The subscript needs a closing '}'.", _at, Math.Min(1, end - _at));
        }

        _at++;
        return digits;
    }

    private Token ReadOperator()
    {
        int from = _at;
        foreach ((string spelling, TokenKind longKind) in LongOperators)
        {
            if (text.AsSpan(_at, end - _at).StartsWith(spelling.AsSpan()))
            {
                _at += spelling.Length;
                return new Token(longKind, from, spelling.Length);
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
            char c => throw new ParseException($"{Show(c)} has no meaning in a polynomial.", _at, 1),
        };
        _at++;
        return new Token(kind, from, 1);
    }
}
