using System.Globalization;
using Kronecker.Bounds;

namespace Kronecker;

/// <summary>
/// An upper bound of any size, with the theorem behind it. It is exact up to about 130,000 bits, and beyond that
/// rounded up, never down. Immutable and thread-safe; bounds compare by size alone.
/// </summary>
public sealed partial class Bound : IComparable<Bound>, IEquatable<Bound>
{
    /// <summary>A longer number is printed as a power of 2.</summary>
    private const int MaxPrintedBits = 64;

    /// <summary>A longer exponent is printed as a power of 2 in its turn.</summary>
    private const int MaxExponentBits = 24;

    private readonly Magnitude _size;

    internal Bound(Magnitude size, string theorem)
    {
        _size = size;
        Theorem = theorem;
    }

    /// <summary>The result that gives the bound.</summary>
    public string Theorem { get; }

    /// <summary>The bound as an integer; null if it is too large to write down.</summary>
    public BigInteger? Value => _size.Exact;

    /// <summary>A number that is not negative, to compare bounds with.</summary>
    public static implicit operator Bound(long value) => value >= 0
        ? new Bound(value, "a given number")
        : throw new ArgumentOutOfRangeException(nameof(value), "A bound cannot be negative.");

    /// <summary>Whether the sizes are equal.</summary>
    public static bool operator ==(Bound? left, Bound? right) => Equals(left, right);

    /// <summary>Whether the sizes differ.</summary>
    public static bool operator !=(Bound? left, Bound? right) => !Equals(left, right);

    /// <summary>Whether the left bound is smaller.</summary>
    public static bool operator <(Bound left, Bound right) => Argument.NotNull(left).CompareTo(right) < 0;

    /// <summary>Whether the left bound is not larger.</summary>
    public static bool operator <=(Bound left, Bound right) => Argument.NotNull(left).CompareTo(right) <= 0;

    /// <summary>Whether the left bound is larger.</summary>
    public static bool operator >(Bound left, Bound right) => Argument.NotNull(left).CompareTo(right) > 0;

    /// <summary>Whether the left bound is not smaller.</summary>
    public static bool operator >=(Bound left, Bound right) => Argument.NotNull(left).CompareTo(right) >= 0;

    /// <inheritdoc/>
    public int CompareTo(Bound? other) => other is null ? 1 : _size.CompareTo(other._size);

    /// <inheritdoc/>
    public bool Equals(Bound? other) => CompareTo(other) == 0;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Bound);

    /// <inheritdoc/>
    public override int GetHashCode() => Value.GetHashCode();

    /// <summary>The bound as <c>7904</c>, or rounded up to <c>2^3804</c> or <c>2^2^41.7</c> when it is long.</summary>
    public override string ToString()
    {
        if (Value is { } value && value.BitLength() <= MaxPrintedBits)
        {
            return value.ToInvariant();
        }

        if (_size.LogLog < MaxExponentBits)
        {
            return $"2^{_size.Lg().Exact!.Value.ToInvariant()}";
        }

        double roundedUp = Math.Ceiling(_size.LogLog * 10) / 10;
        return "2^2^" + roundedUp.ToString("0.0", CultureInfo.InvariantCulture);
    }
}
