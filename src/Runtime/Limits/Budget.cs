namespace Kronecker.Limits;

/// <summary>
/// Counts the work of one part of a call on one thread, and throws when the call has passed a limit or is cancelled.
/// What a part spends, the budget that it was made from spends too.
/// </summary>
internal sealed class Budget
{
    private const long StepsBetweenChecks = 1 << 14;

    private readonly CallLimits _call;
    private readonly Budget? _whole;
    private readonly int _depth;
    private long _counted;
    private long _unchecked;
    private long _nextCheck;

    public Budget(SolverOptions? options = null, CancellationToken cancellation = default)
        : this(new CallLimits(options, cancellation), whole: null)
    {
        Threads = options?.MaxThreads ?? 1;
        IsClassical = options?.Method == SolverMethod.Classical;
    }

    private Budget(CallLimits call, Budget? whole)
    {
        _call = call;
        _whole = whole;

        // A strategy that asks the planner again does so with a part of its budget.
        _depth = whole is null ? 0 : whole._depth + 1;
        Nesting.Check(_depth);
        _nextCheck = Math.Min(StepsBetweenChecks, call.StepsLeft);
    }

    public static Budget Unlimited => new();

    public int Threads { get; private init; } = 1;

    public bool IsClassical { get; private init; }

    public long Spent => _counted + _unchecked;

    /// <summary>Called every few thousand steps, on this budget's thread. It may do other work, or throw.</summary>
    public Action? Checkpoint { get; set; }

    /// <summary>The name of the strategy that this part pays for; empty if none.</summary>
    private string Strategy { get; init; } = "";

    /// <summary>Whether its degrees go unreported, as they are not those of the main work.</summary>
    private bool IsQuiet { get; init; }

    private bool IsWorker { get; init; }

    /// <summary>A part of this budget for one strategy. <see cref="Flush"/> it when the strategy ends.</summary>
    public Budget Part(string strategy) => NewPart(strategy, IsQuiet, Threads);

    /// <summary>The rest of this budget, for work that is the engine's whichever method the call names.</summary>
    public Budget ForEngine()
    {
        Flush();
        return new Budget(_call, whole: this) { Threads = Threads };
    }

    /// <summary>A part whose degrees are not reported.</summary>
    public Budget Quiet(string strategy) => NewPart(strategy, isQuiet: true, Threads);

    /// <summary>
    /// A quiet part for work on the side. It has one thread, so that it can be stopped at any checkpoint.
    /// </summary>
    public Budget Aside(string strategy) => NewPart(strategy, isQuiet: true, threads: 1);

    /// <summary>
    /// A budget for another thread that draws on the same limits. Hand it to <see cref="Join"/> after.
    /// </summary>
    public Budget Share() => new(_call, whole: null) { IsWorker = true };

    /// <summary>Counts the steps of threads that have ended, which the call has been charged for already.</summary>
    public void Join(long workerSteps)
    {
        Count(workerSteps);
        Check();
    }

    public void Spend(long steps)
    {
        _unchecked += steps;
        if (_unchecked > _nextCheck)
        {
            Check();
        }
    }

    public void Check()
    {
        Flush();
        _call.ThrowIfPassed();
        _nextCheck = Math.Min(StepsBetweenChecks, _call.StepsLeft);
        if (!IsWorker && _call.IsReportDue)
        {
            _call.Report(Strategy, Spent, hasAnswered: false);
        }

        for (Budget? part = this; part is not null; part = part._whole)
        {
            part.Checkpoint?.Invoke();
        }
    }

    /// <summary>Says that a basis computation has come to a new degree.</summary>
    public void Report(long degree, int basisSize, int pairs)
    {
        _call.Stage = (degree, basisSize, pairs);
        if (!IsQuiet)
        {
            Report(hasAnswered: false);
        }
    }

    /// <summary>Says that this part's strategy has found the answer.</summary>
    public void ReportAnswer() => Report(hasAnswered: true);

    /// <summary>
    /// The array if it is long enough, and otherwise a new one of zeros, unless that would pass the limit on memory.
    /// </summary>
    public long[] Enlarged(long[] array, long length)
    {
        if (length <= array.Length)
        {
            return array;
        }

        length = Math.Max(length, Math.Min(2L * array.Length, int.MaxValue / 2));
        _call.CheckMemory(wanted: sizeof(long) * length);
        return new long[LimitExceededException.CheckLength(length)];
    }

    /// <summary>Throws if an allocation of this size would pass the limit on memory.</summary>
    public void Expect(long bytes)
    {
        if (bytes > StepsBetweenChecks)
        {
            _call.CheckMemory(wanted: bytes);
        }
    }

    /// <summary>Takes a lock, still noticing cancellation and the time limit while another thread holds it.</summary>
    public Held Lock(object gate)
    {
        while (!Monitor.TryEnter(gate, millisecondsTimeout: 10))
        {
            Check();
        }

        return new Held(gate);
    }

    /// <summary>Hands the steps that are not yet counted to the call and to the larger parts. Never throws.</summary>
    public void Flush()
    {
        _call.Charge(_unchecked);
        Count(_unchecked);
        _nextCheck -= _unchecked;
        _unchecked = 0;
    }

    private Budget NewPart(string strategy, bool isQuiet, int threads)
    {
        Flush();
        return new Budget(_call, whole: this)
        {
            Strategy = strategy,
            IsQuiet = isQuiet,
            Threads = threads,
            IsClassical = IsClassical,
        };
    }

    private void Report(bool hasAnswered)
    {
        if (_call.Options?.Progress is not null)
        {
            Flush();
            _call.Report(Strategy, Spent, hasAnswered);
        }
    }

    private void Count(long steps)
    {
        _counted += steps;
        for (Budget? whole = _whole; whole is not null; whole = whole._whole)
        {
            whole._counted += steps;
            whole._nextCheck -= steps;
        }
    }

    internal readonly struct Held(object gate) : IDisposable
    {
        public void Dispose() => Monitor.Exit(gate);
    }
}
