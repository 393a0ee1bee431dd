using System.Text.RegularExpressions;

namespace Kronecker.Benchmarks;

/// <summary>Polynomials with the variables renamed v0, v1, ..., which every peer accepts.</summary>
internal static partial class Neutral
{
    public static string Variables(PolynomialRing ring) => string.Join(",", ring.Variables.Select((_, i) => $"v{i}"));

    public static string Text(PolynomialRing ring, IEnumerable<Polynomial> polynomials)
    {
        var names = ring.Variables.Index().ToDictionary(pair => pair.Item, pair => $"v{pair.Index}");
        string original = string.Join(",", polynomials);
        string renamed = Word().Replace(original, word => names[word.Value]);
        return renamed.Replace(" ", "", StringComparison.Ordinal);
    }

    public static string Text(Problem problem, string list) => Text(problem.Ring, problem.Ideal(list).Generators);

    public static string Target(Problem problem) => Text(problem.Ring, [problem.Polynomial("target")]);

    [GeneratedRegex(@"[^\W\d]\w*")]
    private static partial Regex Word();
}
