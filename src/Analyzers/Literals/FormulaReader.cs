using System.Numerics;

namespace Kronecker.Analyzers;

/// <summary>Lays the operands and operators of a C# expression in a row, and groups them again as on paper.</summary>
internal sealed class FormulaReader
{
    // Formulas are read and walked by recursion.
    private const int MaxNesting = 100;
    private const int MaxDepth = 1000;

    /// <summary>The operators other than ^, from the loosest to the tightest.</summary>
    private static readonly SyntaxKind[][] Levels =
    [
        [SyntaxKind.EqualsEqualsToken, SyntaxKind.ExclamationEqualsToken],
        [SyntaxKind.LessThanLessThanToken],
        [SyntaxKind.PlusToken, SyntaxKind.MinusToken],
        [SyntaxKind.AsteriskToken, SyntaxKind.SlashToken],
    ];

    private readonly Queue<SyntaxNodeOrToken> _row = new();
    private readonly SemanticModel _model;
    private readonly int _nesting;

    private FormulaReader(SemanticModel model, int nesting)
    {
        _model = model;
        _nesting = nesting;
    }

    /// <summary>The formula; null if it is ambiguous on paper, as a^b^c is, or is too deep.</summary>
    public static Formula? Read(ExpressionSyntax expression, SemanticModel model) =>
        new FormulaReader(model, nesting: 0).ReadWhole(expression);

    /// <summary>Whether the node is a bracket, a sign or an operator that a formula can have.</summary>
    public static bool IsArithmetic(SyntaxNode? node) => node switch
    {
        ParenthesizedExpressionSyntax => true,
        BinaryExpressionSyntax binary => IsOperator(binary.OperatorToken.Kind()),
        _ => IsSign(node),
    };

    private static bool IsOperator(SyntaxKind symbol) =>
        symbol == SyntaxKind.CaretToken || Levels.Any(level => level.Contains(symbol));

    private static bool IsSign(SyntaxNode? node) =>
        node.IsKind(SyntaxKind.UnaryMinusExpression) || node.IsKind(SyntaxKind.UnaryPlusExpression);

    private static bool SpeaksOfBits(SyntaxToken token) => token.Kind() switch
    {
        SyntaxKind.NumericLiteralToken => token.Text is ['0', 'x' or 'X' or 'b' or 'B', ..],
        SyntaxKind.LessThanLessThanToken or SyntaxKind.GreaterThanGreaterThanToken => true,
        SyntaxKind.AmpersandToken or SyntaxKind.BarToken or SyntaxKind.TildeToken => true,
        _ => false,
    };

    private Formula? ReadWhole(ExpressionSyntax expression)
    {
        if (_nesting > MaxNesting)
        {
            return null;
        }

        Stack<SyntaxNodeOrToken> pending = new([expression]);
        while (pending.Count > 0)
        {
            SyntaxNodeOrToken next = pending.Pop();
            if (next.AsNode() is BinaryExpressionSyntax binary && IsArithmetic(binary) && !IsMeantAsXor(binary))
            {
                pending.Push(binary.Right);
                pending.Push(binary.OperatorToken);
                pending.Push(binary.Left);
            }
            else
            {
                _row.Enqueue(next);
            }
        }

        Formula? formula = ReadLevel(0);
        return _row.Count == 0 ? formula : null;
    }

    // Whoever writes 0xFF ^ 0x0F, or Mask ^ Flag, means the bits.
    private bool IsMeantAsXor(BinaryExpressionSyntax binary)
    {
        bool isWholeChain = binary.IsKind(SyntaxKind.ExclusiveOrExpression)
            && !binary.Parent.IsKind(SyntaxKind.ExclusiveOrExpression);
        if (!isWholeChain || !_model.GetConstantValue(binary).HasValue)
        {
            return false;
        }

        SyntaxToken[] tokens = [.. binary.DescendantTokens()];
        return tokens.Any(SpeaksOfBits) || !tokens.Any(token => token.IsKind(SyntaxKind.NumericLiteralToken));
    }

    /// <summary>Recursive descent: reads the operators of one level, which group to the left.</summary>
    private Formula? ReadLevel(int level)
    {
        if (level == Levels.Length)
        {
            return ReadFactor();
        }

        Formula? left = ReadLevel(level + 1);
        while (left is not null && NextIs(Levels[level]))
        {
            SyntaxToken symbol = _row.Dequeue().AsToken();
            if (ReadLevel(level + 1) is not { } right || left.Depth > MaxDepth)
            {
                return null;
            }

            left = new Formula.Binary(left, symbol, right);
        }

        return left?.Depth <= MaxDepth ? left : null;
    }

    /// <summary>Reads signs, an operand and its exponent. The signs apply last, so -2^2 is -4.</summary>
    private Formula? ReadFactor()
    {
        ExpressionSyntax operand = NextOperand();
        Stack<SyntaxToken> signs = new();
        while (operand is PrefixUnaryExpressionSyntax signed && IsSign(signed))
        {
            signs.Push(signed.OperatorToken);
            operand = signed.Operand;
        }

        Formula? factor = NextIs(SyntaxKind.CaretToken) ? ReadPower(operand) : ReadOperand(operand);
        while (factor is not null && signs.Count > 0)
        {
            factor = new Formula.Signed(signs.Pop(), factor);
        }

        return factor;
    }

    private Formula.Binary? ReadPower(ExpressionSyntax radix)
    {
        SyntaxToken caret = _row.Dequeue().AsToken();
        ExpressionSyntax exponent = NextOperand();

        // In a % b ^ c and (long)-a ^ b, it is not clear how much is raised.
        bool isUnclear = radix is BinaryExpressionSyntax
            or CastExpressionSyntax { Expression: PrefixUnaryExpressionSyntax };
        if (isUnclear || exponent is BinaryExpressionSyntax)
        {
            return null;
        }

        Formula? left = ReadOperand(radix);
        Formula? right = ReadNested(exponent);
        return left is null || right is null ? null : new Formula.Binary(left, caret, right);
    }

    private Formula? ReadOperand(ExpressionSyntax operand)
    {
        if (operand is ParenthesizedExpressionSyntax bracket)
        {
            return ReadNested(bracket.Expression) is { } inner ? new Formula.Bracket(bracket.Span, inner) : null;
        }

        object? constant = WholeNumbers.FromConstant(_model.GetConstantValue(operand).Value);
        return new Formula.Atom(operand, constant is BigInteger value ? (Rational?)value : null);
    }

    private Formula? ReadNested(ExpressionSyntax expression) =>
        new FormulaReader(_model, _nesting + 1).ReadWhole(expression);

    private ExpressionSyntax NextOperand() => (ExpressionSyntax)_row.Dequeue().AsNode()!;

    private bool NextIs(params SyntaxKind[] symbols) => _row.Count > 0 && symbols.Contains(_row.Peek().Kind());
}
