#if NET
using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Kronecker.Json;

namespace Kronecker.Certificates;

/// <summary>The stored form of a certificate. Every version that was ever written must stay readable.</summary>
internal static class CertificateJson
{
    private const string Format = "kronecker-certificate";
    private const string FlatVersion = "1";
    private const string VersionWithSteps = "2";

    private static readonly JsonSerializerOptions Layout =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    // Indenting would double the size of a proof in steps.
    private static readonly JsonSerializerOptions Compact = new(Layout) { WriteIndented = false };

    public static string Write(Claim claim) => ToNode(claim).ToJsonString(claim.Derivation is null ? Layout : Compact);

    public static JsonObject ToNode(Claim claim)
    {
        JsonArray Vector(VectorValue values) =>
            Strings(values.Select(value => Printer.Print(value, claim.Ring.Symbols)));
        JsonArray Vectors(VectorList vectors) => new([.. vectors.Select(Vector)]);

        JsonObject json = new()
        {
            ["format"] = Format,
            ["version"] = JsonNode.Parse(claim.Derivation is null ? FlatVersion : VersionWithSteps),
            ["coefficients"] = claim.Ring.Coefficients.ToString(),
            ["variables"] = Strings(claim.Ring.Variables),
            ["order"] = RingJson.NameOf(claim.Ring.Order),
            ["generators"] = Vectors(claim.Generators),
            ["target"] = Vector(claim.Target),
            ["member"] = claim.Obstruction is null,
        };
        if (claim.Obstruction is { } obstruction)
        {
            json["modulus"] = obstruction.Modulus.ToInvariant();
            json["basis"] = Vectors(obstruction.Basis);
        }
        else if (claim.Derivation is { } derivation)
        {
            DerivationJson.Write(json, claim, derivation);
        }
        else
        {
            json["cofactors"] = Vector(claim.Cofactors);
        }

        return json;
    }

    public static Claim Read(string text, Allowance allowance)
    {
        JsonInput input = new("a certificate", allowance);
        try
        {
            JsonDocumentOptions strict = new() { AllowDuplicateProperties = false };
            using var document = JsonDocument.Parse(text.TrimStart('\uFEFF'), strict);
            return Read(new JsonField(document.RootElement, "the certificate", input));
        }
        catch (Exception fault) when (input.IsToBlameFor(fault))
        {
            throw new FormatException($"This is not a certificate. {fault.Message}", fault);
        }
    }

    public static JsonArray Strings(IEnumerable<string> texts) =>
        new([.. texts.Select(text => JsonValue.Create(text))]);

    private static Claim Read(JsonField root)
    {
        if (root["format"].Text != Format)
        {
            throw root["format"].Error($"must be '{Format}'");
        }

        string version = root["version"].Json.GetRawText();
        if (version is not (FlatVersion or VersionWithSteps))
        {
            throw root["version"].Error("is not 1 or 2, which this release knows; a later release may read it");
        }

        PolynomialRing ring = RingJson.Read(root, gamma: null);
        VectorValue target = Vector(root["target"], ring);
        VectorList generators = new(root["generators"].Items(item => Generator(item, ring, target.Count)));
        return root["member"].Json.ValueKind switch
        {
            JsonValueKind.True when version == VersionWithSteps => new Claim(ring, generators, target, [], null)
            {
                Derivation = DerivationJson.Read(root, ring),
            },
            JsonValueKind.True => new Claim(ring, generators, target, Vector(root["cofactors"], ring), null),
            JsonValueKind.False => new Claim(ring, generators, target, [], ReadObstruction(root, ring)),
            _ => throw root["member"].Error("must be true or false"),
        };
    }

    private static Obstruction ReadObstruction(JsonField root, PolynomialRing ring)
    {
        string digits = root["modulus"].Text;
        if (!BigInteger.TryParse(digits, NumberStyles.None, null, out BigInteger modulus) || modulus.IsOne)
        {
            throw root["modulus"].Error("must be 0 or a whole number above 1");
        }

        PolynomialRing reduced = Obstruction.RingFor(ring, modulus);
        return new Obstruction(modulus, new VectorList(root["basis"].Items(item => Vector(item, reduced))));
    }

    public static VectorValue Vector(JsonField list, PolynomialRing ring) =>
        new(list.Items(item => item.Read(ring.Read).Value));

    private static VectorValue Generator(JsonField list, PolynomialRing ring, int rank)
    {
        VectorValue vector = Vector(list, ring);
        if (vector.Count != rank)
        {
            throw list.Error("has another rank than the target");
        }

        return vector;
    }
}
#endif
