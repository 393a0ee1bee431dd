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

    /// <summary>A sentence for each value that is ignored.</summary>
    public static IEnumerable<string> Complaints(AnalyzerConfigOptionsProvider options, IEnumerable<SyntaxTree> trees)
    {
        List<string?> complaints = [];
        foreach (AnalyzerConfigOptions file in trees.Select(options.GetOptions).Distinct())
        {
            complaints.Add(Complaint(file, GammaKey));
            complaints.Add(Complaint(file, MaxStepsKey));
        }

        complaints.Add(Complaint(options.GlobalOptions, GammaProperty));
        return complaints.OfType<string>().Distinct();
    }

    private static string? Complaint(AnalyzerConfigOptions options, string key)
    {
        if (!options.TryGetValue(key, out string? text) || text.Trim() is "" or "unset")
        {
            return null;
        }

        if (Read(options, key) is not null)
        {
            return null;
        }

        string name = key.Replace("build_property.", "");
        return $"{name} must be a whole number that is not negative, so '{text}' is ignored.";
    }

    private static long? Read(AnalyzerConfigOptions options, string key)
    {
        if (!options.TryGetValue(key, out string? text)
            || !long.TryParse(text.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out long value))
        {
            return null;
        }

        long largest = key == MaxStepsKey ? long.MaxValue : int.MaxValue;
        return value <= largest ? value : null;
    }
}
