namespace Kronecker.Benchmarks;

/// <summary>Times work in this process.</summary>
internal static class Timing
{
    /// <summary>Every program repeats a quick case for this long, and reports its best run.</summary>
    public const int RepeatSeconds = 2;

    public static double Once(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return (double)(Stopwatch.GetTimestamp() - start) / Stopwatch.Frequency;
    }

    public static (double Cold, double Warm) Repeat(Action work, int seconds = RepeatSeconds)
    {
        double cold = Once(work), best = cold;
        for (double total = cold; total < seconds;)
        {
            double time = Once(work);
            (best, total) = (Math.Min(best, time), total + time);
        }

        return (cold, best);
    }
}
