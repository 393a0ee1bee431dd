namespace Kronecker.Circuits;

/// <summary>A wire, its negation, or a constant.</summary>
internal readonly record struct Literal(int Wire, bool IsNegated = false)
{
    private const int NoWire = -1;

    public static Literal False => new(NoWire);

    public static Literal True => new(NoWire, IsNegated: true);

    public bool IsConstant => Wire == NoWire;

    public Literal NegatedIf(bool condition) => new(Wire, IsNegated != condition);

    /// <summary>The literal's 64 values, given those of its wire. A constant ignores them.</summary>
    public ulong Pattern(ulong ofWire)
    {
        ulong plain = IsConstant ? 0 : ofWire;
        return IsNegated ? ~plain : plain;
    }
}
