namespace Kronecker.Tests;

/// <summary>Collects progress reports on the thread that makes them.</summary>
internal sealed class Reports(Action<SolverProgress>? then = null) : IProgress<SolverProgress>
{
    public List<long> Degrees { get; } = [];

    public void Report(SolverProgress value)
    {
        lock (Degrees)
        {
            Degrees.Add(value.Degree);
        }

        then?.Invoke(value);
    }
}
