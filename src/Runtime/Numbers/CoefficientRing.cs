namespace Kronecker;

/// <summary>The ring that coefficients come from. Immutable, thread-safe and equal by value.</summary>
public sealed class CoefficientRing : IEquatable<CoefficientRing>
{
    private readonly string _name;

    private CoefficientRing(string name, BigInteger characteristic) => (_name, Characteristic) = (name, characteristic);

    /// <summary>The least n &gt; 0 that is zero in the ring, or 0 if there is none.</summary>
    public BigInteger Characteristic { get; }

    /// <summary>Whether the ring has characteristic 0 and is no field.</summary>
    internal bool IsIntegral => Characteristic.IsZero && !IsField;

    internal bool IsField => _name == "Q";

    internal bool IsDomain => Characteristic.IsZero || IsField;

    internal static CoefficientRing Z { get; } = new("Z", 0);

    internal static CoefficientRing Q { get; } = new("Q", 0);

    /// <inheritdoc/>
    public bool Equals(CoefficientRing? other) => _name == other?._name;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as CoefficientRing);

    /// <inheritdoc/>
    public override int GetHashCode() => StringComparer.Ordinal.GetHashCode(_name);

    /// <summary>The ring's name, as <see cref="PolynomialRing.Create"/> reads it.</summary>
    public override string ToString() => _name;

    /// <summary>Whether a fraction in lowest terms with this denominator lies in the ring.</summary>
    internal bool Admits(BigInteger denominator) => Characteristic.IsZero ? IsField || denominator.IsOne : Integers.Gcd(denominator, Characteristic).IsOne;
}
