using Kronecker.Certificates;

namespace Kronecker.Solving;

/// <summary>
/// The planner works with the numerators of the generators, and with a unit times that of the target. This turns its
/// cofactors, or its proof, into those of the values themselves, in lowest terms.
/// </summary>
internal sealed class Denominators(Solver span, VectorValue target, BigInteger unit)
{
    private readonly BigInteger _ofTarget = unit * target.Denominator;

    public Decision Restore(Decision member) => member.Proof is { } proof
        ? Decision.MemberBy(Restore(proof))
        : Decision.MemberWith(Restore(member.Cofactors!));

    public VectorValue Restore(VectorValue cofactors) =>
        [.. cofactors.Select((cofactor, generator) => Restore(new Summand(generator, cofactor), _ofTarget).Cofactor)];

    private ProofStep[] Restore(ProofStep[] proof)
    {
        // Elsewhere the earlier lemmas have no fractions, and they can be many.
        bool hasFractions = span.Ring.Coefficients.Kind is CoefficientKind.Rationals or CoefficientKind.Localization;
        ProofStep[] restored = [.. proof];
        for (int i = 0; hasFractions && i < proof.Length - 1; i++)
        {
            restored[i] = proof[i] is Lemma lemma ? lemma with { Summands = Restore(lemma, divisor: 1) } : proof[i];
        }

        restored[^1] = new Lemma(target, Restore((Lemma)proof[^1], _ofTarget));
        return restored;
    }

    private Summand[] Restore(Lemma lemma, BigInteger divisor) =>
        Array.ConvertAll(lemma.Summands, summand => Restore(summand, divisor));

    private Summand Restore(Summand summand, BigInteger divisor)
    {
        (TermList numerator, BigInteger denominator) = summand.Cofactor;
        if (summand.Premise < span.Generators.Count)
        {
            numerator = numerator.Scale(span.Generators[summand.Premise].Denominator);
        }

        return summand with { Cofactor = span.Ring.Arithmetic.Normalize(numerator, divisor * denominator) };
    }
}
