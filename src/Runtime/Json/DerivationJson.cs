#if NET
using System.Text.Json.Nodes;
using Kronecker.Json;

namespace Kronecker.Certificates;

/// <summary>The fields of a certificate that hold a proof in steps.</summary>
internal static class DerivationJson
{
    public static void Write(JsonObject json, Claim claim, Derivation derivation)
    {
        Symbols symbols = derivation.Ring.Symbols;
        json["newVariables"] = CertificateJson.Strings(symbols.Variables.Skip(claim.Ring.Variables.Count));
        json["steps"] = new JsonArray([.. derivation.Steps.Select(step => Write(step, symbols))]);
    }

    public static Derivation Read(JsonField json, PolynomialRing ring)
    {
        PolynomialRing extended = Derivation.Extend(ring, json["newVariables"].Items(name => name.Text));
        return new Derivation(extended, json["steps"].Items(step => ReadStep(step, extended)));
    }

    private static JsonObject Write(ProofStep step, Symbols symbols)
    {
        string Print(PolynomialValue value) => Printer.Print(value, symbols);
        if (step is Definition definition)
        {
            return new JsonObject { ["define"] = symbols[definition.Variable], ["as"] = Print(definition.Meaning) };
        }

        var lemma = (Lemma)step;
        return new JsonObject
        {
            ["lemma"] = CertificateJson.Strings(lemma.Value.Select(Print)),
            ["premises"] = new JsonArray([.. lemma.Summands.Select(summand => JsonValue.Create(summand.Premise))]),
            ["cofactors"] = CertificateJson.Strings(lemma.Summands.Select(summand => Print(summand.Cofactor))),
        };
    }

    private static ProofStep ReadStep(JsonField step, PolynomialRing ring)
    {
        if (step.Find("define") is { } name)
        {
            return ring.Symbols.TryFind(name.Text, out int variable)
                ? new Definition(variable, step["as"].Read(ring.Read).Value)
                : throw step.Error("defines a variable that is not declared");
        }

        int[] premises = step["premises"].Items(premise => premise.Natural);
        VectorValue cofactors = CertificateJson.Vector(step["cofactors"], ring);
        if (cofactors.Count != premises.Length)
        {
            throw step.Error("does not have one cofactor for each premise");
        }

        Summand[] summands = [.. premises.Zip(cofactors, (premise, cofactor) => new Summand(premise, cofactor))];
        return new Lemma(CertificateJson.Vector(step["lemma"], ring), summands);
    }
}
#endif
