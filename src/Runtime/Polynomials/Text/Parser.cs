namespace Kronecker.Polynomials;

/// <summary>
/// Reads polynomials. Open brackets live on a stack of its own, so no text can overflow the thread's.
/// </summary>
internal sealed class Parser(PolynomialRing ring, string text, Allowance allowance)
{
    public const int MaxNesting = 1000;

    private readonly Stack<PartialSum> _open = new();
    private Lexer _lexer = new(ring, text, 0, text.Length, allowance.Budget);
    private ListLayout? _list;
    private Token _token;
    private Token _previous;
    private Token? _firstFraction;

    /// <summary>Reads a text as part of other work. Its limit on steps is passed on as it is.</summary>
    public Parser(PolynomialRing ring, string text, Budget budget)
        : this(ring, text, Allowance.Within(budget, text.Length))
    {
    }

    /// <summary>Whether any fraction is accepted, and not just those in the coefficient ring.</summary>
    public bool AllowsFractions { get; init; }

    /// <summary>Takes powers in place of the ring, for a caller that reduces them on the way.</summary>
    public Func<PolynomialValue, int, PolynomialValue>? Raise { get; init; }

    /// <summary>Is applied to each polynomial that has been read, within the limits on the text.</summary>
    public Func<PolynomialValue, PolynomialValue>? Finish { get; init; }

    private PartialSum Sum => _open.Peek();

    private bool IsInDivisor => _open.Any(sum => sum.Slash is not null);

    public PolynomialValue ReadOne() => WithinLimits(ReadWhole);

    public List<PolynomialValue> ReadList() => WithinLimits(ReadItems);

