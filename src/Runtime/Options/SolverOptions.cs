namespace Kronecker;

/// <summary>What one call may spend, and the cofactor degree that it accepts. Immutable and thread-safe.</summary>
/// <remarks>Passing a limit throws <see cref="LimitExceededException"/>. No option changes a verdict.</remarks>
public sealed record SolverOptions
{
    /// <summary>The largest cofactor degree that this call accepts, in place of the ring's γ.</summary>
    public int? Gamma
    {
        get;
        init => field = value < 0 ? throw Negative(nameof(Gamma)) : value;
    }

    /// <summary>Which solver answers.</summary>
    public SolverMethod Method { get; init; }

    /// <summary>
    /// The most steps to take. A step is about one operation on a term, and counts alike on every machine.
    /// </summary>
    public long? MaxSteps
    {
        get;
        init => field = value < 0 ? throw Negative(nameof(MaxSteps)) : value;
    }

    /// <summary>The longest that the call may run.</summary>
    public TimeSpan? Timeout
    {
        get;
        init => field = value < TimeSpan.Zero ? throw Negative(nameof(Timeout)) : value;
    }

    /// <summary>
    /// The most that the managed heap may grow during the call. Other threads' live objects count toward it.
    /// </summary>
    public long? MaxMemoryBytes
    {
        get;
        init => field = value < 0 ? throw Negative(nameof(MaxMemoryBytes)) : value;
    }

    /// <summary>
    /// Told of each new degree of the main computation, of each strategy that answers, and a few times a second in
    /// between. It is called in the middle of the work, so asking the same ideal anything from it throws
    /// <see cref="InvalidOperationException"/>.
    /// </summary>
    public IProgress<SolverProgress>? Progress { get; init; }

    /// <summary>The most threads to use; 1 unless set. The result is the same for any number.</summary>
    public int MaxThreads
    {
        get;
        init => field = value > 0
            ? value
            : throw new ArgumentOutOfRangeException(nameof(MaxThreads), "A call needs at least one thread.");
    } = 1;

    private static ArgumentOutOfRangeException Negative(string name) => new(name, $"{name} cannot be negative.");
}
