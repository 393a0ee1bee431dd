namespace Kronecker.Solving;

/// <summary>Spans over Z and Z/n, which the engine takes as they are.</summary>
internal sealed class IntegerSolver(PolynomialRing ring, int rank, Fraction[][] generators) : Solver(ring, rank, generators)
{
    private const int SomePrime = 32003;

    private readonly IntegerSpan _span = new(ring.Order, ring.Coefficients.Characteristic, rank, Array.ConvertAll(generators, Vectors.Numerators));

    public override bool Contains(Fraction[] target, Budget budget) => _span.Contains(target.Numerators(), budget);

    // What fails modulo a prime fails over Z, and there the coefficients cannot grow.
    public override bool MayContain(Fraction[] target, Budget budget) =>
        !Ring.Coefficients.Characteristic.IsZero || _span.Modulo(SomePrime).Contains(target.Numerators(), budget);

    public override IEnumerable<Fraction[]> WithoutObviousRedundancy(int[] shifts, Budget budget) =>
        _span.UsefulGenerators(shifts, budget).Select(index => Generators[index]);

    public override Decision Decide(Fraction[] target, Budget budget) => _span.Decide(target.Numerators(), budget) switch
    {
        { Cofactors: { } cofactors } => new Decision(Wrap(cofactors)),
        { Point: not null } => new Decision(null, Ring.Coefficients.Characteristic),
        _ => new Decision(null, FailingModulus.Find(_span, target.Numerators(), budget)),
    };

    public override int? LeastDegree(Fraction[] target, int limit, Budget budget) => _span.LeastDegree(target.Numerators(), limit, budget);

    public override Fraction[]? LeastCofactors(Fraction[] target, int limit, Budget budget) =>
        _span.LeastCofactors(target.Numerators(), limit, budget) is { } cofactors ? Wrap(cofactors) : null;

    public override Fraction[][] Basis(Budget budget) => Array.ConvertAll(_span.Basis(budget), Wrap);

    public override void Adopt(Fraction[][] basis) => _span.Adopt(Array.ConvertAll(basis, Vectors.Numerators));

    public override Fraction[] NormalForm(Fraction[] target, Budget budget) => Wrap(_span.NormalForm(target.Numerators(), budget));

    public override BigInteger Multiplier(Fraction[] target, Budget budget) => _span.Multiplier(target.Numerators(), budget);

    public override BigInteger TorsionBound(Budget budget) => _span.LcmOfLeads(budget);

    public override Fraction[][] Eliminate(Engine.TermOrder order, Budget budget) => Array.ConvertAll(_span.Eliminate(order, budget), Wrap);

    // The engine's residues are already the canonical ones.
    private static Fraction[] Wrap(TermList[] vector) => Array.ConvertAll(vector, terms => (Fraction)terms);
}
