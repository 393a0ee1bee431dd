using System.Text.RegularExpressions;

namespace Kronecker.Tests;

/// <summary>The tests that share one <see cref="PackedPackage"/>.</summary>
[CollectionDefinition(nameof(PackedPackage))]
public sealed class Installing : ICollectionFixture<PackedPackage>;

/// <summary>
/// The packages, packed once from a copy of the source outside the checkout, where they can be installed.
/// </summary>
public sealed partial class PackedPackage : IDisposable
{
    private readonly string _root = Directory.CreateTempSubdirectory("kronecker").FullName;

    public PackedPackage()
    {
        CopySource();
        Dotnet.Run(Clone, "pack", "Shipped.slnx", "-c", "Release", "-o", Feed).Succeeded();

        // A cache of its own, or a package of the same version from an earlier run would be used.
        File.WriteAllText(Path.Combine(_root, "NuGet.Config"), $"""
            <configuration>
              <config><add key="globalPackagesFolder" value="{Path.Combine(_root, "cache")}" /></config>
              <packageSources><add key="packed" value="{Feed}" /></packageSources>
            </configuration>
            """);
    }

    public string Root => _root;

    public string Feed => Path.Combine(_root, "feed");

    public string Clone => Path.Combine(_root, "clone");

    /// <summary>A build's diagnostics, each once, as <c>line:id</c>.</summary>
    public static string[] Diagnostics(string output) =>
        [.. DiagnosticLine()
            .Matches(output)
            .Select(match => $"{match.Groups[1]}:{match.Groups[2]}")
            .Distinct()
            .Order(StringComparer.Ordinal)];

    /// <summary>Makes a project that references the package, and returns its folder.</summary>
    public string Project(
        string name,
        string program,
        string properties = "",
        string items = """<PackageReference Include="Kronecker" Version="*" />""")
    {
        string folder = Directory.CreateDirectory(Path.Combine(_root, name)).FullName;
        File.WriteAllText(Path.Combine(folder, "Program.cs"), program);
        File.WriteAllText(Path.Combine(folder, name + ".csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                {properties}
              </PropertyGroup>
              <ItemGroup>{items}</ItemGroup>
            </Project>
            """);
        return folder;
    }

    public void Dispose() => Directory.Delete(_root, recursive: true);

    /// <summary>All but the samples and the tests, which would only slow the packing.</summary>
    private void CopySource()
    {
        IEnumerable<string> files = Directory.EnumerateFiles(Repository.Root)
            .Concat(Directory.EnumerateFiles(Repository.PathOf("docs")))
            .Concat(Directory.EnumerateFiles(Repository.PathOf("src"), "*", SearchOption.AllDirectories))
            .Where(file => Path.GetFileName(file) != ".git");
        foreach (string file in files)
        {
            string copy = Path.Combine(Clone, Path.GetRelativePath(Repository.Root, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }

        IEnumerable<string> solution = File.ReadLines(Repository.PathOf("Kronecker.slnx"))
            .Where(line => !line.Contains("Path=\"samples/") && !line.Contains("Path=\"tests/"));
        File.WriteAllLines(Path.Combine(Clone, "Shipped.slnx"), solution);
    }

    [GeneratedRegex(@"\((\d+),\d+\): (?:warning|error) (\w+)")]
    private static partial Regex DiagnosticLine();
}
