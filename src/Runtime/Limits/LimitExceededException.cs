namespace Kronecker;

/// <summary>A limit on the size of a value or on the work of a call.</summary>
public enum Limit
{
    /// <summary>A total degree is at most 2³¹ - 1.</summary>
    Degree,

    /// <summary>A ring has at most 100,000 variables.</summary>
    Variables,

    /// <summary>The size that a power or a product may expand to.</summary>
    Expansion,

    /// <summary><see cref="SolverOptions.MaxSteps"/>.</summary>
    Steps,

    /// <summary><see cref="SolverOptions.Timeout"/>.</summary>
    Time,

    /// <summary><see cref="SolverOptions.MaxMemoryBytes"/>, the largest possible array, or the stack.</summary>
    Memory,
}

/// <summary>A call stopped at a limit, without an answer. Every value that it used is still valid.</summary>
public sealed class LimitExceededException : Exception
{
    internal LimitExceededException(Limit limit, FormattableString message)
        : base(FormattableString.Invariant(message)) => Limit = limit;

    /// <summary>The limit that was passed.</summary>
    public Limit Limit { get; }

    /// <summary>Whether a value grew too large, which another way to the answer might avoid.</summary>
    internal bool IsOfSize => !IsFinal && Limit is (Limit.Degree or Limit.Expansion);

    /// <summary>Whether no other way has a chance, so that the caller should hear of this at once.</summary>
    internal bool IsFinal { get; init; }

    internal static int CheckDegree(long degree) => degree <= int.MaxValue ? (int)degree : throw DegreeTooHigh(degree);

    /// <summary>The length as an <see cref="int"/>, if there can be an array that long.</summary>
    internal static int CheckLength(long length) => length <= Arrays.MaxLength ? (int)length : throw TooLong(length);

    private static LimitExceededException TooLong(long length) =>
        new(Limit.Memory, $"This needs an array of {length} items, which is more than there can be.");

    private static LimitExceededException DegreeTooHigh(long degree) =>
        new(Limit.Degree, $"A total degree of {degree} passes the limit of {int.MaxValue}.");
}
