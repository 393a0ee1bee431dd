namespace Kronecker.Factoring;

/// <summary>
/// What the gcds and factorisations of one call share: the field, the finite fields, and the random numbers.
/// </summary>
internal sealed class Workbench
{
    /// <summary>Below this size an unlucky point is so likely that a table of logarithms pays.</summary>
    private const int LeastField = 1 << 12;

    private const int PointsPerDegree = 4;

    private readonly Dictionary<long, FiniteAlgebra> _algebras = [];

    public Workbench(CoefficientRing field, MonomialOrder order, Budget budget)
    {
        Ring = new RingArithmetic(field, order);
        Budget = budget;
        Reductions = new Reductions(Ring, Random, budget);
    }

    public RingArithmetic Ring { get; }

    public Budget Budget { get; }

    public RandomBits Random { get; } = new();

    /// <summary>In characteristic 0, the finite fields below.</summary>
    public Reductions Reductions { get; }

    public bool IsFinite => !Ring.Coefficients.Characteristic.IsZero;

    public ModularLift Lift => new(Ring, Reductions, Budget);

    /// <summary>
    /// Over a finite field, an extension with enough points for the polynomial. Each attempt gets more.
    /// </summary>
    public FiniteAlgebra AlgebraFor(TermList f, Layout layout, int attempt)
    {
        bool hasTables = Ring.Coefficients.Characteristic * Ring.Coefficients.Characteristic <= TableScalars.MaxSize;
        long points = Math.Max(hasTables ? LeastField : 0, PointsPerDegree * (long)f.DegreeWithoutRoot);
        long bits = layout.Others.Length == 0 ? 0 : Integers.BitLength((ulong)points - 1) + 2L * attempt;
        if (!_algebras.TryGetValue(bits, out FiniteAlgebra? algebra))
        {
            algebra = FiniteAlgebra.For(Ring, BigInteger.One << (int)bits, Random, Budget);
            _algebras.Add(bits, algebra);
        }

        return algebra;
    }

    /// <summary>Whether monic polynomials multiply to a multiple of this one by a constant.</summary>
    public bool AreFactorsOf(PolynomialValue[] factors, PolynomialValue f) =>
        Ring.Product(factors, Budget) == Ring.Monic(f, Budget);
}
