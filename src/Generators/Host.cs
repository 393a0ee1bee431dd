using System.Reflection;

namespace Kronecker.Generators;

/// <summary>The program that has loaded the generator and the analyzers.</summary>
internal static class Host
{
    /// <summary>
    /// Whether it is the command-line compiler, which decides who reports a faulty declaration. That compiler runs no
    /// analyzer once a declaration has an error, so there the generator reports. Editors always run analyzers, but may
    /// run a generator only on saving, or drop what it reports, so everywhere else the analyzer does.
    /// </summary>
    public static bool IsBuild { get; } = Assembly.GetEntryAssembly()?.GetName().Name is "csc" or "VBCSCompiler";
}
