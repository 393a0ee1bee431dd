using Kronecker.Certificates;

namespace Kronecker.Exports;

/// <summary>A step of a proof, with its number as a premise.</summary>
/// <param name="Number">The number.</param>
/// <param name="Step">The lemma or the definition.</param>
/// <param name="Slack">For a lemma, the multiple of the relation that makes each component exact.</param>
internal sealed record PlainStep(int Number, ProofStep Step, VectorValue Slack);

/// <summary>
/// A membership proof whose lemmas hold over Z or Q. What the coefficient ring identifies with zero, its modulus or its
/// root's polynomial, becomes one more generator, so no other system has to know the ring. Cofactors are one lemma.
/// </summary>
internal sealed class PlainProof
{
    private readonly RingArithmetic _exact;

    public PlainProof(Claim claim)
    {
        Claim = claim;
        _exact = new RingArithmetic(CoefficientRing.Q, claim.Ring.Order);
        Relation = claim.Ring.Coefficients.Order is { } order
            ? Roots.Number(order.Minimal)
            : TermList.Constant(claim.Ring.Coefficients.Characteristic);
        Premises = [.. claim.Generators];
        Summand[] flat = [.. claim.Cofactors.Select((cofactor, generator) => new Summand(generator, cofactor))];
        foreach (ProofStep step in claim.Derivation?.Steps ?? [new Lemma(claim.Target, flat)])
        {
            var lemma = step as Lemma;
            Steps.Add(new PlainStep(Premises.Count, step, lemma is null ? [] : SlackOf(lemma)));
            Premises.Add(lemma?.Value ?? ((Definition)step).Premise(_exact));
        }
    }

    public Claim Claim { get; }

    /// <summary>The one more generator; 0 if there is none.</summary>
    public PolynomialValue Relation { get; }

    /// <summary>The generators, and then what each step says is a member.</summary>
    public List<VectorValue> Premises { get; }

    public List<PlainStep> Steps { get; } = [];

    public IEnumerable<Definition> Definitions => Steps.Select(plain => plain.Step).OfType<Definition>();

    /// <summary>One equation for each component of each lemma.</summary>
    public IEnumerable<Equation> Equations() =>
        from plain in Steps
        where plain.Step is Lemma
        from component in Enumerable.Range(0, Claim.Target.Count)
        select EquationOf(plain, component);

    private Equation EquationOf(PlainStep plain, int component)
    {
        var lemma = (Lemma)plain.Step;
        List<(PolynomialValue, PolynomialValue)> products =
            [.. lemma.Summands.Select(summand => (summand.Cofactor, Premises[summand.Premise][component]))];
        if (!Relation.IsZero)
        {
            products.Add((plain.Slack[component], Relation));
        }

        return new Equation(lemma.Value[component], [.. products]);
    }

    private VectorValue SlackOf(Lemma lemma)
    {
        if (Relation.IsZero)
        {
            return VectorValue.Zero(lemma.Value.Count);
        }

        VectorValue cofactors = [.. lemma.Summands.Select(summand => summand.Cofactor)];
        VectorList premises = [.. lemma.Summands.Select(summand => Premises[summand.Premise])];
        VectorValue sum = _exact.Combine(cofactors, premises, lemma.Value.Count, Budget.Unlimited);
        return _exact.Subtract(lemma.Value, sum).Map(MultipleOfRelation);
    }

    /// <summary>For a false lemma this is 0, and the other system refuses.</summary>
    private PolynomialValue MultipleOfRelation(PolynomialValue difference) =>
        Claim.Ring.Arithmetic.Normalize(difference.Numerator, difference.Denominator).IsZero
            ? _exact.Divide(difference, Relation, Budget.Unlimited)!.Value
            : TermList.Zero;
}
