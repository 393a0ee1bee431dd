namespace Kronecker;

internal enum CoefficientKind
{
    Integers,
    Rationals,
    Residues,
    PrimeField,
    Localization,
    Order,

    /// <summary>A number field or a finite field, made by a root over Q or GF(p).</summary>
    Extension,
}

/// <summary>Writes a name, given how to write the numbers in it.</summary>
internal delegate string Speller(Func<BigInteger, string> digits);

/// <summary>The ring that coefficients come from. Immutable, thread-safe and equal by value.</summary>
public sealed partial class CoefficientRing : IEquatable<CoefficientRing>
{
    // Spelling out a huge number takes far longer than making the ring, so the name waits until it is asked for.
    private readonly Speller _spell;
    private string? _name;

    private CoefficientRing(CoefficientKind kind, Speller spell)
    {
        Kind = kind;
        _spell = spell;
    }

    /// <summary>The least n &gt; 0 that is zero in the ring, or 0 if there is none.</summary>
    public BigInteger Characteristic { get; private init; }

    internal static CoefficientRing Z { get; } = new(CoefficientKind.Integers, _ => "Z");

    internal static CoefficientRing Q { get; } = new(CoefficientKind.Rationals, _ => "Q");

    internal CoefficientKind Kind { get; }

    /// <summary>The one prime that has no inverse in a localisation.</summary>
    internal BigInteger LocalPrime { get; private init; }

    /// <summary>The order, if the ring is one in a number field. For an extension, the powers of its root.</summary>
    internal NumberOrder? Order { get; private init; }

    /// <summary>The ring over which the root, if there is one, has its basis: Z, Q or GF(p).</summary>
    internal CoefficientRing Ground
    {
        get => field ?? this;
        private init;
    }

    /// <summary>Whether the order was named as a ring of integers, and not by its generator.</summary>
    internal bool IsNamedMaximal { get; private init; }

    /// <summary>The name for a message, in which a huge number is only described.</summary>
    internal string Brief => _spell(Integers.Brief);

    /// <summary>A name that reads back: the text that the ring came from if it has a huge number.</summary>
    internal string ShortName => HasHugeNumber && Source is not null ? Source : ToString();

    internal bool IsFactorable => IsField || Kind == CoefficientKind.Integers;

    /// <summary>Whether the ring has characteristic 0 and is no field.</summary>
    internal bool IsIntegral => Characteristic.IsZero && !IsField;

    internal bool IsField =>
        Kind is CoefficientKind.Rationals or CoefficientKind.PrimeField or CoefficientKind.Extension;

    /// <summary>Whether every element is a fraction.</summary>
    internal bool IsInRationals => Characteristic.IsZero && Order is null;

    /// <summary>Whether every fraction is in the ring.</summary>
    internal bool HoldsRationals => IsField && Characteristic.IsZero;

    /// <summary>Whether the ring is known to have no zero divisors; the n of Z/n is never examined.</summary>
    internal bool IsDomain => Kind != CoefficientKind.Residues;

    private string? Source { get; init; }

    private bool HasHugeNumber =>
        Characteristic.IsTooLongToShow() || (Order is not null && Order.Minimal.Any(Integers.IsTooLongToShow));

    /// <inheritdoc/>
    public bool Equals(CoefficientRing? other)
    {
        if (ReferenceEquals(this, other))
        {
            return true;
        }

        if (other is null || Kind != other.Kind || Characteristic != other.Characteristic)
        {
            return false;
        }

        return Order is null
            ? LocalPrime == other.LocalPrime
            : IsNamedMaximal == other.IsNamedMaximal && Order.SameField(other.Order!);
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as CoefficientRing);

    /// <inheritdoc/>
    public override int GetHashCode() => (Kind, Characteristic, LocalPrime, Order?.Minimal[0]).GetHashCode();

    /// <summary>The ring's name, as <see cref="PolynomialRing"/>.Create reads it.</summary>
    public override string ToString() => _name ??= _spell(Integers.ToInvariant);

    internal static CoefficientRing Residues(BigInteger modulus, string? source = null) =>
        new(CoefficientKind.Residues, digits => $"Z/{digits(modulus)}") { Characteristic = modulus, Source = source };

    internal static CoefficientRing PrimeField(BigInteger prime) =>
        new(CoefficientKind.PrimeField, digits => $"GF({digits(prime)})") { Characteristic = prime };

    internal static CoefficientRing Localization(BigInteger prime) =>
        new(CoefficientKind.Localization, digits => $"Z_({digits(prime)})") { LocalPrime = prime };

    internal static CoefficientRing Of(NumberOrder order, bool isMaximal, string source, Speller spell) =>
        new(CoefficientKind.Order, spell) { Order = order, Ground = Z, IsNamedMaximal = isMaximal, Source = source };

    /// <summary>The field that a root makes over Q or GF(p). Modulo p its coefficients are nearest 0.</summary>
    internal static CoefficientRing Extension(
        CoefficientRing ground, NumberOrder order, string? source, Speller spell) =>
        new(CoefficientKind.Extension, spell)
        {
            Characteristic = ground.Characteristic,
            Order = order,
            Ground = ground,
            Source = source,
        };

    /// <summary>Whether an integer that is not zero in the ring has an inverse there.</summary>
    internal bool IsUnit(BigInteger value) => Admits(BigInteger.Abs(value));

    /// <summary>Whether a positive integer has an inverse in the ring.</summary>
    internal bool Admits(BigInteger denominator)
    {
        if (denominator.IsOne)
        {
            return true;
        }

        return Kind switch
        {
            _ when HoldsRationals => true,
            CoefficientKind.Localization => !LocalPrime.Divides(denominator),
            _ => Integers.Gcd(denominator, Characteristic).IsOne,
        };
    }
}
