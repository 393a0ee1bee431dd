using System.Text;
using System.Text.Json.Nodes;
using Kronecker.Tool;

namespace Kronecker.Tests;

/// <summary>A finished run of the tool in this process.</summary>
internal sealed record ToolRun(int ExitCode, string Output, string Error)
{
    /// <summary>Nothing finds the basis of this in the time of a test.</summary>
    public static string HardSystem { get; } = string.Join(",\n", Enumerable.Range(1, 9).Select(power =>
        string.Join(" + ", Enumerable.Range(1, 9).Select(i => $"{i + power}x{i}^{power}*x{i % 9 + 1}")) + " - 1"));

    /// <summary>The lines that are no notes.</summary>
    public string Answer => string.Join("\n", Output.Split('\n').Where(line => line is [not '#', ..]));

    public JsonNode Json => JsonNode.Parse(Output)!;

    public static ToolRun Of(params string[] words) => On(Array.Empty<byte>(), words);

    public static ToolRun On(string input, params string[] words) => On(Encoding.UTF8.GetBytes(input), words);

    public static ToolRun On(byte[] input, params string[] words) => Start(input, words).GetAwaiter().GetResult();

    public static async Task<ToolRun> Start(
        byte[] input, string[] words, bool isTerminal = false, CancellationToken interruption = default)
    {
        using StringWriter output = new() { NewLine = "\n" };
        using StringWriter error = new() { NewLine = "\n" };
        Terminal terminal = new(new MemoryStream(input), output, error) { ShowsProgress = isTerminal };
        int exitCode = await Cli.Run(words, terminal, interruption).ConfigureAwait(false);
        return new ToolRun(exitCode, output.ToString(), error.ToString());
    }

    /// <summary>The text as editors and shells save it.</summary>
    public static IEnumerable<byte[]> Savings(string text)
    {
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];
        foreach (string lineEnd in (string[])["\r\n", "\r", " \t\n\n"])
        {
            foreach (Encoding encoding in encodings)
            {
                byte[] bytes = encoding.GetBytes(text.Replace("\n", lineEnd));
                yield return bytes;
                yield return [.. encoding.GetPreamble(), .. bytes];
            }
        }

        yield return [.. Encoding.UTF32.GetPreamble(), .. Encoding.UTF32.GetBytes(text)];
    }

    public void AssertRefused(string reason, int exitCode = 2)
    {
        Assert.Contains(reason, Error);
        Assert.Equal((exitCode, ""), (ExitCode, Output));
    }
}
