#if NET
using System.Text.Json;

namespace Kronecker.Json;

/// <summary>One piece of JSON that is being read.</summary>
/// <param name="Kind">What it should be, with its article.</param>
/// <param name="Allowance">The limits on all of it.</param>
internal sealed record JsonInput(string Kind, Allowance Allowance)
{
    /// <summary>Whether an exception means that the input is bad, and not that the caller stopped the call.</summary>
    public bool IsToBlameFor(Exception fault) => fault is LimitExceededException stop
        ? !Allowance.IsCallers(stop)
        : fault is JsonException or ArgumentException or InvalidOperationException;
}

/// <summary>A JSON value that knows its name, for messages. A fault is a <see cref="FormatException"/>.</summary>
internal readonly record struct JsonField(JsonElement Json, string Name, JsonInput Input)
{
    public string Text => Json.ValueKind == JsonValueKind.String ? Json.GetString()! : throw Error("must be a string");

    public int Natural => Json.ValueKind == JsonValueKind.Number && Json.TryGetInt32(out int value) && value >= 0
        ? value
        : throw Error("must be a whole number that is not negative");

    public JsonField this[string name] => Find(name) ?? throw Error($"has no '{name}'");

    public JsonField? Find(string name) =>
        Json.ValueKind == JsonValueKind.Object && Json.TryGetProperty(name, out JsonElement value)
            ? new JsonField(value, name, Input)
            : null;

    public T[] Items<T>(Func<JsonField, T> read)
    {
        if (Json.ValueKind != JsonValueKind.Array)
        {
            throw Error("must be a list");
        }

        List<T> items = [];
        foreach (JsonElement item in Json.EnumerateArray())
        {
            Input.Allowance.Budget.Spend(1);
            items.Add(read(new JsonField(item, $"{Name}[{items.Count}]", Input)));
        }

        return [.. items];
    }

    public T Read<T>(Func<string, Allowance, T> parse)
    {
        try
        {
            return parse(Text, Input.Allowance);
        }
        catch (ParseException fault)
        {
            throw new FormatException($"In '{Name}': {fault.Message}", fault);
        }
    }

    public FormatException Error(string complaint) => new($"This is not {Input.Kind}: '{Name}' {complaint}.");
}
#endif
