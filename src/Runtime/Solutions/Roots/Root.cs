namespace Kronecker.Solutions;

/// <summary>One root of a square-free polynomial, in a disc that can be shrunk. Immutable.</summary>
internal abstract class Root
{
    public abstract Disc Disc { get; }

    public abstract bool IsReal { get; }

    /// <summary>The same root, to about so many bits after the point.</summary>
    public abstract Root Refined(int bits, Budget budget);
}
