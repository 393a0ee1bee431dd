using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Kronecker;

/// <summary>What code marked with <see cref="ProveAttribute"/> may take for granted.</summary>
public static class Proof
{
    /// <summary>States a precondition. Proofs rely on it, and a debug build checks it.</summary>
    /// <param name="condition">What the caller must see to.</param>
    /// <param name="text">The condition as it is written, which the compiler supplies.</param>
    /// <exception cref="InvalidOperationException">The condition is false.</exception>
    [Conditional("DEBUG")]
    public static void Assume(bool condition, [CallerArgumentExpression(nameof(condition))] string text = "")
    {
        if (!condition)
        {
            throw new InvalidOperationException($"The assumption '{text}' does not hold.");
        }
    }
}
