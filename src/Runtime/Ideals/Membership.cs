using Kronecker.Solving;

namespace Kronecker;

/// <summary>
/// The answer to a membership question: the cofactors, or the reason that there are none. Immutable and thread-safe.
/// </summary>
/// <typeparam name="T">The class of the ring's polynomials.</typeparam>
public sealed partial class Membership<T> : Answer
    where T : Polynomial<T>
{
    private readonly IReadOnlyList<T>? _cofactors;

    internal Membership(T zero, Solver span, VectorValue target, Decision decision)
        : base(span, target, decision)
    {
        if (decision.Cofactors is { } values)
        {
            _cofactors = Array.AsReadOnly(values.Select(zero.With).ToArray());
        }
    }

    /// <summary>Whether the target is a combination of the generators.</summary>
    public bool IsMember => _cofactors is not null;

    /// <summary>
    /// One cofactor for each generator; the target is the sum of their products. They are within γ if any are.
    /// </summary>
    /// <exception cref="InvalidOperationException">The target is not a member.</exception>
    public IReadOnlyList<T> Cofactors =>
        _cofactors ?? throw new InvalidOperationException(
            $"{Printer.Shorten(PrintedTarget)} is not a member: {Reason}.");
}
