using System.Runtime.ExceptionServices;

namespace Kronecker.Limits;

/// <summary>
/// Spreads independent pieces of work over the threads that a call may use. With one thread it starts none.
/// </summary>
internal static class Workers
{
    /// <summary>Below this many steps, waking another thread costs more than it saves.</summary>
    public const long WorthSharing = 1 << 15;

    /// <summary>Starts the pieces in order, and no more of them once one has returned false.</summary>
    public static void While(int start, int end, bool worthSharing, Budget budget, Func<int, Budget, bool> piece)
    {
        int threads = Math.Min(budget.Threads, end - start);
        if (worthSharing && threads > 1)
        {
            Share(start, end, threads, budget, piece);
            return;
        }

        for (int i = start; i < end; i++)
        {
            if (!piece(i, budget))
            {
                return;
            }
        }
    }

    private static void Share(int start, int end, int threads, Budget budget, Func<int, Budget, bool> piece)
    {
        int next = start;
        bool hasStopped = false;
        long spent = 0;
        ExceptionDispatchInfo? failure = null;
        Parallel.For(0, threads, _ =>
        {
            try
            {
                Budget own = budget.Share();
                while (!Volatile.Read(ref hasStopped))
                {
                    int i = Interlocked.Increment(ref next) - 1;
                    if (i >= end)
                    {
                        break;
                    }

                    if (!piece(i, own))
                    {
                        Volatile.Write(ref hasStopped, true);
                    }
                }

                own.Check();
                Interlocked.Add(ref spent, own.Spent);
            }
            catch (Exception fault)
            {
                // The caller gets the exception that one thread would have thrown, not an aggregate.
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(fault), null);
                Volatile.Write(ref hasStopped, true);
            }
        });
        failure?.Throw();
        budget.Join(spent);
    }
}
