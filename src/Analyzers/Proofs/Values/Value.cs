using System.Numerics;
using Kronecker.Polynomials;

namespace Kronecker.Analyzers.Proofs;

/// <summary>What an expression stands for: a <see cref="Number"/>, a <see cref="Condition"/> or a tuple.</summary>
internal record Value
{
    /// <summary>A value of any other type.</summary>
    public static Value Other { get; } = new();
}

/// <summary>
/// An integer, as a polynomial over Z in <see cref="Unknowns"/>. It is the value exactly: what wrapping takes away is a
/// multiple of one more unknown.
/// </summary>
internal sealed record Number(TermList Terms, Extent Extent) : Value
{
    public Extent Extent { get; init; } = Terms.IsConstant ? new Extent(Terms.Lead, Terms.Lead) : Extent;

    /// <summary>If this is a remainder, its divisor, which is larger in size.</summary>
    public TermList? Divisor { get; init; }

    public BigInteger? Constant => Terms.IsConstant ? Terms.Lead : null;

    public static Number operator +(Number a, Number b) => new(Sums.Add(a.Terms, b.Terms), a.Extent + b.Extent);

    public static Number operator -(Number a, Number b) => new(Sums.Subtract(a.Terms, b.Terms), a.Extent - b.Extent);

    public static Number Of(BigInteger value) => new(TermList.Constant(value), Extent.All);

    /// <summary>The same number, which is known to lie there too.</summary>
    public Number Within(Extent extent) => Terms.IsConstant ? this : this with { Extent = Extent.Meet(extent) };
}

internal sealed record TupleValue(Value[] Parts) : Value;
