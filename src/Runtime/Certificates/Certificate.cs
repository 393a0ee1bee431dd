using Kronecker.Certificates;

namespace Kronecker;

/// <summary>
/// A claim about membership together with its proof, which can be checked without trusting the solver, saved, and
/// exported. An ideal's generators are vectors of rank 1 here. Immutable, thread-safe and equal by value.
/// </summary>
/// <remarks>
/// A certificate from elsewhere proves its own claim: check that it is the claim that you care about.
/// </remarks>
public sealed partial class Certificate : IEquatable<Certificate>
{
    internal Certificate(Claim claim) => Claim = claim;

    /// <summary>The ring of the claim.</summary>
    public PolynomialRing Ring => Claim.Ring;

    /// <summary>The generators, which for a system are the columns of A.</summary>
    public IReadOnlyList<PolynomialVector<Polynomial>> Generators => [.. Claim.Generators.Select(Vector)];

    /// <summary>The element that the claim is about, which for a system is b.</summary>
    public PolynomialVector<Polynomial> Target => Vector(Claim.Target);

    /// <summary>Whether the claim is that the target is a combination of the generators, or that it is none.</summary>
    public bool IsMember => Claim.Obstruction is null;

    /// <summary>Where a non-member is shown to fail: 0 for Q, or a modulus. Null for a member.</summary>
    public BigInteger? Modulus => Claim.Obstruction?.Modulus;

    internal Claim Claim { get; }

    /// <summary>Checks the proof by polynomial arithmetic alone, with nothing of the solver.</summary>
    public Verification Verify(SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        new(Checker.FindFlaw(Claim, new Budget(options, cancellationToken)));

    /// <inheritdoc/>
    public bool Equals(Certificate? other) =>
        other is not null
        && Ring.Equals(other.Ring)
        && Modulus == other.Modulus
        && Claim.Target.Count == other.Claim.Target.Count
        && Claim.Generators.Count == other.Claim.Generators.Count
        && Equals(Claim.Derivation, other.Claim.Derivation)
        && Values().SequenceEqual(other.Values());

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Certificate);

    /// <inheritdoc/>
    public override int GetHashCode() => Target.GetHashCode();

    private IEnumerable<PolynomialValue> Values()
    {
        VectorList basis = Claim.Obstruction?.Basis ?? [];
        VectorList vectors = [Claim.Target, .. Claim.Generators, Claim.Cofactors, .. basis];
        return vectors.SelectMany(vector => vector);
    }

    private PolynomialVector<Polynomial> Vector(VectorValue values) => new(Ring.Zero, values.Select(Ring.Zero.With));
}
