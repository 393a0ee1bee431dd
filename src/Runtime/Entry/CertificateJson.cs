#if NET
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Kronecker.Certificates;

/// <summary>The stored form of a certificate. Every version that was ever written must stay readable.</summary>
internal static class CertificateJson
{
    private const string Format = "kronecker-certificate";
    private const int Version = 1;

    private static readonly JsonSerializerOptions Layout =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Write(Claim claim)
    {
        JsonArray Vector(VectorValue values) =>
            Strings(values.Select(value => Printer.Print(value, claim.Ring.Symbols)));
        JsonArray Vectors(VectorList vectors) => new([.. vectors.Select(Vector)]);

        JsonObject json = new()
        {
            ["format"] = Format,
            ["version"] = Version,
            ["coefficients"] = claim.Ring.Coefficients.ToString(),
            ["variables"] = Strings(claim.Ring.Variables),
            ["order"] = claim.Ring.Order == MonomialOrder.Lex ? "lex" : "grevlex",
            ["generators"] = Vectors(claim.Generators),
            ["target"] = Vector(claim.Target),
            ["member"] = claim.Obstruction is null,
        };
        if (claim.Obstruction is { } obstruction)
        {
            (json["modulus"], json["basis"]) = (obstruction.Modulus.ToInvariant(), Vectors(obstruction.Basis));
        }
        else
        {
            json["cofactors"] = Vector(claim.Cofactors);
        }

        return json.ToJsonString(Layout);
    }

    public static Claim Read(string text)
    {
        try
        {
            using var document = JsonDocument.Parse(text.TrimStart('\uFEFF'), new JsonDocumentOptions { AllowDuplicateProperties = false });
            return Read(new Field(document.RootElement, "the certificate"));
        }
        catch (Exception fault) when (fault is JsonException or ArgumentException or InvalidOperationException or LimitExceededException)
        {
            throw new FormatException($"This is not a certificate. {fault.Message}", fault);
        }
    }

    private static JsonArray Strings(IEnumerable<string> texts) => new([.. texts.Select(text => JsonValue.Create(text))]);

    private static Claim Read(Field root)
    {
        if (root["format"].Text != Format)
        {
            throw root["format"].Error($"must be '{Format}'");
        }

        if (root["version"].Json.GetRawText() != $"{Version}")
        {
            throw root["version"].Error($"is not {Version}, the only version that this release knows; a later release may read it");
        }

        MonomialOrder order = root["order"].Text switch
        {
            "grevlex" => MonomialOrder.Grevlex,
            "lex" => MonomialOrder.Lex,
            _ => throw root["order"].Error("must be grevlex or lex"),
        };
        PolynomialRing ring = new(
            root["coefficients"].Read(CoefficientRingParser.Parse), new Symbols(root["variables"].Items(name => name.Text)), order);
        VectorValue target = Vector(root["target"], ring);
        VectorList generators = new(root["generators"].Items(item => Generator(item, ring, target.Count)));
        return root["member"].Json.ValueKind switch
        {
            JsonValueKind.True => new Claim(ring, generators, target, Vector(root["cofactors"], ring), null),
            JsonValueKind.False => new Claim(ring, generators, target, [], ReadObstruction(root, ring)),
            _ => throw root["member"].Error("must be true or false"),
        };
    }

    private static Obstruction ReadObstruction(Field root, PolynomialRing ring)
    {
        if (!BigInteger.TryParse(root["modulus"].Text, System.Globalization.NumberStyles.None, null, out BigInteger modulus)
            || modulus.IsOne)
        {
            throw root["modulus"].Error("must be 0 or a whole number above 1");
        }

        PolynomialRing reduced = Obstruction.RingFor(ring, modulus);
        return new Obstruction(modulus, new VectorList(root["basis"].Items(item => Vector(item, reduced))));
    }

    private static VectorValue Vector(Field list, PolynomialRing ring) =>
        new(list.Items(item => item.Read(ring.Parse).Value));

    private static VectorValue Generator(Field list, PolynomialRing ring, int rank)
    {
        VectorValue vector = Vector(list, ring);
        if (vector.Count != rank)
        {
            throw list.Error("has another rank than the target");
        }

        return vector;
    }

    /// <summary>A JSON value that knows its name, for messages.</summary>
    private readonly record struct Field(JsonElement Json, string Name)
    {
        public string Text => Json.ValueKind == JsonValueKind.String ? Json.GetString()! : throw Error("must be a string");

        public Field this[string name] =>
            Json.ValueKind == JsonValueKind.Object && Json.TryGetProperty(name, out JsonElement value)
                ? new Field(value, name)
                : throw Error($"has no '{name}'");

        public T[] Items<T>(Func<Field, T> read) => Json.ValueKind == JsonValueKind.Array && Name is var name
            ? [.. Json.EnumerateArray().Select((item, i) => read(new Field(item, $"{name}[{i}]")))]
            : throw Error("must be a list");

        public T Read<T>(Func<string, T> parse)
        {
            try
            {
                return parse(Text);
            }
            catch (ParseException fault)
            {
                throw new FormatException($"In '{Name}': {fault.Message}", fault);
            }
        }

        public FormatException Error(string complaint) => new($"This is not a certificate: '{Name}' {complaint}.");
    }
}
#endif
