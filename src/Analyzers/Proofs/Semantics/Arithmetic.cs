using System.Numerics;
using Kronecker.Numbers;
using Kronecker.Polynomials;

namespace Kronecker.Analyzers.Proofs;

/// <summary>C#'s operators on integers, at one place in the source. A result of null is not modelled.</summary>
/// <param name="walk">The walk.</param>
/// <param name="path">The path.</param>
/// <param name="source">The expression.</param>
/// <param name="isRun">
/// Whether the program evaluates it here, so that the path goes on only if it does not throw. Otherwise it is read as a
/// formula, in which checked arithmetic is that of Z, and a division by zero gives 0 and leaves the dividend.
/// </param>
internal sealed class Arithmetic(Walk walk, Path path, SyntaxNode source, bool isRun)
{
    // Past these a value is an unknown, so that a hash function does not use up the steps of the claims beside it.
    private const int MaxProducts = 1 << 14;
    private const int MaxDegree = 256;
    private const int MaxBits = 1 << 14;

    private readonly Bits _bits = new(walk.Unknowns, source);

    public Number? Binary(BinaryOperatorKind kind, Number a, Number b, IntegerType type, bool isChecked)
    {
        walk.Budget.Spend(a.Terms.Count + b.Terms.Count);
        return kind switch
        {
            BinaryOperatorKind.Add => Convert(a + b, type, isChecked),
            BinaryOperatorKind.Subtract => Convert(a - b, type, isChecked),
            BinaryOperatorKind.Multiply => Multiply(a, b, type, isChecked),
            BinaryOperatorKind.Divide => DivRem(a, b, type)?.Quotient,
            BinaryOperatorKind.Remainder => DivRem(a, b, type)?.Remainder,
            BinaryOperatorKind.And or BinaryOperatorKind.Or or BinaryOperatorKind.ExclusiveOr =>
                Bitwise(kind, a, b, type),
            _ => b.Constant is { } count ? Shift(kind, a, count, type) : null,
        };
    }

    public Number Convert(Number value, IntegerType type, bool isChecked)
    {
        if (type.Extent.Holds(value.Extent))
        {
            return value;
        }

        if (!isChecked)
        {
            return _bits.Wrap(value, type);
        }

        path.IsCertain = false;
        return isRun ? value.Within(type.Extent) : value;
    }

    public Number? Multiply(Number a, Number b, IntegerType type, bool isChecked)
    {
        Extent extent = a.Extent * b.Extent;

        // Where the product wraps, the carries of its factors drop out.
        bool wraps = !isChecked && !type.Extent.Holds(extent);
        TermList f = wraps ? Sums.Reduce(a.Terms, type.Modulus) : a.Terms;
        TermList g = wraps ? Sums.Reduce(b.Terms, type.Modulus) : b.Terms;
        bool isLong = f.Bits() + g.Bits() > MaxBits || extent.Size?.BitLength() > MaxBits;
        if (isLong || (long)f.Count * g.Count > MaxProducts || f.Degree + g.Degree > MaxDegree)
        {
            return null;
        }

        return Convert(new Number(Sums.Multiply(f, g, walk.Budget), extent), type, isChecked);
    }

    public Number? Pow(Number value, BigInteger exponent, IntegerType type)
    {
        Number? power = exponent >= 0 && exponent <= MaxBits ? Number.Of(1) : null;
        for (int i = 0; power is not null && i < exponent; i++)
        {
            power = Multiply(power, value, type, isChecked: false);
        }

        return power;
    }

    /// <summary>The least number over -1 throws, checked or not, and so does its remainder.</summary>
    public (Number Quotient, Number Remainder)? DivRem(Number a, Number b, IntegerType type)
    {
        path.IsCertain &= !b.Extent.HoldsZero;
        if (b.Terms.IsZero || Divide(a, b) is not var (quotient, remainder))
        {
            return null;
        }

        return (Convert(quotient, type, isChecked: true), remainder);
    }

    private (Number Quotient, Number Remainder)? Divide(Number a, Number b)
    {
        if (a.Constant is { } dividend && b.Constant is { } by)
        {
            return (Number.Of(dividend / by), Number.Of(dividend % by));
        }

        if (b.Constant is { IsPowerOfTwo: true } power && a.Extent.IsNatural)
        {
            return (_bits.Above(a, power.Twos()), _bits.Below(a, power.Twos()));
        }

        if (b.Terms.Count > MaxProducts || b.Terms.Degree >= MaxDegree)
        {
            return null;
        }

        BigInteger? most = a.Extent.Size / BigInteger.Abs(b.Constant ?? 1);
        Extent extent = new(a.Extent.IsNatural && b.Extent.IsNatural ? 0 : -most, most);
        Number quotient = new(walk.Unknowns.Defined(("/", a.Terms, b.Terms), UnknownKind.Result, source), extent);
        TermList rest = Sums.Subtract(a.Terms, Sums.Multiply(quotient.Terms, b.Terms, walk.Budget));
        if (b.Constant is { } modulus && Sums.VanishesModulo(a.Terms, BigInteger.Abs(modulus), walk.Budget))
        {
            path.AddZero(rest);
            return (quotient, Number.Of(0));
        }

        // A remainder lies between 0 and the dividend.
        Number remainder = new(rest, a.Extent.Join(new Extent(0, 0)));
        if (isRun || !b.Extent.HoldsZero)
        {
            BigInteger? size = b.Extent.Size - 1;
            remainder = remainder.Within(new Extent(-size, size)) with { Divisor = b.Terms };
        }

        return (quotient, remainder);
    }

    private Number Bitwise(BinaryOperatorKind kind, Number a, Number b, IntegerType type)
    {
        Number shared = _bits.And(a, b);
        Number result = kind switch
        {
            BinaryOperatorKind.And => shared,
            BinaryOperatorKind.Or => a + b - shared,
            _ => a + b - shared - shared,
        };
        Extent both = a.Extent.Join(b.Extent);
        if (both.IsNatural)
        {
            BigInteger? ones = both.Most is { } most ? (BigInteger.One << (int)most.BitLength()) - 1 : null;
            return result.Within(new Extent(0, ones));
        }

        return type.Extent.Holds(both) ? result.Within(type.Extent) : result;
    }

    private Number? Shift(BinaryOperatorKind kind, Number a, BigInteger count, IntegerType type)
    {
        if (type.IsUnbounded && (count < 0 || count > MaxBits))
        {
            return null;
        }

        int places = (int)(type.IsUnbounded ? count : count & (type.Bits - 1));
        return kind switch
        {
            BinaryOperatorKind.LeftShift => Multiply(a, Number.Of(BigInteger.One << places), type, isChecked: false),
            BinaryOperatorKind.RightShift => _bits.Above(a, places),
            BinaryOperatorKind.UnsignedRightShift when !type.IsUnbounded =>
                Convert(_bits.Above(_bits.Below(a, type.Bits), places), type, isChecked: false),
            _ => null,
        };
    }
}
