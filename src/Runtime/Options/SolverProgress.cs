namespace Kronecker;

/// <summary>How far a call has got, and by which strategy. Immutable and thread-safe.</summary>
public sealed class SolverProgress
{
    internal SolverProgress(long steps, long degree, int basisSize, int pendingPairs)
    {
        Steps = steps;
        Degree = degree;
        BasisSize = basisSize;
        PendingPairs = pendingPairs;
    }

    /// <summary>The steps that the call has taken.</summary>
    public long Steps { get; }

    /// <summary>The degree that the latest basis computation is working on.</summary>
    public long Degree { get; }

    /// <summary>The elements that it has found.</summary>
    public int BasisSize { get; }

    /// <summary>The pairs that it still has to reduce. More may come.</summary>
    public int PendingPairs { get; }

    /// <summary>
    /// The strategy that is at work, or empty if none is. The name is for people to read, and may differ in a later
    /// release.
    /// </summary>
    public string Strategy { get; internal init; } = "";

    /// <summary>The steps that the strategy has taken, with those of the smaller questions that it asked.</summary>
    public long StrategySteps { get; internal init; }

    /// <summary>
    /// Whether the strategy has just answered its question. That may be a smaller question on the way to the call's
    /// own.
    /// </summary>
    public bool HasAnswered { get; internal init; }

    /// <summary>The figures on one line.</summary>
    public override string ToString()
    {
        if (HasAnswered)
        {
            return FormattableString.Invariant($"answered by {Strategy} in {StrategySteps} of {Steps} steps");
        }

        string figures = FormattableString.Invariant(
            $"degree {Degree}: {BasisSize} elements, {PendingPairs} pairs, {Steps} steps");
        return Strategy.Length == 0 ? figures : $"{figures} ({Strategy})";
    }
}
