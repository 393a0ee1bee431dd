namespace Kronecker.Factoring;

/// <summary>Factors polynomials over Q or GF(p) into monic irreducible ones.</summary>
internal sealed class Factorizer(CoefficientRing field, MonomialOrder order, Budget budget)
{
    private const int PointsCompared = 3;
    private const int FewFactors = 4;

    /// <summary>Factoring modulo a prime keeps a table of degree² numbers.</summary>
    private const int MaxDegree = 1 << 15;

    private readonly GcdDomain _domain = new(field, order, budget);

    /// <summary>The factors of a non-zero polynomial with their exponents, in a fixed order.</summary>
    public List<(PolynomialValue Factor, int Exponent)> Factor(PolynomialValue f)
    {
        List<(PolynomialValue Factor, int Exponent)> factors = [];
        foreach (Power power in Exponents.CommonMonomial(f.Numerator))
        {
            factors.Add((TermList.Variable(power.Variable), power.Exponent));
        }

        // What is left to factor is f to this power.
        int multiplicity = 1;
        f = Exponents.WithoutCommonMonomial(f.Numerator);
        while (!f.Numerator.IsConstant)
        {
            budget.Spend(f.Numerator.Powers.Length);
            if (Exponents.SeparatingVariable(f.Numerator, field.Characteristic) is not { } main)
            {
                // Over GF(p), a polynomial whose derivatives all vanish is a p-th power.
                int prime = (int)field.Characteristic;
                f = Exponents.Map(f.Numerator, power => power.Exponent / prime, order);
                multiplicity *= prime;
                continue;
            }

            foreach (PolynomialValue factor in SomeFactors(f, main))
            {
                int exponent = 0;
                while (_domain.Divide(f, factor) is { } quotient)
                {
                    f = quotient;
                    exponent += multiplicity;
                }

                factors.Add((factor, exponent));
            }
        }

        factors.Sort((a, b) => Compare(a.Factor, b.Factor));
        return factors;
    }

    private int Compare(PolynomialValue f, PolynomialValue g)
    {
        TermList a = f.Numerator;
        TermList b = g.Numerator;
        int comparison = a.Degree.CompareTo(b.Degree);
        for (int i = 0; comparison == 0 && i < a.Count && i < b.Count; i++)
        {
            comparison = order.Compare(b.Monomial(i), a.Monomial(i));
            if (comparison == 0)
            {
                comparison = a.Coefficient(i).CompareTo(b.Coefficient(i));
            }
        }

        return comparison != 0 ? comparison : a.Count.CompareTo(b.Count);
    }

    /// <summary>At least one irreducible factor that has the main variable, and none twice.</summary>
    private List<PolynomialValue> SomeFactors(PolynomialValue f, int main)
    {
        PolynomialValue primitive = _domain.Primitive(f, main)!.Value;
        PolynomialValue repeated = _domain.Gcd(primitive, _domain.Ring.Derivative(primitive, main));
        PolynomialValue separable = _domain.Divide(primitive, repeated)!.Value;
        return Separable(separable, main);
    }

    /// <summary>
    /// The factors of a polynomial that is primitive in the main variable, and prime to its derivative by it.
    /// </summary>
    private List<PolynomialValue> Separable(PolynomialValue f, int main)
    {
        int degree = f.Numerator.DegreeIn(main);
        if (degree == 1)
        {
            return [_domain.Monic(f)];
        }

        if (degree > MaxDegree)
        {
            throw new LimitExceededException(
                Limit.Expansion, $"This needs to factor a polynomial of degree {degree}; the limit is {MaxDegree}.");
        }

        bool isUnivariate = Occurrence.Variables([f.Numerator]).Length == 1;
        int attempts = isUnivariate ? 1 : PointsCompared;
        (Specialization at, List<PolynomialValue[]> images) = Specialize(f, main, attempts);
        if (isUnivariate)
        {
            return images.ConvertAll(image => _domain.Ring.Join(image, main, budget));
        }

        List<PolynomialValue> factors = [];
        if (images.Count > 1)
        {
            SeriesLift lift = new(at, f, bounding: f, images, budget);
            Subsets.Peel(lift.Factors, budget, subset =>
            {
                PolynomialValue? candidate = _domain.Primitive(lift.Candidate(f, subset), main);
                if (candidate is not { } factor || _domain.Divide(f, factor) is not { } cofactor)
                {
                    return false;
                }

                factors.Add(factor);
                f = cofactor;
                return true;
            });
        }

        return [.. factors, _domain.Monic(f)];
    }

    /// <summary>
    /// A point that keeps the degree and leaves no square, with the image's factors. Many factors call for another try.
    /// </summary>
    private (Specialization At, List<PolynomialValue[]> Factors) Specialize(PolynomialValue f, int main, int attempts)
    {
        List<(Specialization At, List<PolynomialValue[]> Factors)> tried = [];
        foreach (Specialization at in _domain.Points(main, f, f))
        {
            if (tried.Count >= attempts || tried.Exists(one => one.Factors.Count <= FewFactors))
            {
                break;
            }

            PolynomialValue[] image = at.Image(f);
            bool keepsDegree = image.Length > f.Numerator.DegreeIn(main);
            if (keepsDegree && at.Gcd(image, at.Dense.Derivative(image)).Length == 1)
            {
                tried.Add((at, at.Factor(image)));
            }
        }

        return tried.OrderBy(one => one.Factors.Count).First();
    }
}
