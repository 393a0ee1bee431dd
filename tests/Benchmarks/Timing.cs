namespace Kronecker.Benchmarks;

/// <summary>Times work in this process.</summary>
internal static class Timing
{
    /// <summary>A peer repeats a quick case for this long, and reports its best run.</summary>
    public const int PeerSeconds = 2;

    /// <summary>.NET needs longer, as it takes seconds to compile the hot code fully.</summary>
    private const int WarmUpSeconds = 6;

    public static double Once(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return (double)(Stopwatch.GetTimestamp() - start) / Stopwatch.Frequency;
    }

    public static (double Cold, double Warm) Repeat(Action work)
    {
        double cold = Once(work);
        return (cold, BestAfter(cold, work));
    }

    public static double BestAfter(double cold, Action work)
    {
        double best = cold;
        double total = cold;
        while (total < WarmUpSeconds)
        {
            double time = Once(work);
            best = Math.Min(best, time);
            total += time;
        }

        return best;
    }
}
