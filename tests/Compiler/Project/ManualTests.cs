using System.Reflection;
using System.Text.RegularExpressions;

namespace Kronecker.Tests;

/// <summary>
/// Compiles and runs every C# snippet of the README and the manual. A line that names a diagnostic in its comment must
/// get it, and the comment after a WriteLine must be what that prints, with "..." standing for any text.
/// </summary>
public partial class ManualTests
{
    private const string Prelude = """
        global using System;
        global using System.Collections.Generic;
        global using System.Diagnostics;
        global using System.Linq;
        global using System.Numerics;
        global using Kronecker;
        global using static Zxyz;

        public static class Console
        {
            public static readonly List<string> Lines = [];
            public static void WriteLine(object? value) => Lines.Add(FormattableString.Invariant($"{value}"));
        }
        """;

    private const string Rings = """
        [PolynomialRing("Z", "x,y,z", Gamma = 8)] public partial class Zxyz;
        [FreeModule(typeof(Zxyz), 2)] public partial class Pair;
        [FreeModule(typeof(Zxyz), 3)] public partial class Triple;
        """;

    public static TheoryData<string, int> Snippets()
    {
        TheoryData<string, int> data = [];
        foreach (string page in Directory.GetFiles(Repository.PathOf("docs"))
            .Select(path => "docs/" + Path.GetFileName(path))
            .Append("README.md"))
        {
            Array.ForEach([.. Enumerable.Range(0, Read(page).Length)], index => data.Add(page, index));
        }

        return data;
    }

    [Theory]
    [MemberData(nameof(Snippets))]
    public void The_snippet_does_what_it_says(string page, int index)
    {
        string[] lines = Read(page)[index].Split('\n');
        (int Line, string Id)[] marks = [.. lines.Index()
            .Select(line => (line.Index, Mark().Match(line.Item).Value))
            .Where(mark => mark.Value != "")];
        string? enabled = marks.Select(mark => mark.Id)
            .FirstOrDefault(id => id is "KRN022" or "KRN024" or "KRN025" or "KRN032");
        Build build = Program(lines) with { Enabled = enabled ?? "" };
        IEnumerable<(int Line, string Id)> found = build.Problems()
            .Where(diagnostic => marks.Length == 0 || diagnostic.Id != "CS0019")
            .Select(diagnostic => (diagnostic.Location.GetLineSpan().StartLinePosition.Line, diagnostic.Id));
        Assert.Equal(marks, found);

        // The page on diagnostics shows mistakes, and what runs is their cure.
        if (page.EndsWith("diagnostics.md", StringComparison.Ordinal))
        {
            lines = Array.FindAll(lines, line => !Mark().IsMatch(line));
        }

        var program = Assembly.Load(Program(lines).Emit());
        program.EntryPoint?.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [Array.Empty<string>()], null);

        var printed = (List<string>)program.GetType("Console")!.GetField("Lines")!.GetValue(null)!;
        string[] expected = [.. Promise().Matches(string.Join("\n", lines)).Select(match => match.Groups[1].Value)];
        Assert.Equal(expected.Length, printed.Count);
        Assert.All(expected.Zip(printed), pair =>
            Assert.Matches($"^{Regex.Escape(pair.First).Replace(@"\.\.\.", ".*")}$", pair.Second.Replace('\n', ' ')));
    }

    [Fact]
    public void The_first_example_is_the_first_sample()
    {
        string sample = File.ReadAllText(Repository.PathOf("samples/QuickStart/Program.cs"));
        Assert.Equal(sample.Trim(), Read("README.md")[0].Trim());
    }

    private static string[] Read(string page) =>
        [.. Block().Matches(File.ReadAllText(Repository.PathOf(page))).Select(match => match.Groups[1].Value)];

    private static Build Program(string[] lines)
    {
        string source = string.Join("\n", lines);
        SyntaxNode root = CSharpSyntaxTree.ParseText(source).GetRoot();
        bool hasStatements = root.ChildNodes().Any(node => node.IsKind(SyntaxKind.GlobalStatement));
        return new Build(source, Prelude, source.Contains("class Zxyz") ? "" : Rings)
        {
            Kind = hasStatements ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
        };
    }

    [GeneratedRegex(@"```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"(?<=// (warning )?)KRN\d+")]
    private static partial Regex Mark();

    [GeneratedRegex(@"Console\.WriteLine\(.*\);\s*// (.*)")]
    private static partial Regex Promise();
}
