namespace Kronecker.Factoring;

/// <summary>
/// Lifts factors modulo a prime to one of its powers: Hensel's lemma down a tree of products, doubling the precision
/// at each step.
/// </summary>
internal sealed class HenselTree
{
    private readonly Dense<int> _field;
    private readonly Dense<BigInteger>[] _levels;

    public HenselTree(BigInteger[] f, List<int[]> factors, Dense<int> field, long bits)
    {
        Footprint.Check((double)f.Length * factors.Count * Footprint.OfTerm(bits, variables: 0));
        BigInteger prime = field.Scalars.Field.Size;
        long bitsInSixteenthPower = BigInteger.Pow(prime, 16).BitLength() - 1;
        int exponent = 2 + (int)(16 * bits / bitsInSixteenthPower);
        _field = field;
        _levels = new Dense<BigInteger>[1 + Integers.BitLength((ulong)exponent - 1)];
        for (int i = 0; i < _levels.Length; i++)
        {
            int precision = ((exponent - 1) >> (_levels.Length - 1 - i)) + 1;
            _levels[i] = new Dense<BigInteger>(new BigScalars(BigInteger.Pow(prime, precision)), field.Budget);
        }

        Lift(Residues.Monic(Residues.From(f)), factors);
    }

    /// <summary>Polynomials modulo the power.</summary>
    public Dense<BigInteger> Residues => _levels[^1];

    public BigInteger Modulus => Residues.Scalars.Field.Size;

    /// <summary>The monic factors, in the order of those that were given.</summary>
    public List<BigInteger[]> Factors { get; } = [];

    private static BigInteger[] Widen(int[] f) => Array.ConvertAll(f, c => (BigInteger)c);

    private void Lift(BigInteger[] f, List<int[]> factors)
    {
        if (factors.Count == 1)
        {
            Factors.Add(f);
            return;
        }

        int half = factors.Count / 2;
        List<int[]> left = factors.GetRange(0, half);
        List<int[]> right = factors.GetRange(half, factors.Count - half);
        int[] leftProduct = left.Aggregate(_field.Multiply);
        BigInteger[] g = Widen(leftProduct);
        BigInteger[] inverse = Widen(_field.InverseMod(right.Aggregate(_field.Multiply), leftProduct));
        for (int level = 1; level < _levels.Length; level++)
        {
            // Newton's method on g, and on the inverse of f/g modulo g.
            Dense<BigInteger> ring = _levels[level];
            Dense<BigInteger> coarse = _levels[level - 1];
            DenseModulus<BigInteger> residues = new(coarse.Scalars, g);
            (BigInteger[] cofactor, BigInteger[] error) = ring.DivRem(ring.From(f), g);
            BigInteger[] one = residues.Multiply(inverse, coarse.From(cofactor), ring.Budget);
            inverse = residues.Multiply(inverse, coarse.Subtract(coarse.From([2]), one), ring.Budget);

            // The error is a multiple of the last modulus, so the rest of it needs no more digits than that.
            BigInteger last = coarse.Scalars.Field.Size;
            BigInteger[] step = residues.Multiply(inverse, Array.ConvertAll(error, c => c / last), ring.Budget);
            g = ring.Add(g, ring.From(Array.ConvertAll(step, c => c * last)));
        }

        Lift(g, left);
        Lift(Residues.DivRem(f, g).Quotient, right);
    }
}
