using System.Globalization;
using Kronecker.Analyzers;
using Kronecker.Generators;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Kronecker.Tests;

public class VerdictTests
{
    private const string Hard = "Ideal(1 - 2*x, 1024*x)";
    private const string Map = "Pair.MapTo(new Pair(1 - 2*x, 0), 1024 * x * Pair.Basis[0])";

    [Theory]
    [InlineData(
        "Ideal(4*x*y).Contains(2*x*y);",
        "KRN022",
        "The target is not a member: it holds over Q and fails modulo 4")]
    [InlineData(
        "(Ideal(x) * (Ideal(y) + Ideal(z))).Require(x*y*y);",
        "KRN022",
        "The target is a member, with cofactors of degree 1")]
    [InlineData("Ideal(x).Require(y);", "KRN023", "not a member: it fails over Q")]
    [InlineData("Pair.Span(new Pair(2, x) - Pair.Zero).Require(-new Pair(2, y));", "KRN023", "fails over Q")]
    [InlineData(Map + ".Solve(new Pair(1, 0));", "KRN020", "degree 9; γ is 8")]
    [InlineData(
        Map + ".Then(Pair.MapTo(Pair.Basis[1], Pair.Basis[0])).Solve(new Pair(1, 0));",
        "KRN022",
        "no solution")]
    [InlineData(Hard + ".Bezout();", "KRN020", "the a-priori bound is 264, by Aschenbrenner's Proposition 6.2")]
    [InlineData(Hard + ".Contains(1, new() { Gamma = 9 });", "KRN022", "degree 9")]
    [InlineData(
        "var o = new SolverOptions { Gamma = 3 }; " + Hard + ".Contains(1, o with { MaxThreads = 2 });",
        "KRN020",
        "γ is 3")]
    [InlineData(Hard + ".Contains(1, new() { MaxSteps = 5000, Gamma = null });", "KRN020", "γ is 8")]
    [InlineData("Ideal(x + 1).Contains((x + y + z + 1).Pow(60) * (x - y).Pow(200));", "KRN021", "too large to expand")]
    public void A_call_gets_one_diagnostic(string statements, string id, string message)
    {
        Diagnostic diagnostic = Assert.Single(Snippet.Of(statements).Diagnostics());
        Assert.Equal(id, diagnostic.Id);
        Assert.Contains(message, diagnostic.Text());
    }

    [Theory]
    [InlineData("static void M(Zxyz f) => Ideal(x).Require(f);")]
    [InlineData("static void M(SolverOptions o) => " + Hard + ".Contains(1, o);")]
    public void What_cannot_be_evaluated_is_reported_only_on_request(string members)
    {
        Assert.Empty(Snippet.Of("", members).Diagnostics());
        Assert.Equal("KRN024", (Snippet.Of("", members) with { Enabled = "KRN024" }).Ids());
        Assert.Equal("", (Snippet.Of("", members, "\"Z\", \"x\"") with { Enabled = "KRN024" }).Ids());
    }

    [Theory]
    [InlineData(Hard + ".Contains(1);", "KRN021")]
    [InlineData("Ideal(x*y, z*z).Contains(x.Pow(9) * y);", "")]
    [InlineData("Ideal(x*y, z*z).Contains(x.Pow(10) * y);", "KRN021")]
    [InlineData("Ideal(x + 1).Require(y);", "")]
    public void With_no_steps_the_check_is_a_priori(string statements, string ids) =>
        Assert.Equal(ids, (Snippet.Of(statements) with { Settings = "kronecker.max_steps = 0" }).Ids());

    [Theory]
    [InlineData("kronecker.gamma = -1")]
    [InlineData("kronecker.max_steps = many")]
    [InlineData("build_property.KroneckerGamma = 99999999999")]
    public void A_bad_setting_is_reported_once(string setting) =>
        Assert.Equal("KRN005", (Snippet.Of("") with { Settings = setting }).Ids());

