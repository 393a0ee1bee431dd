using System.Collections;
using System.Runtime.CompilerServices;

namespace Kronecker.Polynomials;

/// <summary>Vectors in order: generators, a basis, or columns. Immutable, thread-safe and equal by value.</summary>
[CollectionBuilder(typeof(VectorList), nameof(Create))]
internal sealed class VectorList : IReadOnlyList<VectorValue>, IEquatable<VectorList>
{
    private readonly VectorValue[] _vectors;

    /// <summary>Takes the array over, so the caller must not change it afterwards.</summary>
    public VectorList(VectorValue[] vectors) => _vectors = vectors;

    public int Count => _vectors.Length;

    /// <summary>Whether this is the reduced basis of the ideal that holds 1.</summary>
    public bool IsWholeRing => _vectors is [[var only]] && only == TermList.One;

    public VectorValue this[int index] => _vectors[index];

    /// <summary>A list of these vectors. Collection expressions call this.</summary>
    public static VectorList Create(ReadOnlySpan<VectorValue> vectors) => new(vectors.ToArray());

    /// <summary>The basis vectors, each times a value.</summary>
    public static VectorList Diagonal(int rank, PolynomialValue value, Budget? budget = null)
    {
        VectorValue zero = VectorValue.Zero(rank);
        var vectors = new VectorValue[rank];
        for (int i = 0; i < rank; i++)
        {
            budget?.Spend(rank);
            PolynomialValue[] components = zero.AsSpan().ToArray();
            components[i] = value;
            vectors[i] = new VectorValue(components);
        }

        return new VectorList(vectors);
    }

    public VectorList Map(Func<VectorValue, VectorValue> map)
    {
        var images = new VectorValue[Count];
        for (int i = 0; i < images.Length; i++)
        {
            images[i] = map(_vectors[i]);
        }

        return new VectorList(images);
    }

    /// <summary>The variables that occur, ascending.</summary>
    public int[] Variables()
    {
        var numerators = new TermList[_vectors.Sum(vector => vector.Count)];
        int next = 0;
        foreach (VectorValue vector in _vectors)
        {
            foreach (PolynomialValue value in vector)
            {
                numerators[next++] = value.Numerator;
            }
        }

        return Occurrence.Variables(numerators);
    }

    public VectorList Slice(int start, int length) => Create(_vectors.AsSpan(start, length));

    public ArrayEnumerator<VectorValue> GetEnumerator() => new(_vectors);

    IEnumerator<VectorValue> IEnumerable<VectorValue>.GetEnumerator() => _vectors.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => _vectors.GetEnumerator();

    public bool Equals(VectorList? other) => other is not null && _vectors.AsSpan().SequenceEqual(other._vectors);

    public override bool Equals(object? obj) => Equals(obj as VectorList);

    public override int GetHashCode() => _vectors.Aggregate(Count, (hash, vector) => hash * 31 + vector.GetHashCode());
}
