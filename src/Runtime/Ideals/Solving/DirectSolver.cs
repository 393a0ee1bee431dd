using Kronecker.Engine;

namespace Kronecker.Solving;

/// <summary>Spans over the rings that have a kernel of their own: Z, Z/n, GF(p) and Q. The engine gets the numerators.</summary>
internal class DirectSolver(PolynomialRing ring, int rank, Fraction[][] generators, IKernel kernel) : Solver(ring, rank, generators)
{
    private const int SomePrime = 32003;

    protected EngineSpan Span { get; } = new(ring.Order, kernel, rank, Array.ConvertAll(generators, Vectors.Numerators));

    private bool IsOverZ => Ring.Coefficients.Kind == CoefficientKind.Integers;

    public override bool Contains(Fraction[] target, Budget budget) => Span.Contains(target.Numerators(), budget);

    // What fails modulo a prime fails over Z, and there the coefficients cannot grow.
    public override bool MayContain(Fraction[] target, Budget budget) =>
        !IsOverZ || Span.ContainsModulo(SomePrime, target.Numerators(), budget);

    public override IEnumerable<Fraction[]> WithoutObviousRedundancy(int[] shifts, Budget budget) =>
        Span.UsefulGenerators(shifts, budget).Select(index => Generators[index]);

    public override Decision Decide(Fraction[] target, Budget budget) => Span.Decide(target.Numerators(), budget) switch
    {
        { Cofactors: { } cofactors } => new Decision(Restore(cofactors, target, 1)),
        { Point: null } when IsOverZ =>
            new Decision(null, FailingModulus.Find(Span, target.Numerators(), Multiplier(target, budget), budget)),
        var verdict => new Decision(null, Ring.Coefficients.Characteristic, verdict.Point),
    };

    public override int? LeastDegree(Fraction[] target, int limit, Budget budget) =>
        Span.LeastDegree(target.Numerators(), limit, Ring.Coefficients.LocalPrime, budget)?.Degree;

    public override Fraction[]? LeastCofactors(Fraction[] target, int limit, Budget budget) =>
        Span.LeastDegree(target.Numerators(), limit, Ring.Coefficients.LocalPrime, budget) is var (degree, unit)
            ? Restore(Span.CofactorsOfDegree(Times(unit, target), degree, budget), target, unit)
            : null;

    public override Fraction[][] Basis(Budget budget) => Array.ConvertAll(Span.Basis(budget), Canonical);

    public override void Adopt(Fraction[][] basis) => Span.Adopt(Array.ConvertAll(basis, Vectors.Numerators));

    public override Fraction[] NormalForm(Fraction[] target, Budget budget) => Array.ConvertAll(
        Span.NormalForm(target.Numerators(), budget),
        value => Ring.Arithmetic.Normalize(value.Numerator, value.Denominator * Fraction.CommonDenominator(target)));

    public override BigInteger Multiplier(Fraction[] target, Budget budget) => Span.Multiplier(target.Numerators(), budget);

    public override BigInteger TorsionBound(Budget budget) => Span.LcmOfLeads(budget);

    public override Fraction[][] Eliminate(TermOrder order, Budget budget) => Array.ConvertAll(Span.Eliminate(order, budget), Canonical);

    protected static TermList[] Times(BigInteger factor, Fraction[] vector) =>
        Array.ConvertAll(vector.Numerators(), terms => terms.Scale(factor));

    /// <summary>Turns cofactors of the numerators, for <paramref name="unit"/> times the target's, into those of the values.</summary>
    protected Fraction[] Restore(Fraction[] cofactors, Fraction[] target, BigInteger unit)
    {
        BigInteger below = unit * Fraction.CommonDenominator(target);
        var restored = new Fraction[cofactors.Length];
        for (int i = 0; i < restored.Length; i++)
        {
            restored[i] = Ring.Arithmetic.Normalize(
                cofactors[i].Numerator.Scale(Fraction.CommonDenominator(Generators[i])), below * cofactors[i].Denominator);
        }

        return restored;
    }

    // Over Q an element is made monic. The other kernels' results are canonical as they are.
    private Fraction[] Canonical(TermList[] vector) => kernel is RationalKernel
        ? Ring.Arithmetic.Normalize(vector, vector[Ring.Order.LeadingComponent(vector)].Lead)
        : Array.ConvertAll(vector, terms => (Fraction)terms);
}
