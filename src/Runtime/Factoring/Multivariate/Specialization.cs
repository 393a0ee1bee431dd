namespace Kronecker.Factoring;

/// <summary>A point for all variables but the main one, and what can be done with the polynomials in one variable that it leaves.</summary>
internal sealed class Specialization(
    RingScalars scalars, int main, Dictionary<int, PolynomialValue> point, Budget budget)
{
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
        for (int attempt = 0; ; attempt++)
        {
            if (attempt >= 8 && attempt % 4 == 0 && field.Characteristic is { IsZero: false } p && p < 1 << 20)
            {
                scalars = RingScalars.Extension(field, order, degree: attempt / 4 + (p == 2 ? 1 : 0), budget);
            }

            PolynomialValue Coordinate() =>
                attempt == 0 ? TermList.Zero : field.Characteristic.IsZero
                    ? scalars.From(random.Below(8 * attempt + 1) - 4 * attempt)
                    : scalars.Random(random);
            yield return new Specialization(
                scalars, main, variables.Where(variable => variable != main).ToDictionary(variable => variable, _ => Coordinate()), budget);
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
            f = Enumerable.Reverse(Ring.Split(f, coordinate.Key, budget))
                .Aggregate((PolynomialValue)TermList.Zero, (sum, c) => Ring.Add(Ring.Multiply(sum, image, budget), c));
        }

        return f;
    }

    /// <summary>The monic gcd of two images that are not both zero.</summary>
    public PolynomialValue[] Gcd(PolynomialValue[] f, PolynomialValue[] g) =>
        scalars.Field.Characteristic.IsZero && f.Length > 0 && g.Length > 0
            ? Dense.Monic(Dense.From(IntegerPolynomials.Gcd(ToIntegers(f), ToIntegers(g), budget)))
            : InBaseField(f, g, (words, a, b) => [words.Gcd(a, b)])?[0] ?? Dense.Gcd(f, g);

    /// <summary>The monic irreducible factors of a squarefree image.</summary>
    public List<PolynomialValue[]> Factor(PolynomialValue[] f) => scalars.Field.Characteristic.IsZero
        ? Zassenhaus.Factor(IntegerPolynomials.Primitive(ToIntegers(f), budget), budget)
            .ConvertAll(factor => Dense.Monic(Dense.From(factor)))
        : InBaseField(f, [], (words, a, _) => words.Factor(words.Monic(a))) ?? Dense.Factor(Dense.Monic(f));

    private BigInteger[] ToIntegers(PolynomialValue[] f)
    {
        BigInteger common = PolynomialValue.CommonDenominator(f);
        return budget.Convert(f, c => c.Over(common).Lead);
    }

    /// <summary>Does the work on machine words; null if the field is not a word-size prime's.</summary>
    private List<PolynomialValue[]>? InBaseField(
        PolynomialValue[] f, PolynomialValue[] g, Func<Dense<int>, int[], int[], List<int[]>> work) =>
        !scalars.IsExtension && scalars.Field.Size is { IsZero: false } p && p <= int.MaxValue
            && new Dense<int>(new WordScalars((int)p), budget) is var words
            ? work(words, words.From(ToIntegers(f)), words.From(ToIntegers(g)))
                .ConvertAll(result => budget.Convert(result, c => scalars.From(c)))
            : null;
}
