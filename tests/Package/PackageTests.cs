using System.IO.Compression;
using System.Reflection.PortableExecutable;

namespace Kronecker.Tests;

[Collection(nameof(PackedPackage))]
public class PackageTests(PackedPackage package)
{
    [Fact]
    public void Wrong_arity_and_mixed_rings_do_not_compile()
    {
        Dotnet build = Dotnet.Run(package.Project("Mistakes", """
            Zxyz.x.Evaluate(1, 2);
            _ = Zxyz.x + Zt.t;
            [Kronecker.PolynomialRing("Z", "x,y,z")] partial class Zxyz;
            [Kronecker.PolynomialRing("Z", "t")] partial class Zt;
            """), "build");

        Assert.Equal(["1:CS7036", "2:CS0019"], PackedPackage.Diagnostics(build.Output));
    }

    [Fact]
    public void Gamma_comes_from_the_call_the_attribute_editorconfig_or_msbuild_in_that_order()
    {
        string folder = package.Project("Precedence", """
            ByBuild.Ideal(1 - 2 * ByBuild.x, 32 * ByBuild.x).Contains(1);
            ByFile.Ideal(1 - 2 * ByFile.x, 32 * ByFile.x).Contains(1);
            ByAttribute.Ideal(1 - 2 * ByAttribute.x, 32 * ByAttribute.x).Contains(1);
            ByAttribute.Ideal(1 - 2 * ByAttribute.x, 32 * ByAttribute.x).Contains(1, new() { Gamma = 4 });
            Console.WriteLine(
                $"run: {ByBuild.UntypedRing.Gamma} {ByFile.UntypedRing.Gamma} {ByAttribute.UntypedRing.Gamma}");
            [Kronecker.PolynomialRing("Z", "x")] partial class ByBuild;
            """, "<KroneckerGamma>1</KroneckerGamma>");
        File.WriteAllText(Path.Combine(folder, ".editorconfig"), "[Rings.cs]\nkronecker.gamma = 2");
        File.WriteAllText(Path.Combine(folder, "Rings.cs"), """
            [Kronecker.PolynomialRing("Z", "x")] partial class ByFile;
            [Kronecker.PolynomialRing("Z", "x", Gamma = 3)] partial class ByAttribute;
            """);

        string output = Dotnet.Run(folder, "run").Succeeded();

        Assert.Equal(["1:KRN020", "2:KRN020", "3:KRN020"], PackedPackage.Diagnostics(output));
        string[] phrases = ["γ is 1", "γ is 2", "γ is 3", "run: 1 2 3"];
        Assert.All(phrases, expected => Assert.Contains(expected, output));
    }

    [Fact]
    public void The_package_is_whole_and_has_no_dependencies_on_net10()
    {
        using ZipArchive zip = ZipFile.OpenRead(Assert.Single(Directory.GetFiles(package.Feed, "Kronecker.?.*")));
        Assert.Superset(
            new HashSet<string>(
            [
                "README.md", "LICENSE", "docs/diagnostics.md", "lib/net10.0/Kronecker.xml",
                "lib/netstandard2.0/Kronecker.dll", "analyzers/dotnet/cs/Kronecker.dll",
                "analyzers/dotnet/cs/Kronecker.CodeFixes.dll",
            ]),
            zip.Entries.Select(entry => entry.FullName).ToHashSet());
        string manifest = new StreamReader(zip.GetEntry("Kronecker.nuspec")!.Open()).ReadToEnd();
        Assert.Contains("""<group targetFramework="net10.0" />""", manifest);

        using MemoryStream image = new();
        zip.GetEntry("lib/net10.0/Kronecker.dll")!.Open().CopyTo(image);
        using PEReader reader = new([.. image.ToArray()]);
        Assert.Superset(
            new HashSet<DebugDirectoryEntryType>(
                [DebugDirectoryEntryType.EmbeddedPortablePdb, DebugDirectoryEntryType.Reproducible]),
            reader.ReadDebugDirectory().Select(entry => entry.Type).ToHashSet());
    }

    [Fact]
    public void A_netstandard_library_serves_a_second_project()
    {
        const string Properties = "<OutputType>Library</OutputType>"
            + "<TargetFramework>netstandard2.0</TargetFramework><LangVersion>10</LangVersion>";
        package.Project("Library", """
            using Kronecker;
            [PolynomialRing("Z", "x", Gamma = 8)] public partial class Zx { }
            public static partial class Known
            {
                public static SolverOptions Options => new SolverOptions { MaxSteps = 1000000 };
                [Ideal("1 - 2x", "1024x")] public static partial Ideal<Zx> Hard();
            }
            """, Properties);
        string user = package.Project(
            "User",
            """Console.WriteLine($"{Known.Hard().Contains(1)} {Known.Options.MaxSteps}");""",
            items: """<ProjectReference Include="../Library/Library.csproj" />""");

        string output = Dotnet.Run(user, "run").Succeeded();

        Assert.Equal(["1:KRN020"], PackedPackage.Diagnostics(output));
        Assert.Contains("True 1000000", output);
    }

    [Fact]
    public void Json_needs_no_set_up_under_a_generated_context_without_reflection()
    {
        string folder = package.Project("Json", """
            using System.Text.Json;
            using System.Text.Json.Serialization;
            using Kronecker;

            Saved saved = new(new Rational(7, 3), [Zx.x - 1], new Pair(Zx.x, 2));
            string json = JsonSerializer.Serialize(saved, Context.Default.Saved);
            Console.WriteLine($"{json} {JsonSerializer.Deserialize(json, Context.Default.Saved)!.Vector}");

            [PolynomialRing("Z", "x")] partial class Zx;
            [FreeModule(typeof(Zx), 2)] partial class Pair;
            record Saved(Rational Fraction, List<Zx> List, Pair Vector);
            [JsonSerializable(typeof(Saved))] partial class Context : JsonSerializerContext;
            """, "<JsonSerializerIsReflectionEnabledByDefault>false</JsonSerializerIsReflectionEnabledByDefault>");

        string output = Dotnet.Run(folder, "run").Succeeded();

        Assert.Empty(PackedPackage.Diagnostics(output));
        Assert.Contains("""{"Fraction":"7/3","List":["x - 1"],"Vector":["x","2"]} [x, 2]""", output);
    }
}
