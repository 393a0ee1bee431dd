namespace Kronecker.Polynomials;

/// <summary>
/// Replaces each variable of a polynomial by its image. The terms' images together may be far larger than their sum, so
/// only a batch of them, and of the powers that they share, is held at a time.
/// </summary>
internal sealed class Composition(RingArithmetic ring, Func<int, PolynomialValue> image, Budget budget)
{
    private const long BatchBytes = 1 << 25;

    private readonly Dictionary<Power, PolynomialValue> _powers = [];
    private long _powerBytes;

    public PolynomialValue Of(PolynomialValue f)
    {
        List<PolynomialValue> batch = [];
        long room = BatchBytes;
        for (int i = 0; i < f.Numerator.Count; i++)
        {
            if (room < 0)
            {
                batch = [Sum(batch)];
                room = Math.Max(BatchBytes, Footprint.Of(batch[0]));
            }

            PolynomialValue term = OfTerm(f.Numerator.Coefficient(i), f.Numerator.Monomial(i));
            batch.Add(term);
            room -= Footprint.Of(term);
        }

        PolynomialValue sum = Sum(batch);
        return ring.Normalize(sum.Numerator, sum.Denominator * f.Denominator);
    }

    private PolynomialValue Sum(List<PolynomialValue> values) => values.Count == 1 ? values[0] : ring.Sum([.. values]);

    private PolynomialValue OfTerm(BigInteger coefficient, Monomial monomial)
    {
        budget.Spend(1);
        PolynomialValue product = TermList.Constant(coefficient);
        for (int i = 0; i < monomial.Length && !product.IsZero; i++)
        {
            product = ring.Multiply(product, OfPower(monomial[i]), budget);
        }

        return product;
    }

    private PolynomialValue OfPower(Power power)
    {
        if (_powers.TryGetValue(power, out PolynomialValue known))
        {
            return known;
        }

        if (_powerBytes > BatchBytes)
        {
            _powers.Clear();
            _powerBytes = 0;
        }

        bool isRoot = power.Variable == Roots.Variable;
        PolynomialValue value = isRoot ? TermList.Variable(Roots.Variable) : image(power.Variable);
        PolynomialValue raised = ring.Pow(value, power.Exponent, budget);
        _powers.Add(power, raised);
        _powerBytes += Footprint.Of(raised);
        return raised;
    }
}
