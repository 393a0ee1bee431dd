using Kronecker.Solving;

namespace Kronecker;

/// <summary>
/// The answer to a membership question in a quotient ring. Its text and its certificate are about the lifts, with the
/// ring's relations as further generators. Immutable and thread-safe.
/// </summary>
/// <typeparam name="TResidue">The class of the ring's elements.</typeparam>
public sealed partial class QuotientMembership<TResidue> : Answer
{
    private readonly IReadOnlyList<TResidue>? _cofactors;

    internal QuotientMembership(Solver span, VectorValue target, Decision decision, TResidue[]? cofactors)
        : base(span, target, decision) => _cofactors = cofactors is null ? null : Array.AsReadOnly(cofactors);

    /// <summary>Whether the target is a combination of the generators.</summary>
    public bool IsMember => _cofactors is not null;

    /// <summary>One cofactor for each generator; the target is the sum of their products.</summary>
    /// <exception cref="InvalidOperationException">The target is not a member.</exception>
    public IReadOnlyList<TResidue> Cofactors =>
        _cofactors ?? throw new InvalidOperationException(
            $"{Printer.Shorten(PrintedTarget)} is not a member: {Reason}.");
}
