using System.Diagnostics;

namespace Kronecker.Limits;

/// <summary>The limits of one call, and its total of steps. All the budgets of the call share it.</summary>
internal sealed class CallLimits
{
    private const long StepsBetweenReports = 1 << 25;

    private readonly CancellationToken _cancellation;
    private readonly long _started;
    private readonly MemoryLimit? _memory;
    private long _steps;
    private long _stepsAtLastReport;

    public CallLimits(SolverOptions? options, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        Options = options;
        _cancellation = cancellation;
        _started = options?.Timeout is null ? 0 : Stopwatch.GetTimestamp();
        _memory = options?.MaxMemoryBytes is { } bytes ? new MemoryLimit(bytes) : null;
    }

    public SolverOptions? Options { get; }

    public long StepsLeft => (Options?.MaxSteps ?? long.MaxValue) - Volatile.Read(ref _steps);

    public bool IsReportDue => _steps - _stepsAtLastReport > StepsBetweenReports;

    /// <summary>Where the latest basis computation stands.</summary>
    public (long Degree, int BasisSize, int Pairs) Stage { get; set; }

    public void Charge(long steps) => Interlocked.Add(ref _steps, steps);

    public void ThrowIfPassed()
    {
        _cancellation.ThrowIfCancellationRequested();
        if (StepsLeft < 0)
        {
            throw new LimitExceededException(
                Limit.Steps, $"The limit of {Options?.MaxSteps} steps ran out before an answer was found.");
        }

        if (Options?.Timeout?.TotalSeconds is { } seconds && HasRunFor(seconds))
        {
            throw new LimitExceededException(
                Limit.Time, $"The time limit of {seconds} s ran out before an answer was found.");
        }

        CheckMemory(wanted: 0);
    }

    public void CheckMemory(long wanted) => _memory?.Check(wanted);

    public void Report(string strategy, long strategySteps, bool hasAnswered)
    {
        _stepsAtLastReport = _steps;
        Options?.Progress?.Report(new SolverProgress(_steps, Stage.Degree, Stage.BasisSize, Stage.Pairs)
        {
            Strategy = strategy,
            StrategySteps = strategySteps,
            HasAnswered = hasAnswered,
        });
    }

    private bool HasRunFor(double seconds) => Stopwatch.GetTimestamp() - _started >= seconds * Stopwatch.Frequency;
}
