namespace Kronecker.Tests;

/// <summary>The tables in tests/Fixtures: one case a line, in fields split by semicolons.</summary>
internal static class Fixture
{
    public static string[][] Rows(string name) =>
        [.. File.ReadLines(Repository.PathOf($"tests/Fixtures/{name}"))
            .Where(line => !line.StartsWith('#'))
            .Select(line => line.Split(';'))];
}
