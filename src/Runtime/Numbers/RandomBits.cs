namespace Kronecker.Numbers;

/// <summary>
/// A fixed stream of pseudo-random numbers, by SplitMix64. It only steers searches whose results are then proved,
/// alike on every machine.
/// </summary>
internal sealed class RandomBits
{
    /// <summary>2^64 divided by the golden ratio.</summary>
    private const ulong Increment = 0x9E3779B97F4A7C15;

    private ulong _state;

    /// <summary>The SplitMix finaliser.</summary>
    public static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }

    public int Below(int bound) => (int)(Next() % (ulong)bound);

    public BigInteger Below(BigInteger bound)
    {
        BigInteger value = Next();
        for (long bits = bound.BitLength(); bits > 32; bits -= 64)
        {
            value = value << 64 | Next();
        }

        return value % bound;
    }

    private ulong Next()
    {
        _state += Increment;
        return Mix(_state);
    }
}
