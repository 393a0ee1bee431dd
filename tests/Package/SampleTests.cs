using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Kronecker.Tests;

public partial class SampleTests
{
    private const string Problem =
        """{"id":"é","task":"member","coefficients":"Z","variables":"α","generators":["4α"],"target":"2α"}""";

    [Theory]
    [InlineData("QuickStart", "1 = (", "fails modulo 4")]
    [InlineData(
        "Multiplier",
        "adds: True",
        "as designed: it multiplies, and the proof is valid",
        "one faulty gate: it does not multiply")]
    [InlineData(
        "LoopInvariant",
        "entry: True",
        "preserves it: True",
        "After 4 rounds a*x == 1 follows: False",
        "After 5 rounds a*x == 1 follows: True",
        "linear_combination (e + 1")]
    [InlineData("Fano", "does not divide 2.", "holds over Q and fails modulo 2", "always collinear: True")]
    [InlineData(
        "LinearSystem",
        "[x + y, 5]: [1, 1, 0]",
        "[x, 0]: no solution: it fails over Q",
        "A·[-3*z, 2*z, 3*x - 2*y] = [0, 0]")]
    [InlineData(
        "NumberRing",
        "= (2): True",
        "= (1 + s): True",
        "norm 2, and is principal: False",
        "3*s + 3 = (3)*(2*x + s + 1) + (-2)*(3*x)")]
    [InlineData(
        "Aes",
        "63 7c 77 7b f2 6b 6f c5 30 01 67 2b fe d7 ab 76",
        "8c a1 89 0d bf e6 42 68 41 99 2d 0f b0 54 bb 16",
        "permutation: True",
        "fixed point: False")]
    [InlineData(
        "RobotArm",
        "(3, 2): shoulder 67.4°, elbow -90.0°, or shoulder 0.0°, elbow 90.0°",
        "(6, 0): out of reach",
        "(1/2, 0): out of reach",
        "c1 = 3/5, s1 = 4/5, c2 = 1, s2 = 0, with multiplicity 2",
        "nearer: 2",
        "farther: 0")]
    [InlineData("ProvedCode", "(2, -9, 47)", "= 1728", "(-5, 10)", "(19, 22, 43, 50)", "= 2863311531")]
    [InlineData("Construction", "The primes of δ: 3.", "32            31")]
    public void A_sample_says_what_it_found(string sample, params string[] findings)
    {
        string output = Run(sample).Succeeded();
        Assert.All(findings, finding => Assert.Contains(finding, output));
    }

    [Fact]
    public void The_diagnostics_sample_shows_each_diagnostic_where_it_says()
    {
        string folder = Repository.PathOf("samples/Diagnostics");
        string[] marked = [.. File.ReadLines(Path.Combine(folder, "Mistakes.cs")).Index()
            .Where(line => Mark().IsMatch(line.Item))
            .Select(line => $"{line.Index + 1}:{Mark().Match(line.Item).Value}")
            .Order(StringComparer.Ordinal)];
        string output = Dotnet.Run(folder, "build", "-c", Configuration, "-p:BuildProjectReferences=false").Output;

        Assert.Equal(marked, PackedPackage.Diagnostics(output).Where(found => found.Contains("KRN")));
        string manual = File.ReadAllText(Repository.PathOf("docs/diagnostics.md"));
        Assert.Equal(
            Mark().Matches(manual).Select(id => id.Value).Distinct().Order(),
            marked.Select(mark => mark[^6..]).Order());
    }

    [Theory]
    [InlineData("utf-8", false, "\n")]
    [InlineData("utf-8", true, "\r\n\r\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16BE", false, "\r")]
    public void BatchSolver_reads_any_encoding_and_goes_on_after_a_bad_line(
        string encodingName, bool hasMark, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        string path = Path.GetTempFileName();
        string text = string.Join(lineEnd, "{", Problem.Replace("2α", "2β"), Problem);
        File.WriteAllBytes(path, [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]);

        Dotnet run = Run("BatchSolver", path, "--timeout", "60", "--method", "classical");
        File.Delete(path);

        string[] lines = run.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        JsonNode[] answers = [.. lines.Select(line => JsonNode.Parse(line)!)];
        Assert.Equal((1, 3), (run.ExitCode, answers.Length));
        Assert.StartsWith("Line 1: ", (string?)answers[0]["error"]);
        Assert.Contains("In 'target': At position 1: 'β' is not a variable", (string?)answers[1]["error"]);
        JsonNode last = answers[2];
        Assert.Equal(("é", false, "4"), ((string?)last["id"], (bool)last["member"]!, (string?)last["modulus"]));
    }

    [Theory]
    [InlineData(""" "task":"resultant","generators":["x^2 - y","x - 3"],"eliminate":["x"]""", "-y+9")]
    [InlineData(""" "task":"determinant","generators":[["x","2"],["y","3"]]""", "3*x-2*y")]
    public void BatchSolver_gives_a_value(string fields, string value)
    {
        string path = Path.GetTempFileName();
        File.WriteAllText(path, $$"""{"id":"a","coefficients":"Z","variables":"x,y",{{fields}}}""");

        Dotnet run = Run("BatchSolver", path);
        File.Delete(path);

        Assert.Equal(value, (string?)JsonNode.Parse(run.Succeeded())!["value"]);
    }

    private static string Configuration =>
        new DirectoryInfo(AppContext.BaseDirectory).Name is "release" ? "Release" : "Debug";

    private static Dotnet Run(string sample, params string[] arguments)
    {
        string program = Repository.PathOf($"artifacts/bin/{sample}/{Configuration.ToLowerInvariant()}/{sample}.dll");
        return Dotnet.Run(Repository.Root, [program, .. arguments]);
    }

    [GeneratedRegex(@"(?<=// )KRN\d+")]
    private static partial Regex Mark();
}
