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
        Table.Header("project", "new compiler process", "compiler that has built another", "diagnostics");
        Measure(folder, "20 rings, 500 constant calls", ManyCalls);
        Measure(folder, "one call on cyclic-9", HardCall);
        Measure(folder, "one literal (x+y+z)^100000", HugeLiteral);
        Measure(folder, "105 methods under [Prove], all proved", seed => Proofs("Correct.cs", seed));
        Measure(folder, "their broken twins", seed => Proofs("Broken.cs", seed));
        Measure(folder, "no ring, 500 methods", NoRing);
        Directory.Delete(folder, recursive: true);
    }

    private static void Measure(string folder, string name, Func<int, string> sourceForSeed)
    {
        // Each build asks other questions, so none finds its answers in the cache.
        (double cold, string ids) = Build(folder, sourceForSeed(1), sharedCompiler: false);
        Build(folder, sourceForSeed(2), sharedCompiler: true);
        double warm = Build(folder, sourceForSeed(3), sharedCompiler: true).Seconds;
        Table.Row(name, Measurement.Show(cold), Measurement.Show(warm), ids);
    }

    private static string Ring(string name, string variables, string statements) =>
        $"[Kronecker.PolynomialRing(\"Z\", \"{variables}\", Gamma = 8)] "
        + $"partial class {name} {{ static void Ask() {{\n{statements}\n}} }}\n";

    private static string ManyCalls(int seed)
    {
        const int Rings = 20;
        const int CallsInRing = 25;
        Random random = new(seed);
        string Variable() => random.Next(2) == 0 ? "x" : "y";
        string Sum() => $"{random.Next(1, 9)}*x*{Variable()} - {random.Next(1, 9)}*y + {random.Next(9)}";
        string Call() => $"Ideal({Sum()}, {Sum()}, {random.Next(2, 40)}*x).Membership({Sum()});";
        string Calls() => string.Join("\n", Enumerable.Range(0, CallsInRing).Select(_ => Call()));
        return string.Concat(Enumerable.Range(0, Rings).Select(i => Ring($"R{i}", "x,y", Calls())));
    }

    private static string HardCall(int seed) =>
        Ring("R", "x0,x1,x2,x3,x4,x5,x6,x7,x8", $"Ideal(ParseList(\"{Systems.Cyclic(9)}\")).Contains(x0 + {seed});");

    private static string HugeLiteral(int seed) =>
        Ring("R", "x,y,z", $"Ideal(x + {seed}).Contains(Parse(\"(x+y+z)^100000\"));");

    /// <summary>
    /// Copies of a sample's seven methods. A guard on each copy's own number keeps their questions apart.
    /// </summary>
    private static string Proofs(string file, int seed)
    {
        const int Copies = 15;
        string text = File.ReadAllText(Repository.PathOf($"samples/ProvedCode/{file}"));
        string members = text[text.IndexOf("\n{", StringComparison.Ordinal)..];
        string Copy(int i) => $"[Prove] static class C{i}" + members.Replace(
            ")\n    {\n", $", int key = 0)\n    {{\nif (key != {seed * Copies + i}L * key) throw new Exception();\n");
        return "using System; using System.Diagnostics; using System.Numerics; using Kronecker;\n"
            + string.Concat(Enumerable.Range(0, Copies).Select(Copy));
    }

    private static string NoRing(int seed)
    {
        const int Methods = 500;
        string Method(int i) => $"bool M{i}(string s) => s.Contains(\"{seed}\");\n";
        return $"class C {{ {string.Concat(Enumerable.Range(0, Methods).Select(Method))} }}";
    }

    private static (double Seconds, string Ids) Build(string folder, string source, bool sharedCompiler)
    {
        File.WriteAllText(Path.Combine(folder, "App.cs"), source);
        string[] arguments =
        [
            "build", folder, "-c", "Release", "-v:d", "-tl:off", "-p:ReportAnalyzer=true",
            "-p:BuildProjectReferences=false", $"-p:UseSharedCompilation={sharedCompiler}",
        ];
        ProcessStartInfo start = new("dotnet", arguments) { RedirectStandardOutput = true };
        using Process build = Process.Start(start)!;
        string log = build.StandardOutput.ReadToEnd();

        double seconds = Report().Matches(log).Sum(match => double.Parse(match.Groups[1].Value, provider: null));
        IEnumerable<string> ids = Id().Matches(log).Select(match => match.Groups[1].Value).Distinct();
        return (seconds, string.Join(" ", ids));
    }

    [GeneratedRegex(@"([\d.]+) +<?\d+ +Kronecker\.(?:Analyzers|Generators), Version")]
    private static partial Regex Report();

    [GeneratedRegex(@"(?:warning|error) ((?:KRN|AD|CS)\d+)")]
    private static partial Regex Id();
}
