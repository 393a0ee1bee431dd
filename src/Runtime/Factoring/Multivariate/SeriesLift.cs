namespace Kronecker.Factoring;

/// <summary>
/// Hensel lifting in several variables. Coprime monic factors of a polynomial's image grow, one total degree at a time, into
/// its monic factors over power series at the point. A series is the list of its homogeneous parts.
/// </summary>
internal sealed class SeriesLift
{
    private readonly Specialization _at;
    private readonly Budget _budget;
    private readonly int _precision;

    /// <summary>Lifts far enough for any factor of <paramref name="bounding"/>, times that polynomial's leading coefficient.</summary>
    public SeriesLift(
        Specialization at, PolynomialValue f, PolynomialValue bounding, List<PolynomialValue[]> factors, Budget budget)
    {
        (_at, _budget) = (at, budget);
        _precision = 1 + at.Ring.Split(bounding, at.Main).Aggregate(-1, (most, c) => Math.Max(most, c.Degree));
        PolynomialValue[] target = Series(f);
        PolynomialValue[] lead = LeadOf(f);
        PolynomialValue[] image = at.Image(f);
        PolynomialValue[][] inverses =
            [.. factors.Select(factor => at.Dense.InverseMod(at.Dense.DivRem(image, factor).Quotient, factor))];
        Factors = factors.ConvertAll(factor => ConstantSeries(at.Ring.Join(factor, at.Main, budget)));

        // products[i] is the lead times the first i factors.
        PolynomialValue[][] products = [lead, .. factors.Select(_ => ConstantSeries(TermList.Zero))];
        for (int degree = 0; degree < _precision; degree++)
        {
            PolynomialValue difference = at.Ring.Subtract(target[degree], UpdateProducts(products, degree));
            PolynomialValue[] error = at.Ring.Split(difference, at.Main);
            if (error.Length == 0)
            {
                continue;
            }

            for (int i = 0; i < factors.Count; i++)
            {
                Factors[i][degree] = at.Ring.Join(
                    at.Dense.MultiplyMod(inverses[i], at.Dense.DivRem(error, factors[i]).Remainder, factors[i]), at.Main, budget);
            }

            UpdateProducts(products, degree);
        }
    }

    public List<PolynomialValue[]> Factors { get; }

    /// <summary>The leading coefficient of f times the factors: if these make a factor of f, a polynomial multiple of it.</summary>
    public PolynomialValue Candidate(PolynomialValue f, IEnumerable<PolynomialValue[]> factors) => _at.Shift(
        _at.Ring.Sum(
            factors.Aggregate(
                LeadOf(f), (product, factor) => [.. Enumerable.Range(0, _precision).Select(degree => Part(product, factor, degree))])),
        back: true);

    private PolynomialValue UpdateProducts(PolynomialValue[][] products, int degree)
    {
        for (int i = 0; i < Factors.Count; i++)
        {
            products[i + 1][degree] = Part(products[i], Factors[i], degree);
        }

        return products[^1][degree];
    }

    private PolynomialValue Part(PolynomialValue[] a, PolynomialValue[] b, int degree) =>
        _at.Ring.Sum(
            [.. Enumerable.Range(0, degree + 1)
                .Where(i => !a[i].IsZero && !b[degree - i].IsZero)
                .Select(i => _at.Ring.Multiply(a[i], b[degree - i], _budget))]);

    private PolynomialValue[] ConstantSeries(PolynomialValue value) =>
        [value, .. Enumerable.Repeat<PolynomialValue>(TermList.Zero, _precision - 1)];

    private PolynomialValue[] LeadOf(PolynomialValue f) => Series(_at.Ring.Split(f, _at.Main)[^1]);

    private PolynomialValue[] Series(PolynomialValue f)
    {
        (TermList terms, BigInteger denominator) = _at.Shift(f);
        TermList.Builder[] parts = [.. Enumerable.Range(0, _precision).Select(_ => new TermList.Builder())];
        for (int i = 0; i < terms.Count; i++)
        {
            if (terms.Monomial(i).WithoutRoot().Degree() - terms.Monomial(i).ExponentOf(_at.Main) is var degree && degree < _precision)
            {
                parts[degree].Add(terms.Coefficient(i), terms.Monomial(i));
            }
        }

        return Array.ConvertAll(parts, part => _at.Ring.Normalize(part.Build(), denominator));
    }
}
