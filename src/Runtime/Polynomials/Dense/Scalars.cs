using System.Runtime.CompilerServices;

namespace Kronecker.Polynomials;

/// <summary>The coefficients of a dense polynomial.</summary>
internal abstract class Scalars<T>
{
    /// <summary>The number of elements, and the characteristic; both 0 over Q.</summary>
    public abstract (BigInteger Size, BigInteger Characteristic) Field { get; }

    /// <summary>The steps in one product.</summary>
    public abstract int Cost { get; }

    /// <summary>About the room that one element takes.</summary>
    public long Bytes => Unsafe.SizeOf<T>() + Field.Size.BitLength() / 32 * sizeof(int);

    /// <summary>Whether <see cref="AddMultiple"/> leaves entries that have yet to be settled.</summary>
    public virtual bool IsLazy => false;

    /// <summary>The length from which splitting a product in three halves pays.</summary>
    public virtual int KaratsubaLength => 24;

    public abstract T Zero { get; }

    public abstract T One { get; }

    public abstract T From(BigInteger value);

    public abstract T Add(T a, T b);

    public abstract T Negate(T value);

    public T Subtract(T a, T b) => Add(a, Negate(b));

    public abstract bool IsZero(T value);

    public abstract T Multiply(T a, T b);

    /// <summary>The inverse of a unit.</summary>
    public abstract T Inverse(T value);

    public virtual void AddMultiple(Span<T> sum, T factor, ReadOnlySpan<T> row)
    {
        for (int i = 0; i < row.Length; i++)
        {
            if (!IsZero(row[i]))
            {
                sum[i] = Add(sum[i], Multiply(factor, row[i]));
            }
        }
    }

    /// <summary>The sum of the products of the entries of <paramref name="a"/> with those at the same places.</summary>
    public virtual T Dot(ReadOnlySpan<T> a, ReadOnlySpan<T> b)
    {
        T sum = Zero;
        for (int i = 0; i < a.Length; i++)
        {
            sum = Add(sum, Multiply(a[i], b[i]));
        }

        return sum;
    }

    /// <summary>Fills in the first coefficients of a product, if these scalars have a kernel for its lengths.</summary>
    public virtual bool TryConvolve(ReadOnlySpan<T> shorter, ReadOnlySpan<T> longer, Span<T> product, Budget? budget) =>
        false;

    /// <summary>The monic gcd of two polynomials, if these scalars have a kernel for it.</summary>
    public virtual T[]? TryGcd(T[] f, T[] g, Budget budget) => null;

    public virtual long CostOfDot(int length) => (long)length * Cost;

    public bool AreEqual(T a, T b) => IsZero(Subtract(a, b));

    /// <summary>The first powers of a value, from the power 0 on.</summary>
    public T[] PowersOf(T value, int count)
    {
        var powers = new T[count];
        for (int i = 0; i < count; i++)
        {
            powers[i] = i == 0 ? One : Multiply(powers[i - 1], value);
        }

        return powers;
    }

    public T RandomUnit(RandomBits random)
    {
        T value = Random(random);
        return IsZero(value) ? One : value;
    }

    public T Pow(T value, int exponent)
    {
        T power = exponent == 0 ? One : value;
        for (int bit = Integers.BitLength((ulong)exponent) - 2; bit >= 0; bit--)
        {
            power = Multiply(power, power);
            if (((exponent >> bit) & 1) == 1)
            {
                power = Multiply(power, value);
            }
        }

        return power;
    }

    /// <summary>The canonical form of an entry that <see cref="AddMultiple"/> has left.</summary>
    public virtual T Settle(T value) => value;

    public virtual T Random(RandomBits random) => From(random.Below(Field.Size));
}
