// The AES S-box inverts a byte in GF(2^8), and then applies an affine map, which is a product modulo a^8 + 1.
using Kronecker;

byte[] box = [.. Enumerable.Range(0, 256).Select(Substitute)];
foreach (byte[] row in box.Chunk(16))
{
    Console.WriteLine(string.Join(" ", row.Select(entry => $"{entry:x2}")));
}

Console.WriteLine($"It is a permutation: {box.Distinct().Count() == box.Length}");
Console.WriteLine($"It has a fixed point: {box.Where((entry, index) => entry == index).Any()}");

static byte Substitute(int input)
{
    Field element = Field.From(ToPolynomial(input));
    Field inverse = element.IsZero ? element : element.Inverse();
    Rotations mixed = Rotations.From(inverse.Lift()) * Rotations.Parse("a^4 + a^3 + a^2 + a + 1");
    return ToByte(mixed.Lift() + ToPolynomial(0x63));
}

static Bits ToPolynomial(int value) => Enumerable.Range(0, 8).Sum(bit => ((value >> bit) & 1) * Bits.a.Pow(bit));

static byte ToByte(Bits polynomial) => (byte)polynomial.Terms.Sum(term => 1 << term.Degree);

[PolynomialRing("GF(2)", "a")]
internal partial class Bits;

[QuotientRing(typeof(Bits), "a^8 + a^4 + a^3 + a + 1")]
internal partial class Field;

// A product with a rotates the bits of a byte.
[QuotientRing(typeof(Bits), "a^8 + 1")]
internal partial class Rotations;
