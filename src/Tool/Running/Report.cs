using System.Text.Json.Nodes;

namespace Kronecker.Tool;

/// <summary>What a command found, as lines and as JSON. Nothing is shown or written before it is whole.</summary>
internal sealed class Report
{
    public List<string> Lines { get; } = [];

    /// <summary>It stays empty if the command has written its own JSON.</summary>
    public JsonObject Json { get; } = [];

    public ExitCode ExitCode { get; set; }

    public (OutputFile File, string Text)? Output { get; set; }

    public static JsonArray ListOf<T>(IEnumerable<T> items) => [.. items.Select(item => (JsonNode)$"{item}")];

    /// <summary>Says what was assumed, as a comment, so that the output can be read in again.</summary>
    public void Note(string note)
    {
        Lines.Add($"# {note}");
        Json["notes"] ??= new JsonArray();
        Json["notes"]!.AsArray().Add((JsonNode)note);
    }

    public void Decide(string key, bool isYes)
    {
        Json[key] = isYes;
        ExitCode = isYes ? ExitCode.Yes : ExitCode.No;
    }

    public void List(string key, IEnumerable<Polynomial> polynomials)
    {
        string[] printed = [.. polynomials.Select(polynomial => polynomial.ToString())];
        Lines.AddRange(printed.DefaultIfEmpty("0"));
        Json[key] = ListOf(printed);
    }

    public void Describe(PolynomialRing ring)
    {
        Json["coefficients"] = ring.Coefficients.ToString();
        Json["variables"] = ListOf(ring.Variables);
        Json["order"] = ring.Order.ToString().ToLowerInvariant();
    }

    public void Save(OutputFile file, Certificate proof)
    {
        Output = (file, proof.ToJson());
        Json["proof"] = file.Name;
    }
}
