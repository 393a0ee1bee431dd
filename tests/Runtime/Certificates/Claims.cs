using Kronecker.Certificates;
using Kronecker.Polynomials;

namespace Kronecker.Tests;

/// <summary>Certificates written by hand. Vectors are split by ';' and their components by ','.</summary>
internal static class Claims
{
    public static Certificate NonMember(
        string coefficients, string variables, string basis, string target, string generators = "")
    {
        var ring = PolynomialRing.Create(coefficients, variables);
        Obstruction obstruction = new(ring.Coefficients.Characteristic, Vectors(ring, basis));
        return new Certificate(new Claim(ring, Vectors(ring, generators), Vector(ring, target), [], obstruction));
    }

    public static Certificate Member(
        string coefficients, string variables, string generators, string cofactors, string target)
    {
        var ring = PolynomialRing.Create(coefficients, variables);
        return new Certificate(
            new Claim(ring, Vectors(ring, generators), Vector(ring, target), Vector(ring, cofactors), null));
    }

    public static string Join(string separator, int count, Func<int, string> item) =>
        string.Join(separator, Enumerable.Range(0, count).Select(item));

    public static VectorList Vectors(PolynomialRing ring, string text) =>
        [.. text.Split(';', StringSplitOptions.RemoveEmptyEntries).Select(vector => Vector(ring, vector))];

    private static VectorValue Vector(PolynomialRing ring, string text) =>
        [.. ring.ParseList(text).Select(f => f.Value)];
}
