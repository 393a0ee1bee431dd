using System.Globalization;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Kronecker.Generators;

/// <summary>The settings in .editorconfig and MSBuild. A value that is not valid counts as absent.</summary>
internal static class Configuration
{
    private const string GammaKey = "kronecker.gamma";
    private const string GammaProperty = "build_property.KroneckerGamma";
    private const string MaxStepsKey = "kronecker.max_steps";

    public const long DefaultMaxSteps = 3_000_000;

    public static int? Gamma(AnalyzerConfigOptionsProvider options, SyntaxTree tree) =>
        (int?)(Read(options.GetOptions(tree), GammaKey) ?? Read(options.GlobalOptions, GammaProperty));

    public static long MaxSteps(AnalyzerConfigOptionsProvider options, SyntaxTree tree) =>
        Read(options.GetOptions(tree), MaxStepsKey) ?? DefaultMaxSteps;

    public static IEnumerable<string> Complaints(AnalyzerConfigOptionsProvider options, IEnumerable<SyntaxTree> trees) => trees
        .Select(options.GetOptions)
        .Distinct()
        .SelectMany(file => (string?[])[Complaint(file, GammaKey), Complaint(file, MaxStepsKey)])
        .Append(Complaint(options.GlobalOptions, GammaProperty))
        .OfType<string>()
        .Distinct();

    private static string? Complaint(AnalyzerConfigOptions options, string key) =>
        options.TryGetValue(key, out string? text) && text.Trim() is not ("" or "unset") && Read(options, key) is null
            ? $"{key.Replace("build_property.", "")} must be a whole number that is not negative, so '{text}' is ignored."
            : null;

    private static long? Read(AnalyzerConfigOptions options, string key) =>
        options.TryGetValue(key, out string? text)
        && long.TryParse(text.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out long value)
        && (key == MaxStepsKey || value <= int.MaxValue)
            ? value
            : null;
}
