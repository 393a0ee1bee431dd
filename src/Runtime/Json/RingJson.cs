#if NET
namespace Kronecker.Json;

/// <summary>The fields that name a ring, in a certificate and beside an untyped value alike.</summary>
internal static class RingJson
{
    public static string NameOf(MonomialOrder order) => order == MonomialOrder.Lex ? "lex" : "grevlex";

    public static void Write(JsonOutput output, PolynomialRing ring)
    {
        List<(string, object?)> fields =
            [("coefficients", ring.Coefficients), ("variables", ring.Variables), ("order", NameOf(ring.Order))];
        if (ring.Gamma is { } gamma)
        {
            fields.Add(("gamma", gamma));
        }

        output.Stored([.. fields]);
    }

    public static PolynomialRing Read(JsonField json, int? gamma)
    {
        MonomialOrder order = json["order"].Text switch
        {
            "grevlex" => MonomialOrder.Grevlex,
            "lex" => MonomialOrder.Lex,
            _ => throw json["order"].Error("must be grevlex or lex"),
        };
        CoefficientRing coefficients = json["coefficients"].Read(CoefficientRingParser.Parse);
        Symbols symbols = new(json["variables"].Items(name => name.Text));
        return new PolynomialRing(coefficients, symbols, order, gamma);
    }
}
#endif
