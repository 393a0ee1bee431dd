namespace Kronecker.Numbers;

/// <summary>The steps that operations on integers take beyond those on words. They are 0 for small numbers.</summary>
internal static class IntegerCost
{
    private const long BitPairsPerStep = 1 << 14;
    private const long BitsPerStep = 256;

    /// <summary>A product, a division or a gcd of numbers with this many bits.</summary>
    public static long Quadratic(long leftBits, long rightBits) => leftBits * rightBits / BitPairsPerStep;

    /// <summary>A sum, or an operation with one word.</summary>
    public static long Linear(long bits) => bits / BitsPerStep;
}
