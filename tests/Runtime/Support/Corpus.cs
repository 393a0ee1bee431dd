global using UntypedSpan = Kronecker.Submodule<Kronecker.PolynomialVector<Kronecker.Polynomial>, Kronecker.Polynomial>;
global using UntypedVector = Kronecker.PolynomialVector<Kronecker.Polynomial>;
using System.Text.Json.Nodes;

namespace Kronecker.Tests;

/// <summary>A problem of tests/Corpus, whose answer two other systems agree on.</summary>
internal sealed class Corpus(JsonNode fields)
{
    private static readonly Dictionary<string, JsonNode> Problems = Directory
        .GetFiles(Repository.PathOf("tests/Corpus"), "*.jsonl")
        .SelectMany(File.ReadLines)
        .Select(line => JsonNode.Parse(line)!)
        .ToDictionary(problem => (string)problem["id"]!);

    public PolynomialRing Ring { get; } = PolynomialRing.Create(
        (string)fields["coefficients"]!, (string)fields["variables"]!, (string?)fields["order"] == "lex"
            ? MonomialOrder.Lex
            : MonomialOrder.Grevlex);

    public JsonNode Fields => fields;

    public JsonNode Expected => fields["expected"]!;

    public UntypedSpan Span => SpanOf(fields["generators"]);

    public UntypedVector Target => Vector(fields["target"]);

    public static Corpus Get(string id) => new(Problems[id]);

    public static TheoryData<string> Ids(string task) => [.. Problems
        .Where(pair => (string?)pair.Value["task"] == task)
        .Select(pair => pair.Key)];

    public UntypedSpan SpanOf(JsonNode? list, int? rank = null)
    {
        rank ??= (fields["generators"]!.AsArray().FirstOrDefault() as JsonArray)?.Count;
        return Ring.Span(rank ?? 1, list!.AsArray().Select(Vector));
    }

    private UntypedVector Vector(JsonNode? node)
    {
        Polynomial Parse(JsonNode? text) => Ring.Parse((string)text!);
        return Ring.Vector(node is JsonArray list ? [.. list.Select(Parse)] : [Parse(node)]);
    }
}
