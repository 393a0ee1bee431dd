using Kronecker.Factoring;
using Kronecker.Solving;

namespace Kronecker.Primeness;

/// <summary>
/// Shows that a generic fibre is a field without eliminating over the independent variables. At a point where no
/// leading coefficient vanishes, a fibre of the same dimension is left. If that is reduced, each part of the generic
/// fibre is made of some of its fields. So the degrees of those, at a few points, can rule out every proper part.
/// </summary>
internal sealed class Specialization(Solver ideal, GenericFibre fibre, RandomBits random, Budget budget)
{
    private const int PointsOverQ = 2;

    /// <summary>Over a finite field a fibre is seldom a field, but the degrees vary from point to point.</summary>
    private const int PointsOverFiniteField = 8;

    private const int SmallRange = 32;

    private RingArithmetic Ring => ideal.Ring.Arithmetic;

    public bool ShowsField()
    {
        // Bit d stays set while a part of dimension d fits every point.
        BigInteger possible = -1;
        BigInteger onlyTrivial = (BigInteger.One << (int)fibre.Dimension) + 1;
        int points = Ring.Coefficients.Characteristic.IsZero ? PointsOverQ : PointsOverFiniteField;
        for (int attempt = 0; attempt < points && possible != onlyTrivial; attempt++)
        {
            if (FibreAtSomePoint() is { } special && DegreesOfFields(special, attempt) is { } degrees)
            {
                possible &= degrees.Aggregate(BigInteger.One, (sums, degree) => sums | sums << degree);
            }
        }

        return possible == onlyTrivial;
    }

    private PolynomialValue SomeNumber()
    {
        BigInteger characteristic = Ring.Coefficients.Characteristic;
        BigInteger number = characteristic.IsZero ? 2 + random.Below(SmallRange) : random.Below(characteristic);
        return Ring.Normalize(TermList.Constant(number), 1);
    }

    private Solver? FibreAtSomePoint()
    {
        Dictionary<int, PolynomialValue> point = fibre.Independent.ToDictionary(v => v, _ => SomeNumber());
        PolynomialValue ValueOf(int variable) =>
            point.TryGetValue(variable, out PolynomialValue value) ? value : TermList.Variable(variable);
        PolynomialValue At(PolynomialValue f) => Ring.Substitute(f, ValueOf, budget);
        bool losesLead = fibre.LeadingCoefficients.Any(lead => At(lead).IsZero);
        return losesLead ? null : ideal.With(fibre.Basis.Map(f => f.Map(At)));
    }

    /// <summary>Null unless the element that is tried shows the fibre to be reduced.</summary>
    private int[]? DegreesOfFields(Solver special, int attempt)
    {
        // A variable that is a function of the others adds nothing to a sum.
        int[] free = VectorList.Create([.. special.Basis(budget).Where(f => f.Degree > 1)]).Variables();
        PolynomialValue last = TermList.Variable(free[^1]);
        IEnumerable<PolynomialValue> others = free
            .Take(free.Length - 1)
            .Select(variable => Ring.Multiply(SomeNumber(), TermList.Variable(variable), budget));
        PolynomialValue sum = Ring.Sum([last, .. others]);
        bool isOverQ = Ring.Coefficients.Characteristic.IsZero;
        bool triesLast = sum != last && (isOverQ || attempt == 0);
        Factorizer factorizer = new(Ring.Coefficients, Ring.Order, budget);
        foreach (PolynomialValue element in triesLast ? [last, sum] : (PolynomialValue[])[sum])
        {
            PolynomialValue minimal = special.MinimalPolynomial(element, fibre.Dependent, budget).Polynomial;
            List<(PolynomialValue Factor, int Exponent)> factors = factorizer.Factor(minimal);
            if (minimal.Degree == fibre.Dimension)
            {
                bool isReduced = factors.TrueForAll(power => power.Exponent == 1);
                return isReduced ? [.. factors.Select(power => power.Factor.Degree)] : null;
            }

            // Over Q few fibres of a field fall apart (Hilbert), so a sum is not worth its long digits.
            if (isOverQ && factors is not [{ Exponent: 1 }])
            {
                break;
            }
        }

        return null;
    }
}
