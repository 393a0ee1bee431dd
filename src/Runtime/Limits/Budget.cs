using System.Diagnostics;

namespace Kronecker.Limits;

/// <summary>Counts one thread's work for a call, and throws when the call has passed a limit or is cancelled.</summary>
internal sealed class Budget
{
    private const long StepsBetweenChecks = 1 << 14;
    private const long StepsBetweenReports = 1 << 25;

    private readonly SolverOptions? _options;
    private readonly CancellationToken _cancellation;
    private readonly Budget _root;
    private readonly long _started;
    private readonly MemoryLimit? _memory;
    private (long Steps, long Degree, int BasisSize, int Pairs) _reported;
    private long _total;
    private long _unchecked;
    private long _nextCheck;

    public Budget(SolverOptions? options = null, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        (_options, _cancellation, _root) = (options, cancellation, this);
        _started = options?.Timeout is null ? 0 : Stopwatch.GetTimestamp();
        _memory = options?.MaxMemoryBytes is { } bytes ? new MemoryLimit(bytes) : null;
        _nextCheck = Math.Min(StepsBetweenChecks, options?.MaxSteps ?? long.MaxValue);
    }

    private Budget(Budget root) => (_options, _cancellation, _root, _started) = (root._options, root._cancellation, root, root._started);

    public static Budget Unlimited => new();

    public int Threads => _root == this ? _options?.MaxThreads ?? 1 : 1;

    public bool IsClassical => _options?.Method == SolverMethod.Classical;

    public long Spent => _root._total + _unchecked;

    /// <summary>A budget for another thread that draws on the same limits.</summary>
    public Budget Share() => new(_root);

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
        _cancellation.ThrowIfCancellationRequested();
        long total = Interlocked.Add(ref _root._total, _unchecked);
        long left = (_options?.MaxSteps ?? long.MaxValue) - total;
        (_unchecked, _nextCheck) = (0, Math.Min(StepsBetweenChecks, left));
        if (left < 0)
        {
            throw new LimitExceededException(Limit.Steps, $"The limit of {_options?.MaxSteps} steps ran out before an answer was found.");
        }

        if (_options?.Timeout?.TotalSeconds is { } seconds && Stopwatch.GetTimestamp() - _started >= seconds * Stopwatch.Frequency)
        {
            throw new LimitExceededException(Limit.Time, $"The time limit of {seconds} s ran out before an answer was found.");
        }

        _root._memory?.Check(wanted: 0);
        if (_root == this && total - _reported.Steps > StepsBetweenReports)
        {
            Report(_reported.Degree, _reported.BasisSize, _reported.Pairs);
        }
    }

    public void Report(long degree, int basisSize, int pairs)
    {
        _reported = (Spent, degree, basisSize, pairs);
        _options?.Progress?.Report(new SolverProgress(Spent, degree, basisSize, pairs));
    }

    /// <summary>Grows an array that may be large, unless that would pass the limit on memory.</summary>
    public void Reserve(ref long[] array, long length)
    {
        if (length > array.Length)
        {
            _root._memory?.Check(wanted: sizeof(long) * Math.Max(length, 2L * array.Length));
            Arrays.Reserve(ref array, Arrays.Length(length));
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

    internal readonly struct Held(object gate) : IDisposable
    {
        public void Dispose() => Monitor.Exit(gate);
    }
}
