using System.Collections;
using System.Runtime.CompilerServices;

namespace Kronecker.Polynomials;

/// <summary>
/// The value of a vector: an element of a free module, a target, or a list of cofactors. Immutable, thread-safe and
/// equal by value.
/// </summary>
/// <param name="components">The vector takes this array over, so the caller must not change it afterwards.</param>
[CollectionBuilder(typeof(VectorValue), nameof(Create))]
internal sealed class VectorValue(PolynomialValue[] components)
    : IReadOnlyList<PolynomialValue>, IEquatable<VectorValue>
{
    public int Count => components.Length;

    public bool IsZero => Array.TrueForAll(components, value => value.IsZero);

    /// <summary>The largest degree of a component; -1 for the zero vector.</summary>
    public int Degree
    {
        get
        {
            int degree = -1;
            foreach (PolynomialValue value in components)
            {
                degree = Math.Max(degree, value.Degree);
            }

            return degree;
        }
    }

    /// <summary>Whether all terms have the same degree.</summary>
    public bool IsHomogeneous => IsHomogeneousWith([]);

    /// <summary>The least common denominator of the components.</summary>
    public BigInteger Denominator => PolynomialValue.CommonDenominator(components);

    public PolynomialValue this[int index] => components[index];

    /// <summary>A vector with a copy of these components. Collection expressions call this.</summary>
    public static VectorValue Create(ReadOnlySpan<PolynomialValue> values) => new(values.ToArray());

    public static VectorValue Zero(int rank)
    {
        var zeros = new PolynomialValue[rank];
        zeros.AsSpan().Fill(TermList.Zero);
        return new VectorValue(zeros);
    }

    /// <summary>The vector times its <see cref="Denominator"/>; this very instance if that is 1.</summary>
    public VectorValue Cleared()
    {
        BigInteger common = Denominator;
        if (common.IsOne)
        {
            return this;
        }

        var cleared = new PolynomialValue[Count];
        for (int i = 0; i < cleared.Length; i++)
        {
            cleared[i] = components[i].Over(common);
        }

        return new VectorValue(cleared);
    }

    /// <summary>Whether all terms have the same degree, where each component adds its shift, if it has one.</summary>
    public bool IsHomogeneousWith(ReadOnlySpan<int> shifts)
    {
        long? common = null;
        for (int component = 0; component < Count; component++)
        {
            TermList terms = components[component].Numerator;
            int shift = component < shifts.Length ? shifts[component] : 0;
            for (int i = 0; i < terms.Count; i++)
            {
                long degree = terms.Monomial(i).WithoutRoot().Degree() + shift;
                common ??= degree;
                if (degree != common)
                {
                    return false;
                }
            }
        }

        return true;
    }

    public VectorValue Map(Func<PolynomialValue, PolynomialValue> map)
    {
        var images = new PolynomialValue[Count];
        for (int i = 0; i < images.Length; i++)
        {
            images[i] = map(components[i]);
        }

        return new VectorValue(images);
    }

    /// <summary>The variables that occur, ascending.</summary>
    public int[] Variables() => Occurrence.Variables(Array.ConvertAll(components, value => value.Numerator));

    public VectorValue Slice(int start, int length) => Create(components.AsSpan(start, length));

    public ReadOnlySpan<PolynomialValue> AsSpan() => components;

    public ArrayEnumerator<PolynomialValue> GetEnumerator() => new(components);

    IEnumerator<PolynomialValue> IEnumerable<PolynomialValue>.GetEnumerator() =>
        components.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => components.GetEnumerator();

    public bool Equals(VectorValue? other) => other is not null && AsSpan().SequenceEqual(other.AsSpan());

    public override bool Equals(object? obj) => Equals(obj as VectorValue);

    public override int GetHashCode() => components.Aggregate(Count, (hash, value) => hash * 31 + value.GetHashCode());
}
