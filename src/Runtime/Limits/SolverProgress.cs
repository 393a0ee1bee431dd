namespace Kronecker;

/// <summary>How far a long call has got. Immutable and thread-safe.</summary>
public sealed class SolverProgress
{
    internal SolverProgress(long steps, long degree, int basisSize, int pendingPairs) =>
        (Steps, Degree, BasisSize, PendingPairs) = (steps, degree, basisSize, pendingPairs);

    /// <summary>The steps that the call has taken.</summary>
    public long Steps { get; }

    /// <summary>The degree that the latest basis computation is working on.</summary>
    public long Degree { get; }

    /// <summary>The elements that it has found.</summary>
    public int BasisSize { get; }

    /// <summary>The pairs that it still has to reduce. More may come.</summary>
    public int PendingPairs { get; }

    /// <summary>The figures on one line.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"degree {Degree}: {BasisSize} elements, {PendingPairs} pairs, {Steps} steps");
}
