using Kronecker.Certificates;

namespace Kronecker.Exports;

/// <summary>A step of a proof, with its number as a premise.</summary>
/// <param name="Number">The number.</param>
/// <param name="Step">The lemma or the definition.</param>
/// <param name="Slack">For each component of a lemma, the multiples of the relations that make it exact.</param>
internal sealed record PlainStep(int Number, ProofStep Step, VectorList Slack);

/// <summary>
/// A membership proof whose lemmas hold over Z or Q. What the coefficient ring identifies with zero, its root's
/// polynomial and its modulus, become more generators, so no other system has to know the ring. Cofactors are one
/// lemma.
/// </summary>
internal sealed class PlainProof
{
    private readonly RingArithmetic _exact;

    public PlainProof(Claim claim)
    {
        Claim = claim;
        _exact = new RingArithmetic(CoefficientRing.Q, claim.Ring.Order);
        CoefficientRing ring = claim.Ring.Coefficients;
        TermList[] relations = [Roots.Number(ring.Order?.Minimal ?? []), TermList.Constant(ring.Characteristic)];
        Relations = [.. relations.Where(relation => !relation.IsZero)];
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

    /// <summary>The further generators.</summary>
    public TermList[] Relations { get; }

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
        for (int i = 0; i < Relations.Length; i++)
        {
            products.Add((plain.Slack[component][i], Relations[i]));
        }

        return new Equation(lemma.Value[component], [.. products]);
    }

    private VectorList SlackOf(Lemma lemma)
    {
        if (Relations.Length == 0)
        {
            return [.. lemma.Value.Select(_ => VectorValue.Zero(0))];
        }

        VectorValue cofactors = [.. lemma.Summands.Select(summand => summand.Cofactor)];
        VectorList premises = [.. lemma.Summands.Select(summand => Premises[summand.Premise])];
        VectorValue sum = _exact.Combine(cofactors, premises, lemma.Value.Count, Budget.Unlimited);
        return [.. _exact.Subtract(lemma.Value, sum).Select(MultiplesOfRelations)];
    }

    /// <summary>For a false lemma these are 0, and the other system refuses.</summary>
    private VectorValue MultiplesOfRelations(PolynomialValue difference)
    {
        if (!Claim.Ring.Arithmetic.Normalize(difference.Numerator, difference.Denominator).IsZero)
        {
            return VectorValue.Zero(Relations.Length);
        }

        if (Relations is [var only])
        {
            return [_exact.Divide(difference, only, Budget.Unlimited)!.Value];
        }

        // Here the root is a variable like any other. What its monic polynomial leaves is a multiple of the prime.
        Division division = new(_exact.Order, difference.Numerator, BigInteger.Zero, Budget.Unlimited);
        TermList.Builder quotient = new();
        TermList remainder = division.RemainderBy(Relations[0], quotient);
        return [quotient.Build(), remainder.Shrink(Relations[1].Lead)];
    }
}
