using System.Runtime.CompilerServices;

namespace Kronecker.Support;

internal static class Jit
{
    /// <summary>
    /// AggressiveOptimization, which .NET Standard does not name. Inner loops skip tiered compilation, or a program's
    /// only large call would run them unoptimised.
    /// </summary>
    public const MethodImplOptions Optimize = (MethodImplOptions)512;
}
