using System.Runtime.CompilerServices;

namespace Kronecker.Factoring;

/// <summary>
/// Hensel lifting in several variables. Coprime monic factors of a polynomial's image grow, one total degree at a time,
/// into its monic factors over power series at the point. A series is the list of its homogeneous parts.
/// </summary>
internal sealed class SeriesLift
{
    private readonly Specialization _at;
    private readonly Budget _budget;
    private readonly int _precision;

    /// <summary>
    /// Lifts far enough for any factor of <paramref name="bounding"/>, times that polynomial's leading coefficient.
    /// </summary>
    public SeriesLift(
        Specialization at, PolynomialValue f, PolynomialValue bounding, List<PolynomialValue[]> factors, Budget budget)
    {
        _at = at;
        _budget = budget;
        long precision = 1L + at.Ring.Split(bounding, at.Main, budget).Max(c => c.Degree);

        // Each factor and each partial product is a series, and so are the target and the lead.
        long bytes = precision * (2 * factors.Count + 2) * Unsafe.SizeOf<PolynomialValue>();
        Footprint.Check(bytes);
        _precision = (int)precision;
        PolynomialValue[] target = Series(f);
        PolynomialValue[] lead = LeadOf(f);
        PolynomialValue[] image = at.Image(f);
        var inverses = new PolynomialValue[factors.Count][];
        for (int i = 0; i < factors.Count; i++)
        {
            PolynomialValue[] cofactor = at.Dense.DivRem(image, factors[i]).Quotient;
            inverses[i] = at.Dense.InverseMod(cofactor, factors[i]);
        }

        Factors = factors.ConvertAll(factor => ConstantSeries(at.Ring.Join(factor, at.Main, budget)));

        // products[i] is the lead times the first i factors.
        PolynomialValue[][] products = [lead, .. factors.Select(_ => ConstantSeries(TermList.Zero))];
        for (int degree = 0; degree < _precision; degree++)
        {
            PolynomialValue difference = at.Ring.Subtract(target[degree], UpdateProducts(products, degree));
            PolynomialValue[] error = at.Ring.Split(difference, at.Main, budget);
            if (error.Length == 0)
            {
                continue;
            }

            for (int i = 0; i < factors.Count; i++)
            {
                PolynomialValue[] share = at.Dense.DivRem(error, factors[i]).Remainder;
                PolynomialValue[] correction = at.Dense.MultiplyMod(inverses[i], share, factors[i]);
                Factors[i][degree] = at.Ring.Join(correction, at.Main, budget);
            }

            UpdateProducts(products, degree);
            bytes += Factors.Concat(products).Sum(series => Footprint.Of(series[degree]));
            Footprint.Check(bytes);
        }
    }

    public List<PolynomialValue[]> Factors { get; }

    /// <summary>
    /// The leading coefficient of f times the factors: if these make a factor of f, a polynomial multiple of it.
    /// </summary>
    public PolynomialValue Candidate(PolynomialValue f, IEnumerable<PolynomialValue[]> factors)
    {
        PolynomialValue[] product = factors.Aggregate(LeadOf(f), Multiply);
        return _at.Shift(_at.Ring.Sum(product), back: true);
    }

    private PolynomialValue[] Multiply(PolynomialValue[] a, PolynomialValue[] b) =>
        [.. Enumerable.Range(0, _precision).Select(degree => Part(a, b, degree))];

    private PolynomialValue UpdateProducts(PolynomialValue[][] products, int degree)
    {
        for (int i = 0; i < Factors.Count; i++)
        {
            products[i + 1][degree] = Part(products[i], Factors[i], degree);
        }

        return products[^1][degree];
    }

    /// <summary>The part of one degree in the product of two series.</summary>
    private PolynomialValue Part(PolynomialValue[] a, PolynomialValue[] b, int degree)
    {
        _budget.Spend(1 + degree);
        List<PolynomialValue> products = [];
        long bytes = 0;
        for (int i = 0; i <= degree; i++)
        {
            if (!a[i].IsZero && !b[degree - i].IsZero)
            {
                products.Add(_at.Ring.Multiply(a[i], b[degree - i], _budget));
                bytes += Footprint.Of(products[^1]);
                Footprint.Check(bytes);
            }
        }

        return _at.Ring.Sum([.. products]);
    }

    private PolynomialValue[] ConstantSeries(PolynomialValue value)
    {
        PolynomialValue[] series = _budget.NewArray<PolynomialValue>(_precision);
        series.AsSpan().Fill(TermList.Zero);
        series[0] = value;
        return series;
    }

    private PolynomialValue[] LeadOf(PolynomialValue f) => Series(_at.Ring.Split(f, _at.Main, _budget)[^1]);

    private PolynomialValue[] Series(PolynomialValue f)
    {
        (TermList terms, BigInteger denominator) = _at.Shift(f);
        TermList.Builder?[] parts = _budget.NewArray<TermList.Builder?>(_precision);
        for (int i = 0; i < terms.Count; i++)
        {
            _budget.Spend(1);
            Monomial monomial = terms.Monomial(i);
            long degree = monomial.WithoutRoot().Degree() - monomial.ExponentOf(_at.Main);
            if (degree < _precision)
            {
                TermList.Builder part = parts[degree] ?? new TermList.Builder();
                part.Add(terms.Coefficient(i), monomial);
                parts[degree] = part;
            }
        }

        return _budget.Convert(
            parts, part => part is null ? TermList.Zero : _at.Ring.Normalize(part.Build(), denominator));
    }
}
