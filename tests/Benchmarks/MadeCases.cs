using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Kronecker.Benchmarks;

/// <summary>Cases that are too large to store.</summary>
internal static class MadeCases
{
    private static readonly int[] CircuitBits = [16, 32, 64];

    public static IEnumerable<JsonObject> Matching(Regex filter)
    {
        foreach (int bits in CircuitBits)
        {
            string id = $"circuit-array-{bits}";
            if (filter.IsMatch(id))
            {
                yield return Fields(id, new Circuit(bits));
            }
        }
    }

    private static JsonObject Fields(string id, Circuit circuit)
    {
        return new JsonObject
        {
            ["id"] = id,
            ["task"] = "prove",
            ["coefficients"] = "Z",
            ["variables"] = circuit.Variables,
            ["generators"] = new JsonArray([.. circuit.Equations.Select(text => (JsonNode)text)]),
            ["target"] = circuit.Specification,
        };
    }
}