    [Theory]
    [InlineData(", Gamma = 8", "", "Gamma = 11)]")]
    [InlineData("", "", "\"x,y,z\", Gamma = 11)]")]
    [InlineData(", Gamma = 20", ", new() { Gamma = 2 }", "{ Gamma = 9 }")]
    public async Task Gamma_is_raised_to_what_every_call_needs(string argument, string options, string expected)
    {
        string statements = $"{Hard}.Contains(1{options}); Ideal(1 - 2*x, 4096*x).Contains(1);";
        Build build = Snippet.Of(statements, ring: "\"Z\", \"x,y,z\"" + argument);
        Build? mended = await (build with { Settings = "kronecker.gamma = 1" }).Fix("KRN020", all: true);
        Assert.Contains(expected, mended!.Sources[0]);
        Assert.Empty(mended.Problems());
    }

    [Fact]
    public void The_analyzer_says_what_happens_at_run_time()
    {
        Random random = new(2003);
        string Factor() => random.GetItems(["1", "1", "x", "y", "x*y", "x.Pow(2)"], 1)[0];
        string Term() => $"{random.GetItems([1, -1, 2, -2, 3, 4, 8, -9], 1)[0]}*{Factor()}";
        string Sum(int terms) => string.Join(" + ", Enumerable.Range(0, terms).Select(_ => Term()));
        (string Ideal, string Target)[] calls =
            [.. Enumerable.Range(0, 300).Select(_ => ($"Ideal({Sum(2)}, {Sum(2)}, {Sum(1)})", Sum(1)))];
        Build build = Snippet.Of(
            "var seen = new List<string>();\n"
            + string.Concat(calls.Select(call => $"seen.Add(Try(() => {call.Ideal}.Require({call.Target})));\n"))
            + "return string.Join(\" \", seen);",
            """
            static string Try(Func<IReadOnlyList<Zxyz>> call)
            {
                try { return call().Max(cofactor => cofactor.Degree) > Gamma ? "KRN020" : "KRN022"; }
                catch (InvalidOperationException) { return "KRN023"; }
            }
            """,
            "\"Z\", \"x,y,z\", Gamma = 1");

        string[] predicted = [.. build.Diagnostics().Select(diagnostic => diagnostic.Id)];

        Assert.Equal(build.Run(), string.Join(" ", predicted));
        Assert.All(predicted.CountBy(id => id), kind => Assert.InRange(kind.Value, 20, 260));
    }

