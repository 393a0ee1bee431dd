#if NET
using System.Collections;
using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Kronecker.Json;

/// <summary>A type that <see cref="KroneckerJsonConverter"/> writes.</summary>
internal interface IJsonValue
{
    void Write(JsonOutput output);
}

/// <summary>Writes values without reflection.</summary>
internal sealed class JsonOutput(Utf8JsonWriter writer, JsonNamingPolicy? naming)
{
    /// <summary>An object that is read back, whose names are the same under any options.</summary>
    public void Stored(params (string Name, object? Value)[] fields) => Object(fields, policy: null);

    /// <summary>An object for others to read, named like the user's own properties.</summary>
    public void Report(params (string Name, object? Value)[] fields) => Object(fields, naming);

    /// <summary>A value over the class of <paramref name="zero"/>, with its ring unless that class names it.</summary>
    public void InRing<T>(Polynomial<T> zero, object value)
        where T : Polynomial<T>
    {
        if (zero is Polynomial)
        {
            Stored(("ring", zero.Ring), ("value", value));
        }
        else
        {
            Value(value);
        }
    }

    public void Node(JsonNode node) => node.WriteTo(writer);

    public void Value(object? value)
    {
        switch (value)
        {
            case null:
                writer.WriteNullValue();
                break;
            case bool truth:
                writer.WriteBooleanValue(truth);
                break;
            case int number:
                writer.WriteNumberValue(number);
                break;
            case string text:
                writer.WriteStringValue(text);
                break;
            case BigInteger integer:
                writer.WriteStringValue(integer.ToInvariant());
                break;
            case IJsonValue ours:
                ours.Write(this);
                break;
            case Action nested:
                nested();
                break;
            case IEnumerable items:
                List(items);
                break;
            default:
                throw new UnreachableException();
        }
    }

    private void List(IEnumerable items)
    {
        writer.WriteStartArray();
        foreach (object? item in items)
        {
            Value(item);
        }

        writer.WriteEndArray();
    }

    private void Object((string Name, object? Value)[] fields, JsonNamingPolicy? policy)
    {
        writer.WriteStartObject();
        foreach ((string name, object? value) in fields)
        {
            writer.WritePropertyName(policy?.ConvertName(name) ?? name);
            Value(value);
        }

        writer.WriteEndObject();
    }
}
#endif
