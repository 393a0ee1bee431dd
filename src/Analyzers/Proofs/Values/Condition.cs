using System.Numerics;
using Kronecker.Numbers;
using Kronecker.Polynomials;

namespace Kronecker.Analyzers.Proofs;

/// <summary>A truth value, in terms of <see cref="Unknowns"/>.</summary>
internal abstract record Condition : Value
{
    public static Condition operator !(Condition condition) => condition switch
    {
        Truth truth => new Truth(!truth.Holds),
        Negation negation => negation.Operand,
        _ => new Negation(condition),
    };

    public static Condition operator &(Condition left, Condition right) => (left, right) switch
    {
        (Truth truth, _) => truth.Holds ? right : left,
        (_, Truth truth) => truth.Holds ? left : right,
        _ => new Conjunction(left, right),
    };

    public static Condition operator |(Condition left, Condition right) => !(!left & !right);

    public static Condition operator ^(Condition left, Condition right) => (left & !right) | (!left & right);

    /// <summary>Null if the operator compares nothing.</summary>
    public static Condition? Compare(BinaryOperatorKind kind, Number left, Number right, SyntaxNode source) =>
        kind switch
        {
            BinaryOperatorKind.Equals => Equation.Of(left, right),
            BinaryOperatorKind.NotEquals => !Equation.Of(left, right),
            BinaryOperatorKind.GreaterThan => Inequality.Of(left, right, gap: 1, source),
            BinaryOperatorKind.GreaterThanOrEqual => Inequality.Of(left, right, gap: 0, source),
            BinaryOperatorKind.LessThan => Inequality.Of(right, left, gap: 1, source),
            BinaryOperatorKind.LessThanOrEqual => Inequality.Of(right, left, gap: 0, source),
            _ => null,
        };
}

internal sealed record Truth(bool Holds) : Condition;

internal sealed record Negation(Condition Operand) : Condition;

internal sealed record Conjunction(Condition Left, Condition Right) : Condition;

/// <summary>Two numbers are equal. For that it is enough that their difference is a multiple of a modulus.</summary>
/// <param name="Difference">Their difference.</param>
/// <param name="Modulus">A power of two above its size; 0 if it has no bound.</param>
/// <param name="Divisor">Another number above its size, if a side is a remainder.</param>
internal sealed record Equation(TermList Difference, BigInteger Modulus, TermList? Divisor) : Condition
{
    public static Condition Of(Number left, Number right)
    {
        Number difference = left - right;
        BigInteger? size = difference.Extent.Size;
        if (!difference.Extent.HoldsZero || size <= 0)
        {
            return new Truth(difference.Extent.HoldsZero);
        }

        bool Exceeds(Number remainder, Number other) => remainder.Divisor is { } divisor
            && (other.Terms.IsZero
                || (divisor.IsConstant && BigInteger.Abs(divisor.Lead) > size)
                || (divisor.Equals(other.Divisor) && remainder.Extent.IsNatural && other.Extent.IsNatural));

        BigInteger modulus = size is { } bound ? BigInteger.One << (int)bound.BitLength() : 0;
        TermList? larger = Exceeds(left, right) ? left.Divisor : null;
        return new Equation(difference.Terms, modulus, larger ?? (Exceeds(right, left) ? right.Divisor : null));
    }
}

/// <summary>One number exceeds another by at least a gap, which is 0 or 1.</summary>
internal sealed record Inequality(Number Above, Number Below, int Gap, SyntaxNode Source) : Condition
{
    /// <summary>What is not negative if it holds.</summary>
    public Number Slack { get; } = Above - Below - Number.Of(Gap);

    public Inequality Opposite => new(Below, Above, 1 - Gap, Source);

    public static Condition Of(Number above, Number below, int gap, SyntaxNode source)
    {
        Inequality inequality = new(above, below, gap, source);
        Extent slack = inequality.Slack.Extent;
        return slack.IsNatural || slack.Most < 0 ? new Truth(slack.IsNatural) : inequality;
    }
}
