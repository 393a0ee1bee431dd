using Kronecker.Certificates;

namespace Kronecker.Solving;

/// <summary>
/// The result of one membership question, from the strategy that finds it to the answer that shows it.
/// </summary>
internal sealed record Decision(bool IsMember)
{
    public static Decision Member { get; } = new(IsMember: true);

    public static Decision NonMember { get; } = new(IsMember: false);

    /// <summary>The cofactors of a member, if they were asked for.</summary>
    public VectorValue? Cofactors { get; init; }

    /// <summary>In their place, the steps that prove a member.</summary>
    public ProofStep[]? Proof { get; init; }

    /// <summary>Whether no cofactors stay within γ.</summary>
    public bool ExceedsGamma { get; init; }

    /// <summary>Where a non-member fails, Q or the residues modulo a number, if that was asked for.</summary>
    public CoefficientRing? FailsOver { get; init; }

    /// <summary>A common zero of the generators at which a non-member is not zero, if one was found.</summary>
    public BigInteger[]? Point { get; init; }

    /// <summary>The steps that the classical method took.</summary>
    public string? Account { get; init; }

    /// <summary>The characteristic of <see cref="FailsOver"/>.</summary>
    public BigInteger? Modulus => FailsOver?.Characteristic;

    public static Decision Of(bool isMember) => isMember ? Member : NonMember;

    public static Decision MemberWith(VectorValue cofactors) => new(IsMember: true) { Cofactors = cofactors };

    public static Decision MemberBy(ProofStep[] proof) => new(IsMember: true) { Proof = proof };

    /// <summary>This "no", placed in a characteristic: over Q for 0, and otherwise modulo that number.</summary>
    public Decision FailingIn(BigInteger characteristic) =>
        this with { FailsOver = characteristic.IsZero ? CoefficientRing.Q : CoefficientRing.Residues(characteristic) };

    /// <summary>Why a non-member of a span over this ring is none, as a clause.</summary>
    public string Reason(CoefficientRing ring)
    {
        if (ring.Kind == CoefficientKind.Extension)
        {
            return $"it fails over {ring.Brief}";
        }

        if (Modulus is not { IsZero: false } modulus)
        {
            return "it fails over Q";
        }

        return ring.Characteristic.IsZero
            ? $"it holds over Q and fails modulo {modulus.ToInvariant()}"
            : $"it fails modulo {modulus.ToInvariant()}";
    }
}
