using Kronecker.Certificates;
using Kronecker.Exports;

namespace Kronecker;

public sealed partial class Certificate
{
    /// <summary>A membership proof as text for another system to check or to print, one lemma at a time.</summary>
    /// <exception cref="InvalidOperationException">
    /// The certificate is that of a non-member, or its parts do not fit together, or the format cannot state the claim.
    /// </exception>
    public string Export(ProofFormat format)
    {
        if (!IsMember || (Claim.Derivation is null && Claim.Cofactors.Count != Claim.Generators.Count))
        {
            throw new InvalidOperationException(
                "Only a proof of membership, with one cofactor for each generator, can be exported.");
        }

        // The other system checks the sums. Most cannot check that the steps come in order, or that a variable is new.
        if (Claim.Derivation is { } derivation && DerivationChecker.FindFlawInForm(Claim, derivation) is { } flaw)
        {
            throw new InvalidOperationException($"This proof cannot be exported. {flaw}");
        }

        return ProofWriter.Write(new Identity(Claim), format);
    }
}
