namespace Kronecker.Tests;

/// <summary>Ideals from text.</summary>
internal static class Stated
{
    public static Ideal<Polynomial> Ideal(
        string coefficients, string variables, string generators, MonomialOrder order = MonomialOrder.Grevlex)
    {
        var ring = PolynomialRing.Create(coefficients, variables, order);
        return ring.Ideal(ring.ParseList(generators));
    }
}
