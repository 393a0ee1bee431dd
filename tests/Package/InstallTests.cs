using System.IO.Compression;
using System.Reflection;
using System.Text.RegularExpressions;

namespace Kronecker.Tests;

/// <summary>The ways to install that the guide gives.</summary>
[Collection(nameof(PackedPackage))]
public class InstallTests(PackedPackage package)
{
    private static readonly string QuickStart = File.ReadAllText(Repository.PathOf("samples/QuickStart/Program.cs"));

    private static readonly string Guide = File.ReadAllText(Repository.PathOf("docs/guide.md"));

    [Fact]
    public void The_guides_steps_outlast_the_cache()
    {
        // A new user: no package is cached, and no source is known.
        using TemporaryFolder home = new();
        string cache = home.PathOf("cache");
        (string, string)[] user =
        [
            ("HOME", home.Root), ("DOTNET_CLI_HOME", home.Root), ("APPDATA", home.PathOf(".nuget")),
            ("NUGET_PACKAGES", cache),
        ];
        home.Write(".nuget/NuGet/NuGet.Config", "<configuration><packageSources /></configuration>");
        Directory.Move(package.Project("MyProject", QuickStart, Signed(), items: ""), home.PathOf("app"));
        string script = home.Write("script/app.cs", GuideBlock("text", "#:package") + QuickStart);
        string Run(string folder, params string[] arguments) =>
            Dotnet.Start("dotnet", home.PathOf(folder), user, [.. arguments]).Succeeded();

        // The first step packs, which has been done.
        foreach (string step in GuideBlock("sh", "dotnet pack").TrimEnd().Split('\n').Skip(1))
        {
            Run("app", [.. step.Split(' ').Skip(1).Select(word => word.Replace("/path/to/feed", package.Feed))]);
        }

        Directory.Delete(cache, recursive: true);
        string output = Run("app", "run", "-p:UseSharedCompilation=false");
        AssertMainJob(output, line: 5);
        Assert.DoesNotContain("CS8002", output);

        Directory.Delete(cache, recursive: true);
        AssertMainJob(Run("script", "run", script, "-p:UseSharedCompilation=false"), line: 7);
    }

    [Fact]
    public void A_clone_serves_a_library_its_package_and_an_app_that_references_it()
    {
        const string Import = """</ItemGroup><Import Project="../clone/Kronecker.props" /><ItemGroup>""";
        const string Ring = """[Kronecker.PolynomialRing("Z", "t")] public partial class Zt;""";
        string library = package.Project("Importer", Ring, "<OutputType>Library</OutputType>", Import);
        string app = package.Project(
            "Indirect",
            QuickStart.Replace("[PolynomialRing", "Console.WriteLine(Zt.t.Pow(7));\n[PolynomialRing"),
            items: """<ProjectReference Include="../Importer/Importer.csproj" />""");

        string output = Dotnet.Run(app, "run", "-c", "Release").Succeeded();
        Dotnet.Run(library, "pack", "--no-build", "-p:Version=7.0.0", "-o", library).Succeeded();

        AssertMainJob(output, line: 5);
        Assert.Contains("t^7", output);
        using ZipArchive zip = ZipFile.OpenRead(Path.Combine(library, "Importer.7.0.0.nupkg"));
        string manifest = new StreamReader(zip.GetEntry("Importer.nuspec")!.Open()).ReadToEnd();
        string version = typeof(Polynomial).Assembly.GetName().Version!.ToString(3);
        Assert.Equal(
            $"""<dependency id="Kronecker" version="{version}" include="All" />""",
            Assert.Single(Regex.Matches(manifest, "<dependency .*>")).Value);
    }

    [Fact]
    public void Our_lint_stays_out_of_a_users_build()
    {
        const string Properties = "-getProperty:RunAnalyzers,EnforceCodeStyleInBuild,TreatWarningsAsErrors";
        string output = Dotnet.Run(package.Clone, "msbuild", "src/Analyzers", Properties).Succeeded();
        Assert.Equal(3, Regex.Count(output, "\"false\""));
    }

    [Fact]
    public void Every_assembly_has_the_strong_name_of_the_first_signed_release()
    {
        string folder = Path.Combine(package.Clone, "artifacts/bin/Kronecker.Package");
        string[] files = Directory.GetFiles(folder, "Kronecker*.dll", SearchOption.AllDirectories);
        Assert.NotEmpty(files);
        Assert.All(files, file => Assert.EndsWith("=7d3bad9f5400a6a5", AssemblyName.GetAssemblyName(file).FullName));
    }

    private static string Signed() => "<SignAssembly>true</SignAssembly>"
        + $"<AssemblyOriginatorKeyFile>{Repository.PathOf("Kronecker.snk")}</AssemblyOriginatorKeyFile>";

    private static string GuideBlock(string language, string start) =>
        Regex.Match(Guide, $"```{language}\n({start}.*?)```", RegexOptions.Singleline).Groups[1].Value;

    private static void AssertMainJob(string output, int line)
    {
        Assert.Equal([$"{line}:KRN020"], PackedPackage.Diagnostics(output));
        Assert.Matches(@"1 = \(.*x\^9.*\)\*\(-2\*x \+ 1\) \+ \(.*\)\*\(1024\*x\)", output);
        Assert.Contains("2*x*y is not a member: it holds over Q and fails modulo 4", output);
    }
}
