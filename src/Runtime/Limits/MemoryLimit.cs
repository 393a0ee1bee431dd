namespace Kronecker.Limits;

/// <summary>Holds a call to a limit on how much the managed heap may grow while it runs.</summary>
internal sealed class MemoryLimit(long bytes)
{
    private readonly long _margin = bytes / 8;
    private long _heapAtStart = HeapSize();
    private bool _isStartClean;

    public void Check(long wanted)
    {
        CleanStart();
        if (Growth() + wanted <= bytes)
        {
            return;
        }

        // Garbage does not count. Just under the limit the call would do little but collect, so it stops there too.
        GC.Collect();
        if (Growth() + wanted > bytes - _margin)
        {
            throw new LimitExceededException(
                Limit.Memory, $"The memory limit of {bytes} bytes was reached before an answer was found.");
        }
    }

    private static long HeapSize() => GC.GetTotalMemory(forceFullCollection: false);

    /// <summary>
    /// Garbage from before the call would count as free room once it is collected. So when the heap first moves by more
    /// than the margin, it is collected and measured again. A small call never pays for that.
    /// </summary>
    private void CleanStart()
    {
        if (!_isStartClean && Math.Abs(Growth()) > _margin)
        {
            GC.Collect();
            _heapAtStart = Math.Min(_heapAtStart, HeapSize());
            _isStartClean = true;
        }
    }

    private long Growth() => HeapSize() - _heapAtStart;
}
