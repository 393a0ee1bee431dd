namespace Kronecker;

internal enum CoefficientKind
{
    Integers,
    Rationals,
    Residues,
    PrimeField,
    Localization,
    Order,
}

/// <summary>The ring that coefficients come from. Immutable, thread-safe and equal by value.</summary>
public sealed class CoefficientRing : IEquatable<CoefficientRing>
{
    private readonly string _name;

    private CoefficientRing(CoefficientKind kind, string name) => (Kind, _name) = (kind, name);

    /// <summary>The least n &gt; 0 that is zero in the ring, or 0 if there is none.</summary>
    public BigInteger Characteristic { get; private init; }

    internal static CoefficientRing Z { get; } = new(CoefficientKind.Integers, "Z");

    internal static CoefficientRing Q { get; } = new(CoefficientKind.Rationals, "Q");

    internal CoefficientKind Kind { get; }

    /// <summary>The one prime that has no inverse in a localisation.</summary>
    internal BigInteger LocalPrime { get; private init; }

    /// <summary>The order, if the ring is one in a number field.</summary>
    internal NumberOrder? Order { get; private init; }

    internal bool IsFactorable => IsField || Kind == CoefficientKind.Integers;

    /// <summary>Whether the ring has characteristic 0 and is no field.</summary>
    internal bool IsIntegral => Characteristic.IsZero && !IsField;

    internal bool IsField => Kind is CoefficientKind.Rationals or CoefficientKind.PrimeField;

    /// <summary>Whether the ring is known to have no zero divisors; the n of Z/n is never examined.</summary>
    internal bool IsDomain => Kind != CoefficientKind.Residues;

    /// <inheritdoc/>
    public bool Equals(CoefficientRing? other) => _name == other?._name;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as CoefficientRing);

    /// <inheritdoc/>
    public override int GetHashCode() => StringComparer.Ordinal.GetHashCode(_name);

    /// <summary>The ring's name, as <see cref="PolynomialRing.Create"/> reads it.</summary>
    public override string ToString() => _name;

    internal static CoefficientRing Residues(BigInteger modulus) =>
        new(CoefficientKind.Residues, $"Z/{modulus.ToInvariant()}") { Characteristic = modulus };

    internal static CoefficientRing PrimeField(BigInteger prime) =>
        new(CoefficientKind.PrimeField, $"GF({prime.ToInvariant()})") { Characteristic = prime };

    internal static CoefficientRing Localization(BigInteger prime) =>
        new(CoefficientKind.Localization, $"Z_({prime.ToInvariant()})") { LocalPrime = prime };

    internal static CoefficientRing Of(NumberOrder order, string name) => new(CoefficientKind.Order, name) { Order = order };

    /// <summary>Whether an integer that is not zero in the ring has an inverse there.</summary>
    internal bool IsUnit(BigInteger value) => Admits(BigInteger.Abs(value));

    /// <summary>Whether a positive integer has an inverse in the ring.</summary>
    internal bool Admits(BigInteger denominator) => denominator.IsOne || Kind switch
    {
        CoefficientKind.Rationals => true,
        CoefficientKind.Localization => !LocalPrime.Divides(denominator),
        _ => Integers.Gcd(denominator, Characteristic).IsOne,
    };
}
