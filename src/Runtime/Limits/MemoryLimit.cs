namespace Kronecker.Limits;

/// <summary>Holds a call to a limit on how much the managed heap may grow while it runs.</summary>
internal sealed class MemoryLimit(long bytes)
{
    private readonly long _heapAtStart = GC.GetTotalMemory(forceFullCollection: false);

    public void Check(long wanted)
    {
        if (Growth() + wanted <= bytes)
        {
            return;
        }

        // Garbage does not count. Just under the limit the call would do little but collect, so it stops there too.
        GC.Collect();
        if (Growth() + wanted > bytes - bytes / 8)
        {
            throw new LimitExceededException(Limit.Memory, $"The memory limit of {bytes} bytes was reached before an answer was found.");
        }
    }

    private long Growth() => GC.GetTotalMemory(forceFullCollection: false) - _heapAtStart;
}
