namespace Kronecker.Factoring;

/// <summary>Greatest common divisors of polynomials over Q or GF(p). Results are monic.</summary>
internal sealed class GcdDomain(CoefficientRing field, MonomialOrder order, Budget budget)
{
    /// <summary>Over Q, the largest c that is drawn for a combination f + c·g.</summary>
    private const int MaxWeight = 64;

    private int _depth;

    public RingArithmetic Ring { get; } = new(field, order);

    public PolynomialValue Monic(PolynomialValue f) => f.IsZero ? f : Ring.Normalize(f.Numerator, f.Numerator.Lead);

    public PolynomialValue? Divide(PolynomialValue f, PolynomialValue g) => Ring.Divide(f, g, budget);

    public IEnumerable<Specialization> Points(int main, PolynomialValue f, PolynomialValue g) =>
        Specialization.Candidates(field, order, main, Occurrence.Variables([f.Numerator, g.Numerator]), budget);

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

    /// <summary>The primitive part of a candidate; null if it is not even over the ground field.</summary>
    public PolynomialValue? Primitive(PolynomialValue candidate, int variable)
    {
        if (candidate.IsZero || candidate.Numerator.HasRoot())
        {
            return null;
        }

        PolynomialValue content = Content(candidate, variable);
        return Monic(Divide(candidate, content)!.Value);
    }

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
            if (f.IsConstant || pending.Count == 0)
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
        if (g.IsConstant || f.Equals(g))
        {
            return [g];
        }

        // The gcd lacks the variables that only one has, so it divides each coefficient of those.
        HashSet<int> unshared = [.. Occurrence.Variables([f])];
        unshared.SymmetricExceptWith(Occurrence.Variables([g]));
        if (unshared.Count > 0)
        {
            return [.. Coefficients(f, unshared.Contains), .. Coefficients(g, unshared.Contains)];
        }

        Dictionary<int, int> strides = Exponents.Strides([f, g]);
        if (strides.Count == 1 && (EuclidStep(f, g) ?? EuclidStep(g, f)) is { } pair)
        {
            return pair;
        }

        if (strides.Values.All(stride => stride == 1))
        {
            return [GcdInSameVariables(f, g)];
        }

        // The gcd of two polynomials in x^k is one in x^k.
        TermList Deflate(TermList h) => Exponents.Map(h, power => power.Exponent / strides[power.Variable], order);
        TermList deflated = GcdInSameVariables(Deflate(f), Deflate(g));
        return [Exponents.Map(deflated, power => power.Exponent * strides[power.Variable], order)];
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
        int main = Occurrence.Variables([f]).OrderBy(v => Math.Min(fDegrees[v], gDegrees[v])).First();
        if (fDegrees.Count == 1)
        {
            Specialization at = Points(main, f, g).First();
            return Ring.Join(at.Gcd(at.Image(f), at.Image(g)), main, budget).Numerator;
        }

        PolynomialValue content = Content(shorter, main);
        PolynomialValue primitive = Divide(shorter, content)!.Value;
        return Ring.Multiply(Gcd(content, longer), PrimitiveGcd(primitive, longer, main), budget).Numerator;
    }

    /// <summary>
    /// Lifts the gcd of the images, for an f that is primitive in the main variable. That has at least the true gcd's
    /// degree, so a common divisor of that degree is the gcd.
    /// </summary>
    private PolynomialValue PrimitiveGcd(PolynomialValue f, PolynomialValue g, int main)
    {
        RandomBits random = new();
        foreach (Specialization at in Points(main, f, g))
        {
            PolynomialValue[] fImage = at.Image(f);
            PolynomialValue[] gImage = at.Image(g);
            if (fImage.Length <= f.Numerator.DegreeIn(main) || gImage.Length <= g.Numerator.DegreeIn(main))
            {
                continue;
            }

            PolynomialValue[] common = at.Gcd(fImage, gImage);
            if (common.Length == 1)
            {
                return TermList.One;
            }

            PolynomialValue? candidate = common.Length switch
            {
                int length when length == fImage.Length => Monic(f),
                int length when length == gImage.Length => Primitive(g, main),
                _ => Lift(at, f, g, common, random),
            };
            if (candidate is not { } gcd || gcd.Numerator.DegreeIn(main) != common.Length - 1)
            {
                continue;
            }

            if (Divide(f, gcd) is not null && Divide(g, gcd) is not null)
            {
                return gcd;
            }
        }

        throw new InvalidOperationException("The points never run out.");
    }

    /// <summary>Lifting needs the gcd to be prime to its cofactor, which it is in most combinations f + c·g.</summary>
    private PolynomialValue? Lift(
        Specialization at, PolynomialValue f, PolynomialValue g, PolynomialValue[] common, RandomBits random)
    {
        PolynomialValue weight = field.Characteristic.IsZero
            ? at.Scalars.From(1 + random.Below(MaxWeight))
            : at.Scalars.Random(random);
        foreach (PolynomialValue c in (PolynomialValue[])[TermList.Zero, weight])
        {
            PolynomialValue mixed = at.Ring.Add(f, at.Ring.Multiply(c, g, budget));
            PolynomialValue[] image = at.Image(mixed);
            PolynomialValue[] cofactor = at.Dense.Monic(at.Dense.DivRem(image, common).Quotient);
            bool keepsDegree = image.Length > mixed.Numerator.DegreeIn(at.Main);
            if (keepsDegree && cofactor.Length > 1 && at.Gcd(common, cofactor).Length == 1)
            {
                SeriesLift lift = new(at, mixed, bounding: f, [common, cofactor], budget);
                return Primitive(lift.Candidate(f, [lift.Factors[0]]), at.Main);
            }
        }

        return null;
    }
}
