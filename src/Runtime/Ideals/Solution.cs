using Kronecker.Solving;

namespace Kronecker;

/// <summary>
/// The answer to a system Ay = b: a solution, or the reason that there is none. Immutable and thread-safe.
/// </summary>
/// <typeparam name="TVector">The class of y.</typeparam>
public sealed partial class Solution<TVector> : Answer
    where TVector : class
{
    private readonly TVector? _value;

    internal Solution(Solver span, VectorValue target, Decision decision, Func<VectorValue, TVector> wrap)
        : base(span, target, decision) => _value = decision.Cofactors is { } values ? wrap(values) : null;

    /// <summary>Whether the system has a solution.</summary>
    public bool IsSolvable => _value is not null;

    /// <summary>One solution, within γ if any is. The others differ from it by the kernel.</summary>
    /// <exception cref="InvalidOperationException">The system has no solution.</exception>
    public TVector Value => _value ?? throw new InvalidOperationException($"The system has no solution: {Reason}.");

    /// <summary>The solution, or the reason that there is none.</summary>
    public override string ToString() => _value?.ToString() ?? $"no solution: {Reason}";
}