    /// <summary>Makes each limit that the caller did not set a fault of the text, with its position.</summary>
    private T WithinLimits<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (LimitExceededException stop) when (!allowance.IsCallers(stop))
        {
            const string TooMuchWork = "Expanding this passes the limit on the work for one text.";
            throw _previous.Error(stop.Limit == Limit.Steps ? TooMuchWork : stop.Message, stop);
        }
    }

    private PolynomialValue ReadWhole()
    {
        Advance();
        PolynomialValue value = ReadPolynomial();
        Accept(TokenKind.Semicolon);
        if (_token.Kind == TokenKind.Comma)
        {
            throw _token.Error(
                "Expected one polynomial, not a list. Use ParseList for a list, and '.' for a decimal point.");
        }

        if (_token.Kind != TokenKind.End)
        {
            throw _token.Error("Nothing may follow the closing ';'. Use ParseList for a list.");
        }

        return value;
    }

    private List<PolynomialValue> ReadItems()
    {
        ListLayout layout = ListLayout.Of(text, ring.Symbols);
        _list = layout;
        _lexer = new Lexer(ring, text, layout.Start, layout.End, allowance.Budget);
        List<PolynomialValue> items = [];
        Advance();

        // A separator promises another item, even at the end of the text.
        while (_token.Kind != TokenKind.End || _previous.IsSeparator)
        {
            items.Add(ReadPolynomial());
            if (!_token.IsSeparator)
            {
                continue;
            }

            if (text[_token.Start] != layout.Separator)
            {
                throw _token.Error("This list has both ',' and ';' between its items. Split it with one of them.");
            }

            Advance();
        }

        return items;
    }

    private PolynomialValue ReadPolynomial()
    {
        _firstFraction = null;
        _open.Push(new PartialSum(ring, _token, allowance));
        do
        {
            ReadFactor();
        }
        while (ReadOperator());

        if (_open.Count != 1)
        {
            throw Sum.Opening.Error("This bracket is never closed.");
        }

        PolynomialValue value = _open.Pop().End();
        if (!AllowsFractions && !ring.Arithmetic.Contains(value))
        {
            string fault = ring.Coefficients.Order is null ? "not" : "not integral";
            Token place = _firstFraction ?? _previous;
            throw place.Error($"This leaves a fraction that is {fault} in {ring.Coefficients.Brief}.");
        }

        value = Finish?.Invoke(value) ?? value;
        allowance.Hold(Allowance.SizeOf(value));
        return value;
    }

    /// <summary>
    /// Reads signs and opening brackets, one number or variable, and the brackets that close after it.
    /// </summary>
    private void ReadFactor()
    {
        while (_token.Kind is TokenKind.Plus or TokenKind.Minus or TokenKind.Open)
        {
            if (_token.Kind == TokenKind.Minus)
            {
                Sum.Negate();
            }
            else if (_token.Kind == TokenKind.Open)
            {
                OpenBracket();
            }

            Advance();
        }

        ReadAtom();
        while (_token.Kind == TokenKind.Close)
        {
            if (_open.Count == 1 || !AreOfOneKind(Sum.Opening, _token))
            {
                throw _token.Error("This bracket closes nothing of its kind.");
            }

            Advance();
            Apply(_open.Pop().End());
        }
    }

    private void OpenBracket()
    {
        if (_open.Count > MaxNesting)
        {
            throw _token.Error($"Brackets nest deeper than the limit of {MaxNesting}.");
        }

        _open.Push(new PartialSum(ring, _token, allowance));
    }

    /// <summary>Whether two brackets are both round or both curly.</summary>
    private bool AreOfOneKind(Token opening, Token closing) =>
        (text[opening.Start] == '(') == (text[closing.Start] == ')');

    private void ReadAtom()
    {
        Token atom = _token;
        if (Accept(TokenKind.Number))
        {
            if (!atom.Value.IsInteger)
            {
                _firstFraction ??= atom;
            }

            Apply(ring.Arithmetic.Normalize(TermList.Constant(atom.Value.Numerator), atom.Value.Denominator));
        }
        else if (Accept(TokenKind.Variable))
        {
            int variable = (int)atom.Value.Numerator;
            if (Sum.Slash is null && variable != Roots.Variable)
            {
                Sum.MultiplyBy(new Power(variable, ReadExponent()));
                Sum.JustDivided = false;
            }
            else
            {
                Apply(ring.Arithmetic.Normalize(TermList.Variable(variable), 1));
            }
        }
        else
        {
            throw atom.Error(atom.Kind == TokenKind.End
                ? "The text ends where a number, a variable or '(' should follow."
                : $"Expected a number, a variable or '(' in place of '{text.Substring(atom.Start, atom.Length)}'.");
        }
    }

    /// <summary>
    /// Raises a factor to the exponent that follows it, and multiplies or divides the current term by it.
    /// </summary>
    private void Apply(PolynomialValue factor)
    {
        int exponent = ReadExponent();
        factor = Raise is not null && exponent > 1 && !IsInDivisor && ring.Arithmetic.Contains(factor)
            ? Raise(factor, exponent)
            : ring.Arithmetic.Pow(factor, exponent, allowance.Budget);
        Sum.MultiplyBy(Sum.Slash is { } slash ? Invert(factor, slash) : factor);
        Sum.JustDivided = Sum.Slash is not null;
        Sum.Slash = null;
    }

    private PolynomialValue Invert(PolynomialValue divisor, Token slash)
    {
        if (!divisor.Numerator.IsConstant)
        {
            return ring.Coefficients.IsField && divisor.Numerator.IsNumber()
                ? ring.Arithmetic.Inverse(divisor, allowance.Budget)
                : throw slash.Error("Only a number may follow '/'.");
        }

        BigInteger value = divisor.Numerator.Lead;
        if (value.IsZero)
        {
            throw slash.Error($"This divides by zero in {ring.Coefficients.Brief}.");
        }

        // In characteristic 0 the fraction may yet cancel, as in (2x + 2)/2.
        BigInteger modulus = ring.Coefficients.Characteristic;
        long otherBits = modulus.BitLength() + divisor.Denominator.BitLength();
        allowance.Budget.Spend(IntegerCost.Linear(otherBits) + IntegerCost.Quadratic(value.BitLength(), otherBits));
        if (!ring.Coefficients.Admits(BigInteger.Abs(value)))
        {
            if (!modulus.IsZero)
            {
                throw slash.Error($"{value.Mod(modulus).Brief()} has no inverse in {ring.Coefficients.Brief}.");
            }

            _firstFraction ??= slash;
        }

        return ring.Arithmetic.Normalize(TermList.Constant(divisor.Denominator), value);
    }

    private int ReadExponent()
    {
        Token exponent = _token;
        if (Accept(TokenKind.Caret))
        {
            exponent = ReadAfterCaret();
        }
        else if (!Accept(TokenKind.Superscript))
        {
            return 1;
        }

        if (_token.Kind is TokenKind.Caret or TokenKind.Superscript)
        {
            throw _token.Error("A power of a power is ambiguous. Write (a^b)^c, or one exponent.");
        }

        if (exponent.Value > int.MaxValue)
        {
            throw exponent.Error($"This exponent passes the limit on degree, {int.MaxValue}.");
        }

        return (int)exponent.Value.Numerator;
    }

    /// <summary>Reads a whole number, which may stand in brackets, and returns its token.</summary>
    private Token ReadAfterCaret()
    {
        Token opening = _token;
        bool bracketed = Accept(TokenKind.Open);
        Token exponent = _token;
        if (exponent.Kind == TokenKind.Minus)
        {
            throw exponent.Error("An exponent cannot be negative.");
        }

        bool isNumber = Accept(TokenKind.Number);
        if (!isNumber || !exponent.Value.IsInteger)
        {
            throw exponent.Error("An exponent must be a whole number.");
        }

        if (bracketed)
        {
            bool isClosed = Accept(TokenKind.Close);
            if (!isClosed || !AreOfOneKind(opening, _previous))
            {
                throw opening.Error("An exponent's brackets must hold one whole number.");
            }
        }

        return exponent;
    }

    /// <summary>Reads what joins two factors, and returns false at the end of the polynomial.</summary>
    private bool ReadOperator()
    {
        if (StartsNewItem())
        {
            return false;
        }

        switch (_token.Kind)
        {
            case TokenKind.Plus or TokenKind.Minus:
                Sum.EndTerm();
                return true;
            case TokenKind.EqualsSign when _open.Count > 1 || Sum.OnRightSide:
                throw _token.Error("An equation has one '=', outside all brackets.");
            case TokenKind.EqualsSign:
                Sum.EndTerm();
                Sum.OnRightSide = true;
                Advance();
                return true;
            case TokenKind.Slash when _token.Length > 1 && Sum.JustDivided:
                // Julia reads x/1//2 as x/(1//2).
                throw _token.Error("A '//' after a division is ambiguous. Put the fraction in brackets.");
            case TokenKind.Times or TokenKind.Slash:
                Sum.Slash = _token.Kind == TokenKind.Slash ? _token : null;
                Advance();
                return true;
            case TokenKind.Number:
                throw _token.Error("An operator is missing before this number.");
            case TokenKind.Variable or TokenKind.Open when Sum.JustDivided:
                throw _token.Error("This could belong above or below the '/'. Write 1/2*x for half of x.");
            default:
                return _token.Kind is TokenKind.Variable or TokenKind.Open;
        }
    }

    private bool StartsNewItem()
    {
        if (_list is not { } list || !_token.StartsLine || _open.Count > 1)
        {
            return false;
        }

        bool startsFactor = _token.Kind is TokenKind.Number or TokenKind.Variable or TokenKind.Open;
        if (list.Separator is { } separator)
        {
            if (startsFactor)
            {
                throw _token.Error(separator == ','
                    ? "Commas split this list, so a comma or an operator is missing before this line."
                    : "Semicolons split this list, so a ';' or an operator is missing before this line.");
            }

            return false;
        }

        if (_token.Kind == TokenKind.Plus)
        {
            throw _token.Error(
                "This line could continue the last one or start a new polynomial. Split the list with commas.");
        }

        return startsFactor || _token.Kind == TokenKind.Minus;
    }

    private bool Accept(TokenKind kind)
    {
        bool found = _token.Kind == kind;
        if (found)
        {
            Advance();
        }

        return found;
    }

    private void Advance()
    {
        Token next = _lexer.Next();
        _previous = _token;
        _token = next;
    }
}
