namespace Kronecker.Tests;

/// <summary>Hard inputs of any size.</summary>
internal static class Systems
{
    /// <summary>The cyclic n-roots, in x0, x1, ...</summary>
    public static string Cyclic(int n) => string.Join(", ", Enumerable.Range(1, n).Select(length => length < n
        ? string.Join(" + ", Enumerable.Range(0, n).Select(start => CyclicProduct(n, start, length)))
        : string.Join("*", Enumerable.Range(0, n).Select(i => $"x{i}")) + " - 1"));

    public static string Variables(int n) => string.Join(",", Enumerable.Range(0, n).Select(i => $"x{i}"));

    public static Ideal<Polynomial> Cyclic(string coefficients, int n)
    {
        var ring = PolynomialRing.Create(coefficients, Variables(n));
        return ring.Ideal(ring.ParseList(Cyclic(n)));
    }

    private static string CyclicProduct(int n, int start, int length) =>
        string.Join("*", Enumerable.Range(start, length).Select(i => $"x{i % n}"));
}
