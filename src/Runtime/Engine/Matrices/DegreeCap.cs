namespace Kronecker.Engine;

/// <summary>The degree that a reduction is homogenised to, which no multiple of a divisor may pass.</summary>
internal readonly record struct DegreeCap(long Degree)
{
    /// <summary>Reduction with h = 1, where any divisor will do.</summary>
    public static DegreeCap None { get; } = new(long.MaxValue);

    /// <summary>The power of h that goes with a monomial of this degree.</summary>
    public long SlackAt(int degree) => Degree - degree;
}
