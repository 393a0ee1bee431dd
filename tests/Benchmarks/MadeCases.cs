using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Kronecker.Benchmarks;

/// <summary>Cases that are too large to store.</summary>
internal static class MadeCases
{
    public static IEnumerable<JsonObject> Matching(Regex filter) =>
        from bits in (int[])[16, 32, 64]
        let id = $"circuit-array-{bits}"
        where filter.IsMatch(id)
        let circuit = new Circuit(bits)
        select new JsonObject
        {
            ["id"] = id,
            ["task"] = "member",
            ["coefficients"] = "Z",
            ["variables"] = circuit.Variables,
            ["order"] = "lex",
            ["generators"] = new JsonArray([.. circuit.Equations.Select(text => (JsonNode)text)]),
            ["target"] = circuit.Specification,
        };
}
