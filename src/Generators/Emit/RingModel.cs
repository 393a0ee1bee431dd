namespace Kronecker.Generators;

/// <summary>All that the code of a ring depends on.</summary>
internal sealed record RingModel(TypeModel Type, string Coefficients, string Variables, MonomialOrder Order, int? Gamma, string Display, string Capabilities)
{
    public static RingModel Of(PolynomialRing ring, TypeModel type) =>
        new(type, ring.Coefficients.ToString(), string.Join(",", ring.Variables), ring.Order, ring.Gamma, ring.ToString(), CapabilitiesOf(ring.Coefficients));

    private static string CapabilitiesOf(CoefficientRing coefficients) => coefficients.IsIntegral ? ", global::Kronecker.IOverIntegers" : "";
}
