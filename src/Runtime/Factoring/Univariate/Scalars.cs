using System.Runtime.CompilerServices;

namespace Kronecker.Factoring;

/// <summary>The coefficients of a dense polynomial.</summary>
internal abstract class Scalars<T>
{
    /// <summary>The number of elements, and the characteristic; both 0 over Q.</summary>
    public abstract (BigInteger Size, BigInteger Characteristic) Field { get; }

    /// <summary>The steps in one product.</summary>
    public abstract int Cost { get; }

    /// <summary>About the room that one element takes.</summary>
    public long Bytes => Unsafe.SizeOf<T>() + Field.Size.BitLength() / 32 * sizeof(int);

    public abstract T From(BigInteger value);

    public abstract bool IsZero(T value);

    public abstract T Multiply(T a, T b);

    /// <summary>The inverse of a unit.</summary>
    public abstract T Inverse(T value);

    public abstract void AddMultiple(Span<T> sum, T factor, ReadOnlySpan<T> row);

    /// <summary>The canonical form of an entry that <see cref="AddMultiple"/> has left.</summary>
    public virtual T Settle(T value) => value;

    public virtual T Random(RandomBits random) => From(random.Below(Field.Size));
}
