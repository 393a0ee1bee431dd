using System.Numerics;

namespace Kronecker.Analyzers.Proofs;

/// <summary>The integers between two ends, both included. A null end is open.</summary>
internal readonly record struct Extent(BigInteger? Least, BigInteger? Most)
{
    public static Extent All => default;

    public bool IsNatural => Least >= 0;

    public bool HoldsZero => !(Least > 0 || Most < 0);

    /// <summary>The greatest absolute value; null if there is none.</summary>
    public BigInteger? Size => Least is { } least && Most is { } most ? BigInteger.Max(-least, most) : null;

    public static Extent operator +(Extent a, Extent b) => new(a.Least + b.Least, a.Most + b.Most);

    public static Extent operator -(Extent a, Extent b) => new(a.Least - b.Most, a.Most - b.Least);

    public static Extent operator *(Extent a, Extent b)
    {
        if (a.Size is null || b.Size is null)
        {
            return a.IsNatural && b.IsNatural ? new Extent(a.Least * b.Least, Most: null) : All;
        }

        BigInteger?[] corners = [a.Least * b.Least, a.Least * b.Most, a.Most * b.Least, a.Most * b.Most];
        return new Extent(corners.Min(), corners.Max());
    }

    public bool Holds(Extent other) => (Least is null || Least <= other.Least) && (Most is null || Most >= other.Most);

    /// <summary>What lies in both.</summary>
    public Extent Meet(Extent other) => new(
        Least is null || other.Least > Least ? other.Least : Least,
        Most is null || other.Most < Most ? other.Most : Most);

    /// <summary>The least extent that holds both.</summary>
    public Extent Join(Extent other) => new(
        other.Least is null || other.Least < Least ? other.Least : Least,
        other.Most is null || other.Most > Most ? other.Most : Most);
}
