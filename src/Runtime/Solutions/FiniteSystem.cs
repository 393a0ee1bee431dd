using Kronecker.Primeness;
using Kronecker.Solving;

namespace Kronecker.Solutions;

/// <summary>An ideal over Z or a field that has finitely many solutions. One over Z is taken over Q.</summary>
internal sealed class FiniteSystem
{
    private readonly PolynomialRing _ring;
    private readonly GroundView _view;
    private readonly Solver _ground;
    private readonly Budget _budget;

    /// <exception cref="InvalidOperationException">There are infinitely many.</exception>
    public FiniteSystem(Solver ideal, Budget budget)
    {
        CoefficientRing field = Factorization.FieldOf(ideal.Ring);
        Solver overField = ideal.Ring.Coefficients.IsField ? ideal : ideal.Over(field);
        _ring = ideal.Ring;
        _view = new GroundView(overField.Ring);
        _ground = _view.Down(overField);
        _budget = budget;
        Count = _ground.FiniteCount(field.Brief, budget) / _view.Degree;
    }

    /// <summary>The number of solutions, with multiplicity.</summary>
    public BigInteger Count { get; }

    /// <summary>The solutions in the coefficient ring.</summary>
    public List<PolynomialValue[]> Points()
    {
        if (Count.IsZero || _ring.Variables.Count == 0)
        {
            return Count.IsZero ? [] : [[]];
        }

        return _ring.Coefficients.IsInRationals ? RationalPoints() : PointsOfPrimes();
    }

    public List<Enclosure> Enclosures(bool areReal)
    {
        if (Count.IsZero)
        {
            return [];
        }

        // With no variables, the one solution stands at the root of x.
        Shape shape = _ring.Variables.Count == 0 ? new Shape([], [0, 1], [], [1]) : ShapeFinder.Of(_ground, _budget);
        return areReal ? new Locator(shape).RealSolutions(_budget) : new Locator(shape).ComplexSolutions(_budget);
    }

    private List<PolynomialValue[]> RationalPoints()
    {
        Shape shape = ShapeFinder.Of(_ground, _budget);
        PolynomialValue[] PointAt(Rational root)
        {
            BigInteger below = Cleared(shape.Denominator, root);
            return Array.ConvertAll(shape.Numerators, PolynomialValue (f) => new Rational(Cleared(f, root), below));
        }

        return [.. RationalRoots.Of(shape.Polynomial, _budget)
            .Select(PointAt)
            .Where(point => Array.TrueForAll(point, _ring.Arithmetic.Contains))];
    }

    /// <summary>The value at a fraction, times its denominator to the degree.</summary>
    private BigInteger Cleared(BigInteger[] f, Rational point)
    {
        BigInteger sum = 0;
        BigInteger power = 1;
        foreach (BigInteger coefficient in Enumerable.Reverse(f))
        {
            _budget.Spend(16 + IntegerCost.Quadratic(power.BitLength(), coefficient.BitLength()));
            sum = sum * point.Numerator + coefficient * power;
            power *= point.Denominator;
        }

        return sum;
    }

    /// <summary>A point is a prime whose quotient is no larger than the field.</summary>
    private List<PolynomialValue[]> PointsOfPrimes()
    {
        PolynomialValue[] PointOf(Solver prime) => Array.ConvertAll(
            Arrays.Indices(_ring.Variables.Count),
            variable => prime.NormalForm([TermList.Variable(variable)], _budget)[0]);

        return [.. new FieldPrimes(_ground, _budget) { MaxDegree = _view.Degree }.Find()
            .Where(prime => prime.FiniteCount(_ring.Coefficients.Brief, _budget) == _view.Degree)
            .Select(prime => PointOf(_view.Up(prime)))];
    }
}
