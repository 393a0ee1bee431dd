namespace Kronecker.Factoring;

/// <summary>
/// Polynomials over Q, GF(p) or an extension of GF(p), as the coefficients of a dense polynomial. Only the constants
/// among them can be inverted.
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
        RandomBits random = new();
        while (true)
        {
            BigInteger[] minimal = [.. RandomResidues(degree, field.Characteristic, random), 1];
            bool isSquarefree = dense.Gcd(minimal, dense.Derivative(minimal)).Length == 1;
            if (isSquarefree && dense.ByDegree(minimal).First().Degree == degree)
            {
                RingArithmetic arithmetic = new(field, order) { Minimal = minimal };
                return new RingScalars(arithmetic, field.Characteristic, degree, budget);
            }
        }
    }

    public override PolynomialValue Zero => TermList.Zero;

    public override PolynomialValue One => TermList.One;

    public override PolynomialValue Add(PolynomialValue a, PolynomialValue b) => ring.Add(a, b);

    public override PolynomialValue Negate(PolynomialValue value) => ring.Negate(value);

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
        BigInteger[] powers = dense.From(Univariate.ToDense(value.Numerator));
        BigInteger[] inverse = dense.InverseMod(powers, ring.Minimal!);
        return ring.Normalize(Roots.Number(inverse), 1);
    }

    public override PolynomialValue Random(RandomBits random) =>
        ring.Normalize(Roots.Number(RandomResidues(extension, characteristic, random)), 1);

    private static BigInteger[] RandomResidues(int count, BigInteger modulus, RandomBits random) =>
        [.. Enumerable.Range(0, count).Select(_ => random.Below(modulus))];
}
