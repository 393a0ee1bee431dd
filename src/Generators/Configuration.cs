using System.Globalization;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Kronecker.Generators;

/// <summary>The settings in .editorconfig and MSBuild. A value that is not valid counts as absent.</summary>
internal static class Configuration
{
    public const string GammaKey = "kronecker.gamma";
    public const string GammaProperty = "build_property.KroneckerGamma";
    public const string MaxStepsKey = "kronecker.max_steps";

    private const long DefaultMaxSteps = 3_000_000;

    public static int? Gamma(AnalyzerConfigOptionsProvider options, SyntaxTree tree) =>
        (int?)(Read(options.GetOptions(tree), GammaKey) ?? Read(options.GlobalOptions, GammaProperty));

    public static long MaxSteps(AnalyzerConfigOptionsProvider options, SyntaxTree tree) => Read(options.GetOptions(tree), MaxStepsKey) ?? DefaultMaxSteps;

    private static long? Read(AnalyzerConfigOptions options, string key) =>
        options.TryGetValue(key, out string? text)
        && long.TryParse(text.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out long value)
        && (key == MaxStepsKey || value <= int.MaxValue)
            ? value
            : null;
}
