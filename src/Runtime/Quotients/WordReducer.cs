namespace Kronecker.Quotients;

/// <summary>Residues of one variable, modulo a monic polynomial and a number below 2³¹, as arrays of words.</summary>
internal sealed class WordReducer : Reducer
{
    private const int MaxDegree = 1 << 17;

    /// <summary>Dividing takes a step for each degree, and squaring a few dozen products for each term.</summary>
    private const int LengthsPerTerm = 16;

    private readonly int _modulus;
    private readonly WordScalars _scalars;
    private readonly DenseModulus<int> _residues;

    private WordReducer(PolynomialRing ring, TermList monic)
        : base(ring)
    {
        _modulus = (int)ring.Coefficients.Characteristic;
        _scalars = new WordScalars(_modulus);
        _residues = new DenseModulus<int>(_scalars, ToWords(monic));
    }

    public static WordReducer? For(PolynomialRing ring, VectorList basis)
    {
        CoefficientRing coefficients = ring.Coefficients;
        bool hasWords = coefficients.Order is null && coefficients.Characteristic > 0
            && coefficients.Characteristic <= int.MaxValue;
        if (!hasWords || ring.Variables.Count != 1 || basis is not [[{ Degree: > 0 and <= MaxDegree } only]])
        {
            return null;
        }

        return only.Numerator.Lead.IsOne ? new WordReducer(ring, only.Numerator) : null;
    }

    public override PolynomialValue Lift(ResidueValue value)
    {
        BigInteger Nearest(int word) => word > _modulus / 2 ? word - _modulus : word;
        return Univariate.ToTerms(Array.ConvertAll(value.Words, Nearest), variable: 0);
    }

    public override ResidueValue Add(ResidueValue a, ResidueValue b)
    {
        int[] sum = new int[Math.Max(a.Words.Length, b.Words.Length)];
        a.Words.CopyTo(sum, 0);
        _scalars.AddMultiple(sum, 1, b.Words);
        return new ResidueValue(sum is [.., 0] ? _residues.Reduce(sum) : sum);
    }

    public override ResidueValue Negate(ResidueValue value) => new(Array.ConvertAll(value.Words, _scalars.Negate));

    public override ResidueValue Multiply(ResidueValue a, ResidueValue b, Budget? budget) =>
        new(_residues.Multiply(a.Words, b.Words, budget));

    /// <summary>Euclid's algorithm modulo each prime of the modulus, and then Newton's iteration.</summary>
    public override ResidueValue? Invert(ResidueValue value, Budget budget)
    {
        Dense<int> whole = new(_scalars, budget);
        int[] inverse = [];
        foreach ((BigInteger prime, int exponent) in Factors.PrimesOf(_modulus, budget))
        {
            Dense<int> field = new(new WordScalars((int)prime), budget);
            int[] Image(int[] f) => field.Trim(Array.ConvertAll(f, word => word % (int)prime));
            if (field.TryInverseMod(Image(value.Words), Image(_residues.Polynomial)) is not { } part)
            {
                return null;
            }

            // This number is 1 modulo the prime, and 0 modulo the others.
            BigInteger others = _modulus / BigInteger.Pow(prime, exponent);
            int selector = _scalars.From(others * Euclid.Extended(others, prime).U);
            inverse = whole.Add(inverse, whole.Scale(part, selector));
        }

        while (whole.Subtract(whole.One, _residues.Multiply(value.Words, inverse, budget)) is [_, ..] error)
        {
            inverse = whole.Add(inverse, _residues.Multiply(inverse, error, budget));
        }

        return new ResidueValue(inverse);
    }

    protected override bool IsFarAbove(PolynomialValue f) =>
        f.Degree > (long)LengthsPerTerm * _residues.Degree * (1 + f.Numerator.Count);

    protected override ResidueValue Reduce(PolynomialValue f, Budget? budget) =>
        new(_residues.Reduce(ToWords(f.Numerator), budget));

    private int[] ToWords(TermList f) => Array.ConvertAll(Univariate.ToDense(f), _scalars.From);
}
