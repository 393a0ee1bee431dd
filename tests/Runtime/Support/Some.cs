namespace Kronecker.Tests;

/// <summary>Generators of random values.</summary>
internal static class Some
{
    public static Gen<BigInteger> Small { get; } = Gen.Int[-12, 12].Select(value => (BigInteger)value);

    /// <summary>Integers of up to this many bits, often next to a power of two, where carries go wrong.</summary>
    public static Gen<BigInteger> Integer(int bits) => Gen.OneOf(
        Small,
        Gen.Select(Gen.Int[0, bits], Gen.Int[-1, 1], Gen.Bool, (shift, offset, negative) =>
            ((BigInteger.One << shift) + offset) * (negative ? -1 : 1)),
        Gen.Byte.Array[1, bits / 8].Select(bytes => new BigInteger(bytes)));

    public static Gen<Polynomial> Polynomial(
        PolynomialRing ring, int terms = 4, int exponent = 2, Gen<BigInteger>? coefficient = null) =>
        Gen.Select(
                coefficient ?? Small,
                Gen.Int[0, exponent].Array[ring.Variables.Count],
                (c, exponents) => c * ring.Monomial(exponents))
            .Array[0, terms]
            .Select(parts => parts.Aggregate(ring.Zero, (sum, part) => sum + part));

    public static Gen<Polynomial[]> Generators(PolynomialRing ring, int terms = 3, int exponent = 2) =>
        Polynomial(ring, terms, exponent).Array[1, 3];

    /// <summary>
    /// Generators and a target near the border of membership: a combination, often with a factor divided out.
    /// </summary>
    public static Gen<(Polynomial[] Generators, Polynomial Target)> Question(
        PolynomialRing ring, int terms = 3, int exponent = 2) =>
        Gen.Select(
            Generators(ring, terms, exponent), Polynomial(ring, 2, 1).Array[3], Gen.Int[0, 3], Polynomial(ring, 2, 1),
            (generators, cofactors, kind, noise) =>
                (generators, Disturb(Combination.Of(ring, cofactors[..generators.Length], generators), kind, noise)));

    private static Polynomial Disturb(Polynomial member, int kind, Polynomial noise) => kind switch
    {
        0 => member + noise,
        1 when !member.IsZero && member.Ring.Coefficients.Characteristic.IsZero => member / member.Numerator.Content(),
        2 => noise,
        _ => member,
    };
}

internal static class Combination
{
    public static Polynomial Of(
        PolynomialRing ring, IReadOnlyList<Polynomial> cofactors, IReadOnlyList<Polynomial> generators)
    {
        Assert.Equal(generators.Count, cofactors.Count);
        return cofactors.Zip(generators).Aggregate(ring.Zero, (sum, pair) => sum + pair.First * pair.Second);
    }
}
