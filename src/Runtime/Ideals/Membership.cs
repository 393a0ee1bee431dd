namespace Kronecker;

/// <summary>The answer to a membership question: the cofactors, or the reason that there are none. Immutable and thread-safe.</summary>
/// <typeparam name="T">The class of the ring's polynomials.</typeparam>
public sealed class Membership<T>
    where T : Polynomial<T>
{
    private readonly T _target;
    private readonly IReadOnlyList<T> _generators;
    private readonly IReadOnlyList<T>? _cofactors;
    private readonly BigInteger _modulus;

    internal Membership(T target, IReadOnlyList<T> generators, IReadOnlyList<T>? cofactors, BigInteger modulus) =>
        (_target, _generators, _cofactors, _modulus) = (target, generators, cofactors, modulus);

    /// <summary>Whether the target is a combination of the generators.</summary>
    public bool IsMember => _cofactors is not null;

    /// <summary>One cofactor for each generator; the target is the sum of their products.</summary>
    /// <exception cref="InvalidOperationException">The target is not a member.</exception>
    public IReadOnlyList<T> Cofactors => _cofactors ?? throw new InvalidOperationException($"There are no cofactors: {this}.");

    /// <summary>Where a non-member fails: 0 if it does over Q, and otherwise an n &gt; 1 modulo which it does. Null for a member.</summary>
    public BigInteger? Modulus => IsMember ? null : _modulus;

    /// <summary>The identity that proves membership, or the reason why there is none.</summary>
    public override string ToString() => _cofactors is null
        ? $"{_target} is not a member: it " + (_modulus.IsZero ? "fails over Q" : $"holds over Q and fails modulo {_modulus.ToInvariant()}")
        : $"{_target} = " + string.Join(" + ", _cofactors.Zip(_generators, (cofactor, generator) => $"({cofactor})*({generator})").DefaultIfEmpty("0"));
}
