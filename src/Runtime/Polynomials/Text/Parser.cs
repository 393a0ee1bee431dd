namespace Kronecker.Polynomials;

/// <summary>Reads polynomials. Open brackets live on a stack of its own, so no text can overflow the thread's.</summary>
internal sealed class Parser(PolynomialRing ring, string text, Budget? budget = null)
{
    public const int MaxNesting = 1000;

    // What the estimates of size let through must still end: a few seconds of expanding, and more for long text.
    private readonly Budget _budget = budget ?? new Budget(new SolverOptions { MaxSteps = (1L << 30) + 1024L * text.Length });
    private readonly Stack<PartialSum> _open = new();
    private Lexer _lexer = new(ring, text, 0, text.Length);
    private ListLayout? _list;
    private Token _token;
    private Token _previous;
    private Token? _firstFraction;

    /// <summary>Whether any fraction is accepted, and not just those in the coefficient ring.</summary>
    public bool AllowsFractions { get; init; }

    private PartialSum Sum => _open.Peek();

    public PolynomialValue ReadOne()
    {
        Advance();
        PolynomialValue value = ReadPolynomial();
        Accept(TokenKind.Semicolon);
        return _token.Kind == TokenKind.End
            ? value
            : throw _token.Error(_token.Kind == TokenKind.Comma
                ? "Expected one polynomial, not a list. Use ParseList for a list, and '.' for a decimal point."
                : "Nothing may follow the closing ';'.");
    }

    public List<PolynomialValue> ReadList()
    {
        ListLayout layout = ListLayout.Of(text);
        (_list, _lexer) = (layout, new Lexer(ring, text, layout.Start, layout.End));
        List<PolynomialValue> items = [];
        for (Advance(); _token.Kind != TokenKind.End || _previous.Kind == TokenKind.Comma; Accept(TokenKind.Comma))
        {
            items.Add(ReadPolynomial());
            if (_token.Kind == TokenKind.Semicolon)
            {
                throw _token.Error("A ';' may only close the list. Split its items with commas or lines.");
            }
        }

        return items;
    }

    private PolynomialValue ReadPolynomial()
    {
        try
        {
            _firstFraction = null;
            _open.Push(new PartialSum(ring, _token, _budget));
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
            return AllowsFractions || ring.Arithmetic.Contains(value)
                ? value
                : throw (_firstFraction ?? _previous)
                    .Error($"This leaves a fraction that is {(ring.Coefficients.Order is null ? "not" : "not integral")} in {ring.Coefficients}.");
        }
        catch (LimitExceededException limit) when (limit.Limit != Limit.Steps)
        {
            throw _previous.Error(limit.Message, limit);
        }
        catch (LimitExceededException limit) when (budget is null)
        {
            throw _previous.Error("Expanding this passes the limit on the work for one text.", limit);
        }
    }

    /// <summary>Reads signs and opening brackets, one number or variable, and the brackets that close after it.</summary>
    private void ReadFactor()
    {
        for (; _token.Kind is TokenKind.Plus or TokenKind.Minus or TokenKind.Open; Advance())
        {
            if (_token.Kind == TokenKind.Minus)
            {
                Sum.Negate();
            }
            else if (_token.Kind == TokenKind.Open)
            {
                _open.Push(_open.Count <= MaxNesting
                    ? new PartialSum(ring, _token, _budget)
                    : throw _token.Error($"Brackets nest deeper than the limit of {MaxNesting}."));
            }
        }

        ReadAtom();
        while (_token.Kind == TokenKind.Close)
        {
            if (_open.Count == 1 || (text[Sum.Opening.Start] == '(') != (text[_token.Start] == ')'))
            {
                throw _token.Error("This bracket closes nothing of its kind.");
            }

            Advance();
            Apply(_open.Pop().End());
        }
    }

    private void ReadAtom()
    {
        Token atom = _token;
        if (Accept(TokenKind.Number))
        {
            _firstFraction ??= atom.Value.IsInteger ? null : atom;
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

    /// <summary>Raises a factor to the exponent that follows it, and multiplies or divides the current term by it.</summary>
    private void Apply(PolynomialValue factor)
    {
        factor = ring.Arithmetic.Pow(factor, ReadExponent(), _budget);
        Sum.MultiplyBy(Sum.Slash is { } slash ? Invert(factor, slash) : factor);
        (Sum.JustDivided, Sum.Slash) = (Sum.Slash is not null, null);
    }

    private PolynomialValue Invert(PolynomialValue divisor, Token slash)
    {
        BigInteger value = divisor.Numerator.IsConstant ? divisor.Numerator.Lead : throw slash.Error("Only a number may follow '/'.");
        if (value.IsZero)
        {
            throw slash.Error($"This divides by zero in {ring.Coefficients}.");
        }

        // In characteristic 0 the fraction may yet cancel, as in (2x + 2)/2.
        if (!ring.Coefficients.Admits(BigInteger.Abs(value)))
        {
            _firstFraction ??= ring.Coefficients.Characteristic.IsZero
                ? slash
                : throw slash.Error($"{value.Mod(ring.Coefficients.Characteristic).ToInvariant()} has no inverse in {ring.Coefficients}.");
        }

        return ring.Arithmetic.Normalize(TermList.Constant(divisor.Denominator), value);
    }

    private int ReadExponent()
    {
        Token exponent = _token;
        if (Accept(TokenKind.Caret))
        {
            Token opening = _token;
            bool bracketed = Accept(TokenKind.Open);
            exponent = _token;
            if (!Accept(TokenKind.Number) || !exponent.Value.IsInteger)
            {
                throw exponent.Error(
                    exponent.Kind == TokenKind.Minus ? "An exponent cannot be negative." : "An exponent must be a whole number.");
            }

            if (bracketed && !(Accept(TokenKind.Close) && (text[opening.Start] == '(') == (text[_previous.Start] == ')')))
            {
                throw opening.Error("An exponent's brackets must hold one whole number.");
            }
        }
        else if (!Accept(TokenKind.Superscript))
        {
            return 1;
        }

        if (_token.Kind is TokenKind.Caret or TokenKind.Superscript)
        {
            throw _token.Error("A power of a power is ambiguous. Write (a^b)^c, or one exponent.");
        }

        return exponent.Value <= int.MaxValue
            ? (int)exponent.Value.Numerator
            : throw exponent.Error($"This exponent passes the limit on degree, {int.MaxValue}.");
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
                return Accept(TokenKind.EqualsSign);
            case TokenKind.Times or TokenKind.Slash:
                Sum.Slash = _token.Kind == TokenKind.Slash ? _token : null;
                return Accept(_token.Kind);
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

        return (_token.Kind, list.HasCommas) switch
        {
            (TokenKind.Number or TokenKind.Variable or TokenKind.Open, true) =>
                throw _token.Error("Commas split this list, so a comma or an operator is missing before this line."),
            (TokenKind.Plus, false) =>
                throw _token.Error("This line could continue the last one or start a new polynomial. Split the list with commas."),
            (TokenKind.Number or TokenKind.Variable or TokenKind.Open or TokenKind.Minus, false) => true,
            _ => false,
        };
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

    private void Advance() => (_previous, _token) = (_token, _lexer.Next());
}
