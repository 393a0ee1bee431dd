using System.Text.RegularExpressions;

namespace Kronecker.Tests;

/// <summary>The package, packed once into a folder outside the checkout, where projects can install it.</summary>
public sealed partial class PackedPackage : IDisposable
{
    private readonly string _root = Directory.CreateTempSubdirectory("kronecker").FullName;

    public PackedPackage()
    {
        Dotnet.Run(Repository.Root, "pack", "src/Package", "-c", "Release", "-o", Feed, "--artifacts-path",
            Path.Combine(_root, "artifacts")).Succeeded();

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

    [GeneratedRegex(@"\((\d+),\d+\): (?:warning|error) (\w+)")]
    private static partial Regex DiagnosticLine();
}
