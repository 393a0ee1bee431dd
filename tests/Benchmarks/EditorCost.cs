using System.Text.RegularExpressions;

namespace Kronecker.Benchmarks;

/// <summary>The time that real builds spend in the generator and the analyzers, as the compiler reports it.</summary>
internal static partial class EditorCost
{
    public static void Run()
    {
        string folder = Directory.CreateTempSubdirectory("kronecker").FullName;
        File.WriteAllText(Path.Combine(folder, "App.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <Import Project="{Repository.PathOf("Kronecker.props")}" />
            </Project>
            """);
        Console.WriteLine("\n| project | new compiler process | compiler that has built another | diagnostics |\n|---|---|---|---|");
        foreach ((string name, Func<int, string> source) in ((string, Func<int, string>)[])
        [
            ("20 rings, 500 constant calls", ManyCalls),
            ("one call on cyclic-9", seed =>
                Ring("R", "x0,x1,x2,x3,x4,x5,x6,x7,x8", $"Ideal(ParseList(\"{Systems.Cyclic(9)}\")).Contains(x0 + {seed});")),
            ("one literal (x+y+z)^100000", seed => Ring("R", "x,y,z", $"Ideal(x + {seed}).Contains(Parse(\"(x+y+z)^100000\"));")),
            ("no ring, 500 methods", seed =>
                $"class C {{ {string.Concat(Enumerable.Range(0, 500).Select(i => $"bool M{i}(string s) => s.Contains(\"{seed}\");\n"))} }}"),
        ])
        {
            // Each build asks other questions, so none finds its answers in the cache.
            (double cold, string ids) = Build(folder, source(1), sharedCompiler: false);
            Build(folder, source(2), sharedCompiler: true);
            Console.WriteLine(
                $"| {name} | {Measurement.Show(cold)} | {Measurement.Show(Build(folder, source(3), sharedCompiler: true).Seconds)} | {ids} |");
        }

        Directory.Delete(folder, recursive: true);
    }

    private static string Ring(string name, string variables, string statements) =>
        $"[Kronecker.PolynomialRing(\"Z\", \"{variables}\", Gamma = 8)] partial class {name} {{ static void Ask() {{\n{statements}\n}} }}\n";

    private static string ManyCalls(int seed)
    {
        Random random = new(seed);
        string Sum() => $"{random.Next(1, 9)}*x*{(random.Next(2) == 0 ? "x" : "y")} - {random.Next(1, 9)}*y + {random.Next(9)}";
        return string.Concat(Enumerable.Range(0, 20).Select(ring =>
            Ring($"R{ring}", "x,y", string.Join(
                "\n", Enumerable.Range(0, 25).Select(_ => $"Ideal({Sum()}, {Sum()}, {random.Next(2, 40)}*x).Membership({Sum()});")))));
    }

    private static (double Seconds, string Ids) Build(string folder, string source, bool sharedCompiler)
    {
        File.WriteAllText(Path.Combine(folder, "App.cs"), source);
        string[] arguments =
        [
            "build", folder, "-c", "Release", "-v:d", "-tl:off", "-p:ReportAnalyzer=true", "-p:BuildProjectReferences=false",
            $"-p:UseSharedCompilation={sharedCompiler}",
        ];
        using Process build = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true })!;
        string log = build.StandardOutput.ReadToEnd();
        return (
            Report().Matches(log).Sum(match => double.Parse(match.Groups[1].Value, null)),
            string.Join(" ", Id().Matches(log).Select(match => match.Groups[1].Value).Distinct()));
    }

    [GeneratedRegex(@"([\d.]+) +<?\d+ +Kronecker\.(?:Analyzers|Generators), Version")]
    private static partial Regex Report();

    [GeneratedRegex(@"(?:warning|error) ((?:KRN|AD|CS)\d+)")]
    private static partial Regex Id();
}
