using System.Text.Json;
using System.Text.Json.Nodes;
using Kronecker;

namespace BatchSolver;

/// <summary>
/// The fields of one problem, read on demand. A field that is missing or wrong is named in a <see cref="FormatException"/>.
/// </summary>
internal sealed class Problem(JsonObject fields)
{
    public string Task => Text(fields["task"], "task");

    public PolynomialRing Ring => field ??= CreateRing();

    public static JsonObject ReadFields(string line)
    {
        if (line.Contains('\uFFFD', StringComparison.Ordinal))
        {
            throw new FormatException("The line is not valid UTF-8 or UTF-16. Save the file as UTF-8.");
        }

        try
        {
            return JsonNode.Parse(line, documentOptions: new JsonDocumentOptions { AllowDuplicateProperties = false }) as JsonObject
                ?? throw new FormatException("A problem must be a JSON object.");
        }
        catch (JsonException fault)
        {
            throw new FormatException($"Each line must be one whole JSON object. {fault.Message}", fault);
        }
    }

    /// <summary>Whether the elements are lists of polynomials rather than polynomials.</summary>
    public bool HasVectors => FirstElement is JsonArray;

    private JsonNode? FirstElement =>
        List(fields["generators"], "generators").FirstOrDefault() ?? fields["target"] ?? (fields["others"] as JsonArray)?.FirstOrDefault();

    private int Rank => FirstElement is JsonArray first ? first.Count : 1;

    public Polynomial Polynomial(string name) => Parse(fields[name], name);

    public Ideal<Polynomial> Ideal(string name) => Ring.Ideal(List(fields[name], name).Select((item, i) => Parse(item, $"{name}[{i}]")));

    public Polynomial[] Variables(string name) =>
        [.. List(fields[name], name).Select((item, i) => Variable(Text(item, $"{name}[{i}]"), name))];

    /// <summary>A list of polynomials; a lone polynomial is a vector of rank 1.</summary>
    public PolynomialVector<Polynomial> Vector(string name) => Vector(fields[name], name);

    public Submodule<PolynomialVector<Polynomial>, Polynomial> Span(string name) =>
        Ring.Span(Rank, List(fields[name], name).Select((item, i) => Vector(item, $"{name}[{i}]")));

    private static JsonArray List(JsonNode? node, string name) =>
        node as JsonArray ?? throw new FormatException(node is null ? $"'{name}' is missing." : $"'{name}' must be a list.");

    private static string Text(JsonNode? node, string name) => node?.GetValueKind() switch
    {
        JsonValueKind.String => node.GetValue<string>(),
        JsonValueKind.Number => node.ToJsonString(),
        null => throw new FormatException($"'{name}' is missing."),
        _ => throw new FormatException($"'{name}' must be a string."),
    };

    private static T Named<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (ParseException fault)
        {
            throw new FormatException($"In '{name}': {fault.Message}", fault);
        }
    }

    private PolynomialVector<Polynomial> Vector(JsonNode? node, string name)
    {
        Polynomial[] components = node is JsonArray list ? [.. list.Select((item, i) => Parse(item, $"{name}[{i}]"))] : [Parse(node, name)];
        return components.Length == Rank
            ? Ring.Vector(components)
            : throw new FormatException($"'{name}' has {components.Length} entries, but the first generator has {Rank}.");
    }

    private Polynomial Parse(JsonNode? node, string name) => Named(name, () => Ring.Parse(Text(node, name)));

    private Polynomial Variable(string variable, string name) => Ring.Variables.Contains(variable)
        ? Ring.Variable(variable)
        : throw new FormatException($"In '{name}': '{variable}' is not a variable of {Ring}.");

    private PolynomialRing CreateRing()
    {
        MonomialOrder order = fields["order"] is null ? MonomialOrder.Grevlex : Text(fields["order"], "order") switch
        {
            "grevlex" => MonomialOrder.Grevlex,
            "lex" => MonomialOrder.Lex,
            string other => throw new FormatException($"'order' must be grevlex or lex, not '{other}'."),
        };
        return Named(
            "coefficients",
            () => PolynomialRing.Create(Text(fields["coefficients"], "coefficients"), Text(fields["variables"], "variables"), order));
    }
}
