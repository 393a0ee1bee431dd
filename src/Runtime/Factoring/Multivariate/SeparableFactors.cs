namespace Kronecker.Factoring;

/// <summary>
/// The monic irreducible factors of a polynomial that is primitive in the main variable, and prime to its derivative
/// by it. Its factors at a point are put in groups that no true factor can part. If the groups lift to factors, those
/// are irreducible.
/// </summary>
internal sealed class SeparableFactors(GcdDomain domain, PolynomialValue f, int main)
{
    private const int MaxDegree = 1 << 15;

    /// <summary>
    /// In characteristic 0, the range of a coordinate for each pair of variables that it might relate.
    /// </summary>
    private const int RangePerPair = 16;

    private readonly Layout _layout = Layout.Of(f.Numerator, main);

    private Workbench Bench => domain.Bench;

    public PolynomialValue[] Find()
    {
        int degree = f.Numerator.DegreeIn(main);
        if (degree == 1)
        {
            return [domain.Monic(f)];
        }

        if (degree > MaxDegree)
        {
            throw new LimitExceededException(
                Limit.Expansion, $"This needs to factor a polynomial of degree {degree}; the limit is {MaxDegree}.");
        }

        if (!Bench.IsFinite && _layout.Others.Length == 0)
        {
            return Bench.Ring.Minimal is null ? OverQ() : Trager.Factor(domain, f, main);
        }

        // Every degree needs a dense row, which is better refused before a huge power is taken at a point.
        Univariate.DenseLength(f.Numerator.DegreeIn(_layout.Others.DefaultIfEmpty(main).Last()));
        for (int attempt = 0; ; attempt++)
        {
            foreach (PolynomialValue[] guess in Bench.IsFinite ? FiniteGuesses(attempt) : LiftedGuesses(attempt))
            {
                if (Bench.AreFactorsOf(guess, f))
                {
                    return guess;
                }
            }
        }
    }

    private PolynomialValue[] OverQ()
    {
        BigInteger[] primitive = IntegerPolynomials.Primitive(Univariate.ToDense(f.Numerator), Bench.Budget);
        List<BigInteger[]> factors = IntegerFactors.Factor(primitive, Bench.Budget);
        return [.. factors.Select(factor => domain.Monic(Univariate.ToTerms(factor, main)))];
    }

    private IEnumerable<PolynomialValue[]> FiniteGuesses(int attempt) =>
        Bench.AlgebraFor(f.Numerator, _layout, attempt).Factor(f.Numerator, _layout) is { } guess ? [guess] : [];

    private IEnumerable<PolynomialValue[]> LiftedGuesses(int attempt)
    {
        BigInteger range = (RangePerPair * BigInteger.Pow(_layout.Others.Length, 2)) << (2 * attempt);
        BigInteger[] point = Array.ConvertAll(_layout.Others, _ => 2 + Bench.Random.Below(range));
        PolynomialValue image = ImageAt(point);
        bool keepsDegree = image.Degree == f.Numerator.DegreeIn(main);
        if (!keepsDegree || domain.Gcd(image, Bench.Ring.Derivative(image, main)).Degree > 0)
        {
            return [];
        }

        PolynomialValue[] pieces = new SeparableFactors(domain, image, main).Find();
        ResidueField first = Bench.Reductions[attempt].Fields[0];
        if (pieces.Length > 1 && ImagesIn(first, pieces) is ({ } whole, { } reduced))
        {
            List<int[]> groups = first.Algebra.Group(whole, _layout, point, reduced) ?? [];
            pieces = groups.Products(pieces, (a, b) => Bench.Ring.Multiply(a, b, Bench.Budget));
        }

        PolynomialValue[]? Solve(ResidueField field) =>
            ImagesIn(field, pieces) is ({ } whole, { } reduced)
                ? field.Algebra.Lift(whole, _layout, point, reduced)
                : null;
        return pieces.Length switch
        {
            0 => [],
            1 => [[domain.Monic(f)]],
            _ => Bench.Lift.Guesses(f, attempt, Solve),
        };
    }

    private (TermList? Whole, TermList[]? Pieces) ImagesIn(ResidueField field, PolynomialValue[] pieces) =>
        field.Reduce(f) is { } whole && whole.DegreeIn(main) == f.Numerator.DegreeIn(main)
            ? (whole, field.Reduce(pieces))
            : default;

    private PolynomialValue ImageAt(BigInteger[] point)
    {
        Dictionary<int, BigInteger> values =
            Arrays.Indices(point.Length).ToDictionary(i => _layout.Others[i], i => point[i]);
        TermList terms = f.Numerator;
        TermSum image = new();
        for (int term = 0; term < terms.Count; term++)
        {
            BigInteger coefficient = terms.Coefficient(term);
            Power[] monomial = terms.Monomial(term).ToArray();
            foreach ((int variable, int exponent) in monomial)
            {
                if (values.TryGetValue(variable, out BigInteger value))
                {
                    long bits = exponent * value.BitLength() + coefficient.BitLength();
                    Bench.Budget.Spend(8 + IntegerCost.Quadratic(bits, bits));
                    coefficient *= BigInteger.Pow(value, exponent);
                }
            }

            image.Add(coefficient, Array.FindAll(monomial, power => !values.ContainsKey(power.Variable)));
        }

        return image.Build(Bench.Ring.Order);
    }
}
