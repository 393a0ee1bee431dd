using System.Runtime.CompilerServices;
using Kronecker.Limits;

namespace Kronecker.Analyzers.Proofs;

/// <summary>Pays for one level of a recursion, and keeps it from overflowing the compiler's stack.</summary>
internal static class Levels
{
    private const int StepsForALevel = 8;

    /// <exception cref="InsufficientExecutionStackException">It is too deep.</exception>
    public static void Enter(Budget budget)
    {
        budget.Spend(StepsForALevel);
        RuntimeHelpers.EnsureSufficientExecutionStack();
    }
}
