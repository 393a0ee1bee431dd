using Kronecker.Solving;

namespace Kronecker;

/// <summary>What the answers to a membership question and to a linear system share. Immutable and thread-safe.</summary>
public abstract class Answer
{
    private protected Answer(Finding finding) => Finding = finding;

    /// <summary>Where a "no" fails: 0 if it does over Q, and otherwise an n &gt; 1 modulo which it does. Null for a "yes".</summary>
    public BigInteger? Modulus => Finding.Decision.Cofactors is null ? Finding.Decision.Modulus : null;

    /// <summary>Whether the answer is "yes", but no cofactors stay within γ. Those given are exact all the same.</summary>
    public bool ExceedsGamma => Finding.ExceedsGamma;

    /// <summary>
    /// For the classical method, its steps, one a line: δ, each local identity, their combination, and the degree beside its
    /// bound. Otherwise null.
    /// </summary>
    public string? Account => Finding.Decision.Account;

    internal Finding Finding { get; }

    /// <summary>A proof of this answer that can be checked and saved. For a "no" this computes a basis where the target fails.</summary>
    public Certificate Certify(SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        new(Certification.Of(Finding, new Budget(options, cancellationToken)));

    /// <summary>The identity that proves a "yes", or the reason for a "no".</summary>
    public override string ToString() => Finding.ToString();
}
