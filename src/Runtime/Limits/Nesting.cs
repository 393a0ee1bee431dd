using System.Runtime.CompilerServices;

namespace Kronecker.Limits;

/// <summary>Guards recursion whose depth has no fixed bound, as an overflow of the stack ends the process.</summary>
internal static class Nesting
{
    /// <summary>The runtime's test wants 128 KB to spare, and would refuse a small thread even shallow work.</summary>
    private const int AlwaysAllowed = 12;

    public static void Check(int depth)
    {
        if (depth <= AlwaysAllowed)
        {
            return;
        }

        try
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
        }
        catch (InsufficientExecutionStackException)
        {
            throw new LimitExceededException(
                Limit.Memory, $"The work nests {depth} levels deep, which needs a thread with a larger stack.");
        }
    }
}
