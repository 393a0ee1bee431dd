using System.Text.Json.Nodes;

namespace Kronecker.Tests;

/// <summary>A problem of tests/Corpus, whose answer two other systems agree on.</summary>
internal sealed class Corpus(JsonNode fields)
{
    private static readonly Dictionary<string, JsonNode> Problems = Directory.GetFiles(Repository.PathOf("tests/Corpus"), "*.jsonl")
        .SelectMany(File.ReadLines)
        .Select(line => JsonNode.Parse(line)!)
        .ToDictionary(problem => (string)problem["id"]!);

    public PolynomialRing Ring { get; } = PolynomialRing.Create(
        (string)fields["coefficients"]!, (string)fields["variables"]!, (string?)fields["order"] == "lex" ? MonomialOrder.Lex : MonomialOrder.Grevlex);

    public JsonNode Fields => fields;

    public JsonNode Expected => fields["expected"]!;

    public Ideal<Polynomial> Ideal => Ring.Ideal(Polynomials(fields["generators"]));

    public Polynomial Target => Ring.Parse((string)fields["target"]!);

    public static Corpus Get(string id) => new(Problems[id]);

    public static TheoryData<string> Ids(string task) => [.. Problems
        .Where(pair => (string?)pair.Value["task"] == task && (string?)pair.Value["coefficients"] == "Z" && pair.Value["target"] is not JsonArray)
        .Select(pair => pair.Key)];

    public Polynomial[] Polynomials(JsonNode? list) => [.. list!.AsArray().Select(text => Ring.Parse((string)text!))];
}
