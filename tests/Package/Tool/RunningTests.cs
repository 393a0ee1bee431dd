using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Kronecker.Tests;

/// <summary>What all commands share: options, errors, limits and files.</summary>
public class RunningTests
{
    private const string Problem =
        """{"id":"a","task":"basis","coefficients":"Z","variables":"x","generators":["4x","6x"]}""";

    private static readonly byte[] Hard = Encoding.UTF8.GetBytes(ToolRun.HardSystem);

    [Theory]
    [InlineData("There is no option '--rnig'", "basis", "x", "--rnig", "Q")]
    [InlineData("--timeout needs", "basis", "x", "--timeout", "soon")]
    [InlineData("--threads needs", "basis", "x", "--threads", "0")]
    [InlineData("--order needs", "basis", "x", "--order", "up")]
    [InlineData("The ring 'R'", "basis", "x", "--ring", "R")]
    [InlineData("There is no file 'missing.txt'", "basis", "missing.txt")]
    [InlineData("There is no file 'missing'", "basis", "missing")]
    [InlineData("must be one polynomial", "member", "x, y", "x")]
    [InlineData("its folder does not exist", "member", "x", "x", "--proof", "missing/proof.json")]
    [InlineData("'t' is not a variable", "eliminate", "t", "x - y")]
    [InlineData("Z/6", "factor", "x^2", "--ring", "Z/6")]
    [InlineData("--to needs", "export", "-", "--to", "word")]
    [InlineData("It is empty", "verify", "-")]
    [InlineData("It holds no problems", "batch", "-")]
    [InlineData("kronecker --help", "prove")]
    public void A_mistake_gets_one_line(string reason, params string[] words)
    {
        var run = ToolRun.Of(words);
        run.AssertRefused(reason);
        Assert.Equal(1, run.Error.Count(c => c == '\n'));
        Assert.Contains(reason, (string?)ToolRun.Of([.. words, "--json"]).Json["error"]);
    }

    [Fact]
    public void A_value_that_is_too_large_is_a_limit() =>
        ToolRun.Of("basis", "(x + y + z)^1000000").AssertRefused("column", exitCode: 3);

    [Fact]
    public async Task An_interruption_leaves_an_old_proof_as_it_was()
    {
        using TemporaryFolder folder = new();
        using CancellationTokenSource interruption = new(TimeSpan.FromSeconds(0.2));
        string proof = folder.Write("proof.json", "old");

        string[] words = ["member", "x1^30", "--proof", proof];
        ToolRun run = await ToolRun.Start(Hard, words, interruption: interruption.Token);

        run.AssertRefused("Interrupted.", exitCode: 130);
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
    }

    [Theory]
    [InlineData(true, @"^(\r\d+ s, [^\r]+)+\r +\rkronecker: The time limit")]
    [InlineData(false, "^kronecker: The time limit")]
    public async Task Progress_shows_on_a_terminal_only(bool isTerminal, string expected)
    {
        ToolRun run = await ToolRun.Start(Hard, ["basis", "--timeout", "3"], isTerminal);
        Assert.Matches(expected, run.Error);
    }

    [Fact]
    public void A_certificate_may_be_saved_in_any_way()
    {
        string stored = File.ReadAllText(Repository.PathOf("tests/Fixtures/certificate-v2-steps.json"));
        string edited = $"# sent by mail\n// as it came\n{stored.TrimEnd().TrimEnd('}')}, /* end */ }}";
        var clean = ToolRun.On(stored, "verify", "-");
        Assert.EndsWith("The proof holds.", clean.Answer);
        Assert.All(ToolRun.Savings(edited), saved => Assert.Equal(clean, ToolRun.On(saved, "verify", "-")));
    }

    [Fact]
    public void A_certificate_in_an_old_code_page_is_said_to_be()
    {
        string stored = File.ReadAllText(Repository.PathOf("tests/Fixtures/certificate-v1-member.json"));
        ToolRun.On(Encoding.Latin1.GetBytes(stored.Replace('α', 'é')), "verify", "-").AssertRefused("not UTF-8");
    }

    [Fact]
    public void A_no_has_a_proof_too()
    {
        using TemporaryFolder folder = new();
        string proof = folder.PathOf("proof.json");
        Assert.Equal(1, ToolRun.Of("member", "2x", "4x", "--proof", proof).ExitCode);
        const string Claim = "Claim, in Z[x]:\n  2*x\nis not a combination of 1 generator:\n  4*x\n";
        Assert.Equal(new ToolRun(0, Claim + "The proof holds.\n", ""), ToolRun.Of("verify", proof));
    }

    [Theory]
    [InlineData("P\nP\n")]
    [InlineData("[P, P]")]
    [InlineData("# one\n// two\n[\nP, /* three */\nP,\n]\n")]
    [InlineData("P,\n// two\nP,\n")]
    public void A_batch_may_have_any_layout(string layout)
    {
        string loose = Problem.Replace("basis", "BASIS").Replace("]}", ",],\"order\":\"DegRevLex\",}");
        string[] texts = [layout.Replace("P", Problem), layout.Replace("P", loose)];
        Assert.All(texts.SelectMany(ToolRun.Savings), saved =>
        {
            var run = ToolRun.On(saved, "batch", "-");
            Assert.Equal((0, 2), (run.ExitCode, Regex.Count(run.Output, """"generators":\["2\*x"\]}\n"""")));
        });
    }

    [Fact]
    public void A_broken_array_gets_one_error_with_its_line()
    {
        var run = ToolRun.On("[\n{\n\"task\": basis\n}\n]", "batch", "-");
        Assert.Equal(2, run.ExitCode);
        Assert.StartsWith("Line 3: ", (string?)run.Json["error"]);
    }

    [Fact]
    public void A_batch_goes_on_after_a_limit()
    {
        JsonNode hard = JsonNode.Parse(Problem)!;
        hard["variables"] = "x1..x9";
        hard["generators"] = new JsonArray([.. ToolRun.HardSystem.Split(',').Select(text => (JsonNode)text)]);
        var run = ToolRun.On($"{hard}\n{Problem}", "batch", "-", "--timeout", "2");
        Assert.Equal(3, run.ExitCode);
        Assert.Contains("[\"2*x\"]", run.Output);
    }

    [Fact]
    public void The_manuals_examples_print_what_it_says()
    {
        const string Example = """(?m)^\$ kronecker (?:(?:"(?<word>[^"]*)"|(?<word>\S+)) ?)+\n(?<output>([^`].*\n)+)""";
        string[] pages = [Repository.PathOf("README.md"), Repository.PathOf("docs/tool.md")];
        Match[] examples = [.. pages.SelectMany(page => Regex.Matches(File.ReadAllText(page), Example))];
        Assert.NotEmpty(examples);
        Assert.All(examples, example => Assert.Equal(
            example.Groups["output"].Value,
            ToolRun.Of([.. example.Groups["word"].Captures.Select(word => word.Value)]).Output));
    }
}
