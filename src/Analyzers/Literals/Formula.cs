using Microsoft.CodeAnalysis.Text;

namespace Kronecker.Analyzers;

/// <summary>C# arithmetic as it is read on paper, where ^ is a power and binds the most tightly.</summary>
internal abstract class Formula(TextSpan span, params Formula[] parts)
{
    public TextSpan Span { get; } = span;

    public IReadOnlyList<Formula> Parts { get; } = parts;

    public int Depth { get; } = 1 + parts.Select(part => part.Depth).DefaultIfEmpty().Max();

    public bool HasPower { get; protected init; } = parts.Any(part => part.HasPower);

    /// <summary>Whether it mentions a name, and not just literals.</summary>
    public bool HasName { get; protected init; } = parts.Any(part => part.HasName);

    /// <summary>The exact value; null if it is no constant, has no value, or is too large to compute.</summary>
    public Rational? Value { get; protected init; }

    public IEnumerable<Formula> SelfAndDescendants()
    {
        Stack<Formula> pending = new([this]);
        while (pending.Count > 0)
        {
            Formula formula = pending.Pop();
            yield return formula;
            foreach (Formula part in formula.Parts)
            {
                pending.Push(part);
            }
        }
    }

    /// <summary>An operand that is taken as C# takes it.</summary>
    internal sealed class Atom : Formula
    {
        public Atom(ExpressionSyntax syntax, Rational? value)
            : base(syntax.Span)
        {
            Syntax = syntax;
            Value = value;
            HasName = syntax.DescendantTokens().Any(token => token.IsKind(SyntaxKind.IdentifierToken));
        }

        public ExpressionSyntax Syntax { get; }
    }

    internal sealed class Bracket : Formula
    {
        public Bracket(TextSpan span, Formula inner)
            : base(span, inner)
        {
            Value = inner.Value;
        }

        public Formula Inner => Parts[0];
    }

    internal sealed class Signed : Formula
    {
        public Signed(SyntaxToken sign, Formula operand)
            : base(TextSpan.FromBounds(sign.SpanStart, operand.Span.End), operand)
        {
            IsMinus = sign.IsKind(SyntaxKind.MinusToken);
            Value = IsMinus ? -operand.Value : operand.Value;
        }

        public bool IsMinus { get; }

        public Formula Operand => Parts[0];
    }

    internal sealed class Binary : Formula
    {
        public Binary(Formula left, SyntaxToken symbol, Formula right)
            : base(TextSpan.FromBounds(left.Span.Start, right.Span.End), left, right)
        {
            Symbol = symbol;
            HasPower |= IsPower;
            Value = PaperArithmetic.Apply(symbol.Kind(), left.Value, right.Value);
            if (Value is { IsInteger: false } quotient && IsMeantToRound(quotient))
            {
                Rounds = true;
                Value = quotient.Numerator / quotient.Denominator;
            }
        }

        public SyntaxToken Symbol { get; }

        public Formula Left => Parts[0];

        public Formula Right => Parts[1];

        public bool IsPower => Symbol.IsKind(SyntaxKind.CaretToken);

        public bool IsQuotient => Symbol.IsKind(SyntaxKind.SlashToken);

        /// <summary>Whether this is a division that drops a remainder on purpose.</summary>
        public bool Rounds { get; }

        // Whoever writes Modulus / 2 means C#'s division. Nobody writes 1 / Count to get 0.
        private bool IsMeantToRound(Rational quotient)
        {
            bool dividesIntegers = IsQuotient && Left.Value?.IsInteger == true && Right.Value?.IsInteger == true;
            bool vanishes = quotient > -1 && quotient < 1;
            return dividesIntegers && !HasPower && (Left.HasName || (Right.HasName && !vanishes));
        }
    }
}