    [Fact]
    public void Whatever_is_done_to_a_list_the_analyzer_says_what_happens_or_nothing()
    {
        const string Library = "Ideal(#).Contains(0);";
        string[] flat =
        [
            "Zxyz[] s = [4*x];", "List<Zxyz> s = [4*x];", "IReadOnlyList<Zxyz> s = [4*x];",
            "IReadOnlyList<Zxyz> s = new[] { 4*x };", "IEnumerable<Zxyz> s = (List<Zxyz>)[4*x];",
            "var s = ParseList(\"4x\");", "Zxyz[] a = [4*x]; IReadOnlyList<Zxyz> s = a;",
        ];
        string[] nested =
        [
            "IReadOnlyList<List<Zxyz>> s = [[4*x]];", "IReadOnlyList<Zxyz[]> s = [[4*x]];",
            "IReadOnlyList<IReadOnlyList<Zxyz>> s = [[4*x]];",
            "IReadOnlyList<IReadOnlyList<Zxyz>> s = [new[] { 4*x }];",
            "IReadOnlyList<IEnumerable<Zxyz>> s = new[] { ParseList(\"4x\") };",
        ];
        string[] uses =
        [
            "", Library, "_ = #.Count();", "foreach (var f in #) { }", "_ = string.Concat<Zxyz>(#);", "Read(#);",
            "Change(#);", "Relay(#);", "Change(#.AsEnumerable());", "Change(#.ToArray());",
            "Change(#.DefaultIfEmpty());", "{ var alias = #; Change(alias); }",
            "{ object alias; alias = #; Change(alias); }",
            "{ var (alias, _) = (#, 0); Change(alias); }",
            "{ if (# is IList<Zxyz> { IsReadOnly: false } l) l[0] = 2*x; }",
            "{ if ((object)# is Zxyz[] l) l.AsSpan().Fill(2*x); }", "{ Action later = () => Change(#); later(); }",
            "{ void Local() => Change(#); Local(); }", "foreach (var l in new[] { # }) Change(l);",
            "{ object[] box = [#]; Change(box[0]); }",
        ];
        string[] outerUses =
        [
            "foreach (var l in s) Change(l);", "Change(s.First());", "Change(s[^1]);", "_ = s.Count;",
            "{ var copy = s.ToList(); Change(copy[0]); }", "{ IEnumerable<Zxyz>[] copy = [.. s]; Change(copy[0]); }",
            "{ if (s is [var l]) Change(l); }", "_ = s.Select(l => { Change(l); return 0; }).ToList();",
        ];
        Random random = new(2004);
        string Program(int number)
        {
            bool isNested = number % 2 == 0;
            string list = isNested ? "s[0]" : "s";
            string declaration = random.GetItems(isNested ? nested : flat, 1)[0];
            string[] steps = random.GetItems(isNested ? [.. uses, .. outerUses] : uses, 1 + number % 3 / 2);
            string body = string.Join(" ", steps).Replace("#", list);
            return $"{declaration} {body} return Try(() => Ideal({list}).Require(2*x));";
        }

        string[] programs = [.. Enumerable.Range(0, 400).Select(Program)];
        Build build = Snippet.Of(
            $"return string.Join(\" \", {string.Join(", ", programs.Select((_, i) => $"Case{i}()"))});",
            """
            static string Try(Action call)
            {
                try { call(); return "member"; }
                catch (InvalidOperationException) { return "non-member"; }
            }
            static void Change(object list)
            {
                try { if (list is IList<Zxyz> items) items[0] = 2*x; }
                catch (NotSupportedException) { }
            }
            static void Relay(IEnumerable<Zxyz> list) => Change(list);
            static void Read(IEnumerable<Zxyz> list) { foreach (var f in list) { } }

            """ + string.Concat(programs.Select((program, i) => $"public static string Case{i}() {{ {program} }}\n")));

        string[] happened = build.Run()!.Split(' ');
        Diagnostic[] said = Array.FindAll(
            build.Diagnostics(), found => found.Marked().EndsWith("Require(2*x)", StringComparison.Ordinal));

        Assert.All(said, found =>
        {
            SyntaxNode call = found.Location.SourceTree!.GetRoot().FindNode(found.Location.SourceSpan);
            string name = call.FirstAncestorOrSelf<MethodDeclarationSyntax>()!.Identifier.Text;
            int number = int.Parse(name["Case".Length..], CultureInfo.InvariantCulture);
            string verdict = found.Text().Contains("not a member", StringComparison.Ordinal) ? "non-member" : "member";
            Assert.Equal($"{happened[number]} {programs[number]}", $"{verdict} {programs[number]}");
        });
        Assert.InRange(said.Length, 100, 300);
        Assert.InRange(happened.Count(outcome => outcome == "member"), 100, 300);
    }

    [Fact]
    public void Ids_keep_their_severity_and_each_has_its_section_in_the_manual()
    {
        static string Describe(DiagnosticDescriptor rule) =>
            $"{rule.Id[3..]} {(rule.IsEnabledByDefault ? rule.DefaultSeverity : "off")}";
        DiagnosticDescriptor[] rules = [.. Build.Analyzers
            .SelectMany(analyzer => analyzer.SupportedDiagnostics)
            .Distinct()
            .OrderBy(rule => rule.Id)];
        Assert.Equal(
            "001 Error, 002 Error, 003 Error, 004 Error, 005 Warning, 006 Error, 007 Warning, "
            + "010 Error, 011 Error, 012 Warning, "
            + "020 Warning, 021 Warning, 022 Info, 023 Error, 024 off, 025 Info, "
            + "030 Warning, 031 Warning, 032 Info",
            string.Join(", ", rules.Select(Describe)));
        string manual = File.ReadAllText(Repository.PathOf("docs/diagnostics.md"));
        Assert.All(rules, rule => Assert.Contains($"## {rule.Id}\n", manual));
        Assert.All(rules, rule => Assert.EndsWith(".", rule.Description.ToString(CultureInfo.InvariantCulture)));
    }

    [Theory]
    [InlineData("https://example.org/k", "https://example.org/k/blob/HEAD/docs/diagnostics.md#krn020")]
    [InlineData("https://me:secret@example.org/k.git/", "https://example.org/k/blob/HEAD/docs/diagnostics.md#krn020")]
    [InlineData("git@example.org:k.git", null)]
    [InlineData("/home/k", null)]
    [InlineData(null, null)]
    public void A_help_link_comes_from_the_repository_or_there_is_none(string? repository, string? link) =>
        Assert.Equal(link, HelpLink.To("KRN020", repository));
}
