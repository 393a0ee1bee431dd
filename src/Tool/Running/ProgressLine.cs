using System.Diagnostics;

namespace Kronecker.Tool;

/// <summary>One line on a terminal that shows a long computation, and is gone when that ends.</summary>
internal sealed class ProgressLine(TextWriter terminal) : IProgress<SolverProgress>, IDisposable
{
    /// <summary>A line that wraps could not be rubbed out.</summary>
    private const int Width = 78;

    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(0.5);

    private readonly Lock _gate = new();
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private TimeSpan _lastShown;
    private bool _hasEnded;

    public void Report(SolverProgress value)
    {
        lock (_gate)
        {
            if (_hasEnded || _clock.Elapsed < _lastShown + Interval)
            {
                return;
            }

            _lastShown = _clock.Elapsed;
            string line = $"{_lastShown.TotalSeconds:F0} s, {value}".PadRight(Width);
            terminal.Write($"\r{line[..Width]}");
        }
    }

    public void Dispose()
    {
        lock (_gate)
        {
            _hasEnded = true;
            if (_lastShown > TimeSpan.Zero)
            {
                terminal.Write($"\r{"",Width}\r");
            }
        }
    }
}
