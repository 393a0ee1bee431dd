namespace Kronecker.Support;

/// <summary>
/// One idle workspace for each thread. A small one is kept for good, and a large one until the collector wants the
/// memory.
/// </summary>
internal static class Spare<T>
    where T : class, new()
{
    private const long BytesKept = 1 << 24;

    [ThreadStatic]
    private static T? s_small;

    [ThreadStatic]
    private static WeakReference<T>? s_large;

    public static T Take()
    {
        T? idle = s_small;
        if (idle is null)
        {
            s_large?.TryGetTarget(out idle);
        }

        s_small = null;
        s_large = null;
        return idle ?? new T();
    }

    /// <summary>Offers a workspace for reuse. One that an exception left half full must not come back.</summary>
    public static void Return(T workspace, long bytes)
    {
        if (bytes <= BytesKept)
        {
            s_small = workspace;
        }
        else
        {
            s_large = new WeakReference<T>(workspace);
        }
    }
}
