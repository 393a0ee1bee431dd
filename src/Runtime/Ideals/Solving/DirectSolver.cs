using Kronecker.Engine;

namespace Kronecker.Solving;

/// <summary>Spans over the rings that have a kernel of their own: Z, Z/n, GF(p) and Q. The engine gets the numerators.</summary>
internal class DirectSolver(PolynomialRing ring, int rank, VectorList generators, IKernel kernel) : Solver(ring, rank, generators)
{
    private const int SomePrime = 32003;

    protected EngineSpan Span { get; } = new(ring.Order, kernel, rank, generators.Numerators());

    private bool IsOverZ => Ring.Coefficients.Kind == CoefficientKind.Integers;

    public override bool Contains(VectorValue target, Budget budget) => Span.Contains(target.Numerators(), budget);

    // What fails modulo a prime fails over Z, and there the coefficients cannot grow.
    public override bool MayContain(VectorValue target, Budget budget) =>
        !IsOverZ || Span.ContainsModulo(SomePrime, target.Numerators(), budget);

    public override IEnumerable<VectorValue> WithoutObviousRedundancy(int[] shifts, Budget budget) =>
        Span.UsefulGenerators(shifts, budget).Select(index => Generators[index]);

    public override Decision Decide(VectorValue target, Budget budget) => Span.Decide(target.Numerators(), budget) switch
    {
        { Cofactors: { } cofactors } => new Decision(Restore(cofactors, target, 1)),
        { Point: null } when IsOverZ =>
            new Decision(null, FailingModulus.Find(Span, target.Numerators(), Multiplier(target, budget), budget)),
        var verdict => new Decision(null, Ring.Coefficients.Characteristic, verdict.Point),
    };

    public override int? LeastDegree(VectorValue target, int limit, Budget budget) =>
        Span.LeastDegree(target.Numerators(), limit, Ring.Coefficients.LocalPrime, budget)?.Degree;

    public override VectorValue? LeastCofactors(VectorValue target, int limit, Budget budget) =>
        Span.LeastDegree(target.Numerators(), limit, Ring.Coefficients.LocalPrime, budget) is var (degree, unit)
            ? Restore(Span.CofactorsOfDegree(Times(unit, target), degree, budget), target, unit)
            : null;

    public override VectorList Basis(Budget budget) => new(Array.ConvertAll(Span.Basis(budget), Canonical));

    public override void Adopt(VectorList basis) => Span.Adopt(basis.Numerators());

    public override VectorValue NormalForm(VectorValue target, Budget budget) =>
        Ring.Arithmetic.Normalize(new VectorValue(Span.NormalForm(target.Numerators(), budget)), target.Denominator);

    public override BigInteger Multiplier(VectorValue target, Budget budget) => Span.Multiplier(target.Numerators(), budget);

    public override BigInteger TorsionBound(Budget budget) => Span.LcmOfLeads(budget);

    public override VectorList Eliminate(TermOrder order, Budget budget) => new(Array.ConvertAll(Span.Eliminate(order, budget), Canonical));

    protected static TermList[] Times(BigInteger factor, VectorValue vector) =>
        Array.ConvertAll(vector.Numerators(), terms => terms.Scale(factor));

    /// <summary>Turns cofactors of the numerators, for <paramref name="unit"/> times the target's, into those of the values.</summary>
    protected VectorValue Restore(PolynomialValue[] cofactors, VectorValue target, BigInteger unit)
    {
        BigInteger below = unit * target.Denominator;
        var restored = new PolynomialValue[cofactors.Length];
        for (int i = 0; i < restored.Length; i++)
        {
            restored[i] = Ring.Arithmetic.Normalize(
                cofactors[i].Numerator.Scale(Generators[i].Denominator), below * cofactors[i].Denominator);
        }

        return new VectorValue(restored);
    }

    // Over Q an element is made monic. The other kernels' results are canonical as they are.
    private VectorValue Canonical(TermList[] vector) => kernel is RationalKernel
        ? Ring.Arithmetic.Normalize(vector.ToVector(), vector[Ring.Order.LeadingComponent(vector.ToVector())].Lead)
        : vector.ToVector();
}
