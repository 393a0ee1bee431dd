namespace Kronecker.Factoring;

/// <summary>
/// A point for all variables but the main one, and what can be done with the polynomials in one variable that it
/// leaves.
/// </summary>
internal sealed class Specialization(
    RingScalars scalars, int main, Dictionary<int, PolynomialValue> point, Budget budget)
{
    private const int AttemptsInBaseField = 8;
    private const int AttemptsPerExtension = 4;
    private const int SmallFieldLimit = 1 << 20;

    /// <summary>Over Q, how much further from 0 a coordinate may lie with each attempt.</summary>
    private const int RadiusPerAttempt = 4;

    public RingScalars Scalars => scalars;

    public RingArithmetic Ring => scalars.Ring;

    public Dense<PolynomialValue> Dense { get; } = new(scalars, budget);

    public int Main => main;

    /// <summary>
    /// Points to try, without end: the origin, which keeps a polynomial sparse, then ever wider ranges. Where a small
    /// field may have no good point, they move to its extensions.
    /// </summary>
    public static IEnumerable<Specialization> Candidates(
        CoefficientRing field, MonomialOrder order, int main, int[] variables, Budget budget)
    {
        RandomBits random = new();
        RingScalars scalars = new(new RingArithmetic(field, order), field.Characteristic, extension: 1, budget);
        BigInteger prime = field.Characteristic;
        bool isSmallField = !prime.IsZero && prime < SmallFieldLimit;
        for (int attempt = 0; ; attempt++)
        {
            if (isSmallField && attempt >= AttemptsInBaseField && attempt % AttemptsPerExtension == 0)
            {
                int degree = attempt / AttemptsPerExtension + (prime == 2 ? 1 : 0);
                scalars = RingScalars.Extension(field, order, degree, budget);
            }

            Dictionary<int, PolynomialValue> point = [];
            foreach (int variable in variables.Where(variable => variable != main))
            {
                point.Add(variable, Coordinate(scalars, attempt, random));
            }

            yield return new Specialization(scalars, main, point, budget);
        }
    }

    /// <summary>The polynomial in the main variable that is left at the point.</summary>
    public PolynomialValue[] Image(PolynomialValue f)
    {
        PolynomialValue ValueOf(int variable) =>
            point.TryGetValue(variable, out PolynomialValue value) ? value : TermList.Variable(variable);
        return Ring.Split(Ring.Substitute(f, ValueOf, budget), main, budget);
    }

    /// <summary>Moves the point to the origin, or back.</summary>
    public PolynomialValue Shift(PolynomialValue f, bool back = false)
    {
        foreach (KeyValuePair<int, PolynomialValue> coordinate in point.Where(pair => !pair.Value.IsZero))
        {
            PolynomialValue offset = back ? Ring.Negate(coordinate.Value) : coordinate.Value;
            PolynomialValue image = Ring.Add(TermList.Variable(coordinate.Key), offset);

            // Horner's rule.
            PolynomialValue[] coefficients = Ring.Split(f, coordinate.Key, budget);
            f = TermList.Zero;
            for (int i = coefficients.Length - 1; i >= 0; i--)
            {
                f = Ring.Add(Ring.Multiply(f, image, budget), coefficients[i]);
            }
        }

        return f;
    }

    /// <summary>The monic gcd of two images that are not both zero.</summary>
    public PolynomialValue[] Gcd(PolynomialValue[] f, PolynomialValue[] g)
    {
        if (scalars.Field.Characteristic.IsZero && f.Length > 0 && g.Length > 0)
        {
            BigInteger[] gcd = IntegerPolynomials.Gcd(ToIntegers(f), ToIntegers(g), budget);
            return Dense.Monic(Dense.From(gcd));
        }

        List<PolynomialValue[]>? onWords = InBaseField(f, g, (words, a, b) => [words.Gcd(a, b)]);
        return onWords is null ? Dense.Gcd(f, g) : onWords[0];
    }

    /// <summary>The monic irreducible factors of a squarefree image.</summary>
    public List<PolynomialValue[]> Factor(PolynomialValue[] f)
    {
        if (scalars.Field.Characteristic.IsZero)
        {
            BigInteger[] primitive = IntegerPolynomials.Primitive(ToIntegers(f), budget);
            return Zassenhaus.Factor(primitive, budget).ConvertAll(factor => Dense.Monic(Dense.From(factor)));
        }

        List<PolynomialValue[]>? onWords = InBaseField(f, [], (words, a, _) => words.Factor(words.Monic(a)));
        return onWords ?? Dense.Factor(Dense.Monic(f));
    }

    private static PolynomialValue Coordinate(RingScalars scalars, int attempt, RandomBits random)
    {
        if (attempt == 0)
        {
            return TermList.Zero;
        }

        if (!scalars.Field.Characteristic.IsZero)
        {
            return scalars.Random(random);
        }

        int radius = RadiusPerAttempt * attempt;
        return scalars.From(random.Below(2 * radius + 1) - radius);
    }

    private BigInteger[] ToIntegers(PolynomialValue[] f)
    {
        BigInteger common = PolynomialValue.CommonDenominator(f);
        return budget.Convert(f, c => c.Over(common).Lead);
    }

    /// <summary>Does the work on machine words; null if the field is not a word-size prime's.</summary>
    private List<PolynomialValue[]>? InBaseField(
        PolynomialValue[] f, PolynomialValue[] g, Func<Dense<int>, int[], int[], List<int[]>> work)
    {
        BigInteger size = scalars.Field.Size;
        if (scalars.IsExtension || size.IsZero || size > int.MaxValue)
        {
            return null;
        }

        Dense<int> words = new(new WordScalars((int)size), budget);
        List<int[]> results = work(words, words.From(ToIntegers(f)), words.From(ToIntegers(g)));
        return results.ConvertAll(result => budget.Convert(result, c => scalars.From(c)));
    }
}
