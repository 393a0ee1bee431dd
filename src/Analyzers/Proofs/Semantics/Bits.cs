using System.Numerics;
using Kronecker.Numbers;
using Kronecker.Polynomials;

namespace Kronecker.Analyzers.Proofs;

/// <summary>Cuts numbers at a bit, in two's complement. All cuts of one value at one bit share a carry.</summary>
internal sealed class Bits(Unknowns unknowns, SyntaxNode source)
{
    /// <summary>The number of the type that is congruent to this one.</summary>
    public Number Wrap(Number value, IntegerType type)
    {
        if (type.Extent.Holds(value.Extent))
        {
            return value;
        }

        BigInteger least = type.Extent.Least!.Value;
        TermList reduced = Sums.Reduce(value.Terms, type.Modulus);
        if (reduced.IsConstant)
        {
            return Number.Of(least + (reduced.Lead - least).Mod(type.Modulus));
        }

        if (type.Extent.Holds(unknowns.ExtentOf(reduced)))
        {
            return new Number(reduced, unknowns.ExtentOf(reduced));
        }

        TermList carry = unknowns.Defined((reduced, type.Extent), UnknownKind.Carry, source);
        return new Number(Sums.Subtract(reduced, carry.Scale(type.Modulus)), type.Extent);
    }

    /// <summary>So many of the lowest bits.</summary>
    public Number Below(Number value, int count) =>
        count == 0 ? Number.Of(0) : Wrap(value, new IntegerType(count, isSigned: false));

    /// <summary>The other bits, shifted down.</summary>
    public Number Above(Number value, int count)
    {
        TermList multiple = Sums.Subtract(value.Terms, Below(value, count).Terms);
        Extent extent = new(value.Extent.Least >> count, value.Extent.Most >> count);
        return new Number(multiple.Shrink(BigInteger.One << count), extent);
    }

    public Number And(Number a, Number b)
    {
        if (a.Constant is { } left && b.Constant is { } right)
        {
            return Number.Of(left & right);
        }

        Number shared = Masked(a, b.Constant) ?? Masked(b, a.Constant) ?? Shared(a.Terms, b.Terms);
        return shared.Within(BoundBy(a)).Within(BoundBy(b));
    }

    private static Extent BoundBy(Number operand) =>
        operand.Extent.IsNatural ? operand.Extent with { Least = 0 } : Extent.All;

    /// <summary>Null unless the mask, or its complement, is one run of ones.</summary>
    private Number? Masked(Number value, BigInteger? mask)
    {
        if (mask is not { } ones)
        {
            return null;
        }

        if (ones.Sign <= 0)
        {
            Number? cleared = ones.IsZero ? value : Masked(value, ~ones);
            return cleared is null ? null : value - cleared;
        }

        int from = ones.Twos();
        bool isRun = (ones + (BigInteger.One << from)).IsPowerOfTwo;
        return isRun ? Below(value, (int)ones.BitLength()) - Below(value, from) : null;
    }

    private Number Shared(TermList a, TermList b)
    {
        TermList gap = Sums.Subtract(a, b);
        if (gap.IsZero)
        {
            return new Number(a, Extent.All);
        }

        (TermList, TermList) pair = gap.Lead > 0 ? (a, b) : (b, a);
        return new Number(unknowns.Defined(("&", pair), UnknownKind.Result, source), Extent.All);
    }
}
