namespace Kronecker.Benchmarks;

/// <summary>Products and powers of random elements of typed quotient rings and finite fields.</summary>
internal static partial class QuotientProducts
{
    private const int Elements = 256;
    private const int ExponentBits = 200;

    public static void Run()
    {
        Random random = new(2003);
        Fx Long() => Enumerable.Range(0, 256).Sum(i => random.Next(3329) * Fx.x.Pow(i));
        Bits Short() => Enumerable.Range(0, 8).Sum(i => random.Next(2) * Bits.a.Pow(i));

        Lattice[] vectors = [.. Enumerable.Range(0, Elements).Select(_ => Lattice.From(Long()))];
        Bits[] bytes = [.. Enumerable.Range(0, Elements).Select(_ => Short())];
        BigInteger exponent = Enumerable.Range(1, ExponentBits - 1)
            .Aggregate(BigInteger.One, (high, _) => 2 * high + random.Next(2));

        double product = TimeOfProduct(vectors, (u, v) => u * v);
        double power = Timing.Repeat(() => vectors[0].Pow(exponent)).Warm;
        double residue = TimeOfProduct(Array.ConvertAll(bytes, f => ByteResidue.From(f)), (u, v) => u * v);
        double coefficient = TimeOfProduct(Array.ConvertAll(bytes, f => OverBytes.From(f)), (u, v) => u * v);

        Table.Header("operation", "time");
        Table.Row("a product in GF(3329)[x]/(x^256 + 1)", $"{product * 1e6:F1} µs");
        Table.Row($"a power there, with a {ExponentBits}-bit exponent", $"{power / product:F0} products");
        Table.Row("a product in GF(2^8), as a quotient ring", $"{residue * 1e9:F0} ns");
        Table.Row("a product in GF(2^8), as a coefficient ring", $"{coefficient * 1e9:F0} ns");
    }

    /// <summary>The mean over a batch, as one product is too short for the clock.</summary>
    private static double TimeOfProduct<T>(T[] elements, Func<T, T, T> multiply)
    {
        var products = new T[elements.Length];
        void MultiplyAll()
        {
            for (int i = 0; i < elements.Length; i++)
            {
                products[i] = multiply(elements[i], elements[^(i + 1)]);
            }
        }

        return Timing.Repeat(MultiplyAll).Warm / elements.Length;
    }

    [PolynomialRing("GF(3329)", "x")]
    internal sealed partial class Fx;

    [QuotientRing(typeof(Fx), "x^256 + 1")]
    internal sealed partial class Lattice;

    [PolynomialRing("GF(2)", "a")]
    internal sealed partial class Bits;

    [QuotientRing(typeof(Bits), "a^8 + a^4 + a^3 + a + 1")]
    internal sealed partial class ByteResidue;

    [PolynomialRing("GF(2)[a]/(a^8 + a^4 + a^3 + a + 1)", "t")]
    internal sealed partial class OverBytes;
}
