namespace Kronecker.Factoring;

/// <summary>Greatest common divisors of polynomials over Q or GF(p). Results are monic.</summary>
internal sealed class GcdDomain(CoefficientRing field, MonomialOrder order, Budget budget)
{
    public RingArithmetic Ring { get; } = new(field, order);

    public PolynomialValue Monic(PolynomialValue f) => f.IsZero ? f : Ring.Normalize(f.Numerator, f.Numerator.Lead);

    public PolynomialValue? Divide(PolynomialValue f, PolynomialValue g) => Ring.Divide(f, g, budget);

    public IEnumerable<Specialization> Points(int main, PolynomialValue f, PolynomialValue g) =>
        Specialization.Candidates(field, order, main, Occurrence.Variables([f.Numerator, g.Numerator]), budget);

    /// <summary>The gcd of the coefficients of the powers of one variable.</summary>
    public PolynomialValue Content(PolynomialValue f, int variable) =>
        Ring.Split(f, variable).OrderBy(c => c.Numerator.Count).Aggregate((PolynomialValue)TermList.Zero, Gcd);

    public PolynomialValue Gcd(PolynomialValue f, PolynomialValue g)
    {
        if (f.IsZero || g.IsZero)
        {
            return Monic(f.IsZero ? g : f);
        }

        if (f.Numerator.IsConstant || g.Numerator.IsConstant)
        {
            return TermList.One;
        }

        PolynomialValue fShift = MonomialContent(f.Numerator);
        PolynomialValue gShift = MonomialContent(g.Numerator);
        if (fShift.Degree + gShift.Degree > 0)
        {
            PolynomialValue rest = Gcd(Divide(f, fShift)!.Value, Divide(g, gShift)!.Value);
            return Ring.Multiply(MonomialContent(order.Add(fShift.Numerator, gShift.Numerator.Scale(2))), rest, budget);
        }

        int main = Occurrence.Variables([f.Numerator, g.Numerator])
            .OrderBy(v => Math.Min(f.Numerator.DegreeIn(v), g.Numerator.DegreeIn(v)))
            .First();
        PolynomialValue fContent = Content(f, main);
        PolynomialValue gContent = Content(g, main);
        return Ring.Multiply(Gcd(fContent, gContent), PrimitiveGcd(Divide(f, fContent)!.Value, Divide(g, gContent)!.Value, main), budget);
    }

    /// <summary>The monomial that divides every term.</summary>
    public static TermList MonomialContent(TermList f)
    {
        Power[] common = f.Monomial(f.Count - 1).ToArray();
        for (int i = 0; i < f.Count && common.Length > 0; i++)
        {
            common = [.. common.Select(power =>
                power with { Exponent = Math.Min(power.Exponent, f.Monomial(i).ExponentOf(power.Variable)) }).Where(power =>
                    power.Exponent > 0)];
        }

        return TermList.Single(1, common);
    }

    /// <summary>The primitive part of a candidate from the lifting; null if it is not even over the ground field.</summary>
    public PolynomialValue? Primitive(PolynomialValue candidate, int variable) =>
        candidate.IsZero || candidate.Numerator.HasRoot()
            ? default(PolynomialValue?)
            : Monic(Divide(candidate, Content(candidate, variable))!.Value);

    /// <summary>
    /// Lifts the gcd of the images. That has at least the true gcd's degree, so a common divisor of that degree is the gcd.
    /// </summary>
    private PolynomialValue PrimitiveGcd(PolynomialValue f, PolynomialValue g, int main)
    {
        (f, g) = f.Numerator.Count <= g.Numerator.Count ? (f, g) : (g, f);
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
            PolynomialValue? candidate = common.Length == 1 ? (PolynomialValue)TermList.One
                : common.Length == fImage.Length ? Monic(f)
                : common.Length == gImage.Length ? Monic(g)
                : Lift(at, f, g, common, random);
            if (candidate is { } gcd && gcd.Numerator.DegreeIn(main) == common.Length - 1 && Divide(f, gcd) is not null
                && Divide(g, gcd) is not null)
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
            ? at.Scalars.From(1 + random.Below(64))
            : at.Scalars.Random(random);
        foreach (PolynomialValue c in (PolynomialValue[])[TermList.Zero, weight])
        {
            PolynomialValue mixed = at.Ring.Add(f, at.Ring.Multiply(c, g, budget));
            PolynomialValue[] image = at.Image(mixed);
            PolynomialValue[] cofactor = at.Dense.Monic(at.Dense.DivRem(image, common).Quotient);
            if (image.Length > mixed.Numerator.DegreeIn(at.Main) && cofactor.Length > 1 && at.Gcd(common, cofactor).Length == 1)
            {
                SeriesLift lift = new(at, mixed, bounding: f, [common, cofactor], budget);
                return Primitive(lift.Candidate(f, [lift.Factors[0]]), at.Main);
            }
        }

        return null;
    }
}
