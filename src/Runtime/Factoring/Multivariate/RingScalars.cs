namespace Kronecker.Factoring;

/// <summary>
/// Polynomials over Q, GF(p) or an extension of GF(p), as the coefficients of a dense polynomial. Only the constants among
/// them can be inverted.
/// </summary>
internal sealed class RingScalars(RingArithmetic ring, BigInteger characteristic, int extension, Budget budget)
    : Scalars<PolynomialValue>
{
    public RingArithmetic Ring => ring;

    public bool IsExtension => extension > 1;

    public override (BigInteger Size, BigInteger Characteristic) Field { get; } =
        (BigInteger.Pow(characteristic, extension), characteristic);

    public override int Cost => 16;

    /// <summary>GF(p^degree), from an irreducible polynomial found at random.</summary>
    public static RingScalars Extension(CoefficientRing field, MonomialOrder order, int degree, Budget budget)
    {
        Dense<BigInteger> dense = new(new BigScalars(field.Characteristic), budget);
        for (RandomBits random = new(); ;)
        {
            BigInteger[] minimal = [.. Enumerable.Range(0, degree).Select(_ => random.Below(field.Characteristic)), 1];
            if (dense.Gcd(minimal, dense.Derivative(minimal)).Length == 1 && dense.ByDegree(minimal).First().Degree == degree)
            {
                return new RingScalars(new RingArithmetic(field, order) { Minimal = minimal }, field.Characteristic, degree, budget);
            }
        }
    }

    public override PolynomialValue From(BigInteger value) =>
        value.IsZero ? TermList.Zero : ring.Normalize(TermList.Constant(value), 1);

    public override bool IsZero(PolynomialValue value) => value.IsZero;

    public override PolynomialValue Multiply(PolynomialValue a, PolynomialValue b) => ring.Multiply(a, b, budget);

    public override PolynomialValue Inverse(PolynomialValue value)
    {
        if (value.Numerator.IsConstant)
        {
            return ring.Normalize(TermList.Constant(value.Denominator), value.Numerator.Lead);
        }

        Dense<BigInteger> dense = new(new BigScalars(characteristic), budget);
        return ring.Normalize(Roots.Number(dense.InverseMod(dense.From(Univariate.ToDense(value.Numerator)), ring.Minimal!)), 1);
    }

    public override void AddMultiple(
        Span<PolynomialValue> sum, PolynomialValue factor, ReadOnlySpan<PolynomialValue> row)
    {
        for (int i = 0; i < row.Length; i++)
        {
            sum[i] = row[i].IsZero ? sum[i] : ring.Add(sum[i], Multiply(factor, row[i]));
        }
    }

    public override PolynomialValue Random(RandomBits random) =>
        ring.Normalize(Roots.Number([.. Enumerable.Range(0, extension).Select(_ => random.Below(characteristic))]), 1);
}
