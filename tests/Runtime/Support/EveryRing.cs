namespace Kronecker.Tests;

/// <summary>One coefficient ring of each kind and size, and random polynomials that use all of its numbers.</summary>
internal static class EveryRing
{
    private static readonly string[] Names =
    [
        "Z", "Q", "GF(2)", "GF(7)", "GF(2^31 - 1)", "GF(2^61 - 1)", "Z/12", "Z/2^64", "Z_(3)", "Z[a]/(a^2 + 5)",
        "O(Q[a]/(a^2 - 5))", "Q[a]/(a^3 - 2)", "GF(2)[a]/(a^3 + a + 1)", "GF(7)[a]/(a^2 + 1)",
        "GF(2^61 - 1)[a]/(a^2 + 1)",
    ];

    public static TheoryData<string, MonomialOrder> InBothOrders()
    {
        TheoryData<string, MonomialOrder> data = [];
        foreach (string name in Names)
        {
            data.Add(name, MonomialOrder.Grevlex);
            data.Add(name, MonomialOrder.Lex);
        }

        return data;
    }

    /// <summary>Polynomials with the ring's root and fractions, where it has them.</summary>
    public static Gen<Polynomial> Polynomials(PolynomialRing ring, int terms = 2, int exponent = 2)
    {
        Polynomial number = Irregular(ring);
        return Gen.Select(
            Some.Polynomial(ring, terms, exponent),
            Some.Polynomial(ring, terms: 1, exponent),
            (plain, other) => plain + number * other);
    }

    private static Polynomial Irregular(PolynomialRing ring)
    {
        string[] texts = ["(1 + a)/2", "a", "1/5", "2^40 + 1"];
        return texts.Select(text => ring.TryParse(text, out Polynomial? number) ? number : null).First(f => f is { })!;
    }
}
