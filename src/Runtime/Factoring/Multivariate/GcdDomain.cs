namespace Kronecker.Factoring;

/// <summary>
/// Greatest common divisors of polynomials over a field. Results are monic. It takes what the exponents and the
/// contents show, and leaves the rest to <see cref="PrimitiveGcd"/>.
/// </summary>
internal sealed class GcdDomain(CoefficientRing field, MonomialOrder order, Budget budget)
{
    private int _depth;

    public Workbench Bench { get; } = new(field, order, budget);

    public RingArithmetic Ring => Bench.Ring;

    public PolynomialValue Monic(PolynomialValue f) => Ring.Monic(f, budget);

    public PolynomialValue? Divide(PolynomialValue f, PolynomialValue g) =>
        g == TermList.One ? f : Ring.Divide(f, g, budget);

    /// <summary>The gcd of the coefficients of the powers of one variable.</summary>
    public PolynomialValue Content(PolynomialValue f, int variable) =>
        GcdOfAll(Coefficients(f.Numerator, other => other == variable));

    public PolynomialValue Gcd(PolynomialValue f, PolynomialValue g)
    {
        if (f.IsZero || g.IsZero)
        {
            return Monic(f.IsZero ? g : f);
        }

        return GcdOfAll([f.Numerator, g.Numerator]);
    }

    private static int[] Variables(TermList f) => Array.FindAll(Occurrence.Variables([f]), v => v != Roots.Variable);

    private List<TermList> Coefficients(TermList f, Func<int, bool> isChosen) =>
        f.Collect(isChosen, budget).ConvertAll(term => term.Coefficient);

    /// <summary>The gcd of one or more polynomials that are not zero. All recursion passes through here.</summary>
    private PolynomialValue GcdOfAll(List<TermList> polynomials)
    {
        Power[] monomial = polynomials.Select(Exponents.CommonMonomial).Aggregate((a, b) => Exponents.Gcd(a, b));
        _depth++;
        try
        {
            Nesting.Check(_depth);
            return Monic(Ring.Multiply(TermList.Single(1, monomial), GcdUpToMonomial(polynomials), budget));
        }
        finally
        {
            _depth--;
        }
    }

    /// <summary>Takes the polynomials two at a time, shortest first, and replaces each pair by simpler ones.</summary>
    private TermList GcdUpToMonomial(List<TermList> polynomials)
    {
        Stack<TermList> pending = new(polynomials.OrderByDescending(f => f.Count));
        while (true)
        {
            TermList f = Exponents.WithoutCommonMonomial(pending.Pop());
            if (f.IsNumber() || pending.Count == 0)
            {
                return f;
            }

            TermList g = Exponents.WithoutCommonMonomial(pending.Pop());
            budget.Spend(16L + f.Powers.Length + g.Powers.Length);
            foreach (TermList simpler in Simplify(f, g).OrderByDescending(h => h.Count))
            {
                pending.Push(simpler);
            }
        }
    }

    /// <summary>Polynomials with the same gcd as f and g, which no variable divides.</summary>
    private List<TermList> Simplify(TermList f, TermList g)
    {
        if (g.IsNumber() || f.Equals(g))
        {
            return [g];
        }

        // The gcd lacks the variables that only one has, so it divides each coefficient of those.
        HashSet<int> unshared = [.. Variables(f)];
        unshared.SymmetricExceptWith(Variables(g));
        if (unshared.Count > 0)
        {
            return [.. Coefficients(f, unshared.Contains), .. Coefficients(g, unshared.Contains)];
        }

        Dictionary<int, int> strides = Exponents.Strides([f, g]);
        if (strides.Count == 1 && !f.HasRoot() && (EuclidStep(f, g) ?? EuclidStep(g, f)) is { } pair)
        {
            return pair;
        }

        if (strides.Values.All(stride => stride == 1))
        {
            return [GcdInSameVariables(f, g)];
        }

        // The gcd of two polynomials in x^k is one in x^k.
        TermList Deflate(TermList h) => Exponents.Map(h, power => power.Exponent / strides.At(power), order);
        TermList deflated = GcdInSameVariables(Deflate(f), Deflate(g));
        return [Exponents.Map(deflated, power => power.Exponent * strides.At(power), order)];
    }

    private List<TermList>? EuclidStep(TermList f, TermList divisor)
    {
        if (BinomialRemainder.Of(f, divisor, Ring, field.Characteristic, budget) is not { } remainder)
        {
            return null;
        }

        return remainder.IsZero ? [divisor] : [divisor, remainder];
    }

    /// <summary>
    /// Only the content of the shorter polynomial is taken. One of its coefficients has at most half its terms, so the
    /// recursion stays shallow however many variables there are.
    /// </summary>
    private TermList GcdInSameVariables(TermList f, TermList g)
    {
        TermList shorter = f.Count <= g.Count ? f : g;
        TermList longer = f.Count <= g.Count ? g : f;
        Dictionary<int, int> fDegrees = Exponents.Degrees(f);
        Dictionary<int, int> gDegrees = Exponents.Degrees(g);
        int[] variables = Variables(f);
        int main = variables.OrderBy(v => Math.Min(fDegrees[v], gDegrees[v])).First();
        PolynomialValue content = variables.Length == 1 ? TermList.One : Content(shorter, main);
        TermList primitive = Divide(shorter, content)!.Value.Numerator;
        PolynomialValue rest = new PrimitiveGcd(Bench, primitive, longer, main).Find();
        return Ring.Multiply(Gcd(content, longer), rest, budget).Numerator;
    }
}
