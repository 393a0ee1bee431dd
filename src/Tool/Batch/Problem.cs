using System.Text.Json;
using System.Text.Json.Nodes;

namespace Kronecker.Tool;

/// <summary>
/// The fields of one problem, read on demand. A field that is missing or wrong is named in a
/// <see cref="FormatException"/>.
/// </summary>
internal sealed class Problem(JsonObject fields)
{
    public string Task => Text(fields["task"], "task").Trim().ToLowerInvariant();

    public PolynomialRing Ring => field ??= CreateRing();

    /// <summary>The order of this name, in any case of letters; null if there is none.</summary>
    public static MonomialOrder? OrderNamed(string name) => name.Trim().ToLowerInvariant() switch
    {
        "grevlex" or "degrevlex" => MonomialOrder.Grevlex,
        "lex" => MonomialOrder.Lex,
        _ => null,
    };

    public static JsonObject ReadFields(string json)
    {
        if (json.Contains(SavedText.Unreadable, StringComparison.Ordinal))
        {
            throw new FormatException("The line is not valid UTF-8 or UTF-16. Save the file as UTF-8.");
        }

        try
        {
            JsonNode? parsed = JsonNode.Parse(json, documentOptions: JsonText.Lenient);
            return parsed as JsonObject ?? throw new FormatException("A problem must be a JSON object.");
        }
        catch (JsonException fault)
        {
            throw new FormatException($"Each line must be one whole JSON object. {JsonText.Reason(fault)}", fault);
        }
    }

    /// <summary>Whether the elements are lists of polynomials rather than polynomials.</summary>
    public bool HasVectors => FirstElement is JsonArray;

    private JsonNode? FirstElement =>
        List(fields["generators"], "generators").FirstOrDefault()
        ?? fields["target"]
        ?? (fields["others"] as JsonArray)?.FirstOrDefault();

    private int Rank => FirstElement is JsonArray first ? first.Count : 1;

    public Polynomial Polynomial(string name) => Parse(fields[name], name);

    public Ideal<Polynomial> Ideal(string name) => Ring.Ideal(Items(fields[name], name, Parse));

    public (Polynomial First, Polynomial Second) Pair(string name) => Ideal(name).Generators is [var first, var second]
        ? (first, second)
        : throw new FormatException($"'{name}' must hold two polynomials.");

    public Polynomial[] Variables(string name)
    {
        IEnumerable<string> variables = Items(fields[name], name, Text);
        return [.. variables.Select(variable => Variable(variable, name))];
    }

    /// <summary>A list of polynomials; a lone polynomial is a vector of rank 1.</summary>
    public PolynomialVector<Polynomial> Vector(string name) => Vector(fields[name], name);

    public Submodule<PolynomialVector<Polynomial>, Polynomial> Span(string name) =>
        Ring.Span(Rank, Items(fields[name], name, Vector));

    private static JsonArray List(JsonNode? node, string name) => node switch
    {
        JsonArray list => list,
        null => throw new FormatException($"'{name}' is missing."),
        _ => throw new FormatException($"'{name}' must be a list."),
    };

    /// <summary>Reads each item of a list, under a name such as "generators[2]".</summary>
    private static IEnumerable<T> Items<T>(JsonNode? node, string name, Func<JsonNode?, string, T> read) =>
        List(node, name).Select((item, i) => read(item, $"{name}[{i}]"));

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
        Polynomial[] components = node is JsonArray ? [.. Items(node, name, Parse)] : [Parse(node, name)];
        if (components.Length != Rank)
        {
            throw new FormatException($"'{name}' has {components.Length} entries, but the first generator has {Rank}.");
        }

        return Ring.Vector(components);
    }

    private Polynomial Parse(JsonNode? node, string name) => Named(name, () => Ring.Parse(Text(node, name)));

    private Polynomial Variable(string variable, string name)
    {
        if (!Ring.Variables.Contains(variable))
        {
            throw new FormatException($"In '{name}': '{variable}' is not a variable of {Ring}.");
        }

        return Ring.Variable(variable);
    }

    private PolynomialRing CreateRing()
    {
        MonomialOrder order = ReadOrder();
        string coefficients = Text(fields["coefficients"], "coefficients");
        string variables = Text(fields["variables"], "variables");
        return Named("coefficients", () => PolynomialRing.Create(coefficients, variables, order));
    }

    private MonomialOrder ReadOrder()
    {
        if (fields["order"] is not { } order)
        {
            return MonomialOrder.Grevlex;
        }

        string name = Text(order, "order");
        return OrderNamed(name) ?? throw new FormatException($"'order' must be grevlex or lex, not '{name}'.");
    }
}
