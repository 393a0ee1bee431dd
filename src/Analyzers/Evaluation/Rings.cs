namespace Kronecker.Analyzers;

/// <summary>The rings that known values belong to.</summary>
internal static class Rings
{
    /// <summary>The ring of a polynomial, a vector, a span or a map; null for any other value.</summary>
    public static PolynomialRing? Of(object? value) => value switch
    {
        Polynomial f => f.Ring,
        UntypedVector vector => vector.Ring,
        Ideal<Polynomial> ideal => ideal.Ring,
        UntypedSpan span => span.Ring,
        UntypedMap map => map.Image().Ring,
        RunningSum sum => Of(sum.LastPart),
        _ => null,
    };

    /// <summary>
    /// Whether these values, and the items of those that are lists, have one ring object between them. Types see to
    /// that, except in the untyped API, where unequal rings throw and equal ones may differ in γ.
    /// </summary>
    public static bool IsShared(IEnumerable<object?> values)
    {
        PolynomialRing[] rings =
            [.. values.SelectMany(value => value as object?[] ?? [value]).Select(Of).OfType<PolynomialRing>()];
        return Array.TrueForAll(rings, ring => ReferenceEquals(ring, rings[0]));
    }
}
