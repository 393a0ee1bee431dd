namespace Kronecker.Factoring;

/// <summary>
/// The gcd of polynomials in the same variables, the first of them primitive in the main one. The gcd at a point modulo
/// a prime has at least the true degree, so a common divisor of that degree is the gcd, however it was guessed.
/// </summary>
internal sealed class PrimitiveGcd(Workbench bench, TermList f, TermList g, int main)
{
    private readonly Layout _layout = Layout.Of(f.Count <= g.Count ? f : g, main).With(Occurrence.Variables([f, g]));

    private RingArithmetic Ring => bench.Ring;

    public PolynomialValue Find()
    {
        if (_layout.Others.Length == 0 && bench.IsFinite)
        {
            return bench.AlgebraFor(f, _layout, attempt: 0).Gcd(f, g, _layout, degree: null)!.Value;
        }

        if (_layout.Others.Length == 0 && Ring.Minimal is null)
        {
            BigInteger[] gcd = IntegerPolynomials.Gcd(Univariate.ToDense(f), Univariate.ToDense(g), bench.Budget);
            return Univariate.ToTerms(gcd, main);
        }

        for (int attempt = 0; ; attempt++)
        {
            if (DegreeBound(attempt) is not { } degree)
            {
                continue;
            }

            foreach (PolynomialValue guess in Guesses(degree, attempt))
            {
                if (guess.Numerator.DegreeIn(main) == degree && Divides(guess, f) && Divides(guess, g))
                {
                    return guess;
                }
            }
        }
    }

    private bool Divides(PolynomialValue divisor, TermList multiple) =>
        divisor == TermList.One || divisor == multiple || Ring.Divide(multiple, divisor, bench.Budget) is not null;

    private int? DegreeBound(int attempt)
    {
        if (bench.IsFinite)
        {
            return bench.AlgebraFor(f, _layout, attempt).GcdDegree(f, g, _layout);
        }

        ResidueField field = bench.Reductions[attempt].Fields[0];
        return ImagesIn(field) is [var left, var right] ? field.Algebra.GcdDegree(left, right, _layout) : null;
    }

    private IEnumerable<PolynomialValue> Guesses(int degree, int attempt)
    {
        if (degree == 0 || degree == f.DegreeIn(main))
        {
            return [degree == 0 ? TermList.One : f];
        }

        if (bench.IsFinite)
        {
            return bench.AlgebraFor(f, _layout, attempt).Gcd(f, g, _layout, degree) is { } gcd ? [gcd] : [];
        }

        PolynomialValue[]? Solve(ResidueField field) =>
            ImagesIn(field) is [var left, var right] && field.Algebra.Gcd(left, right, _layout, degree) is { } gcd
                ? [gcd]
                : null;
        return bench.Lift.Guesses(f.Bits() <= g.Bits() ? f : g, attempt, Solve).Select(guess => guess[0]);
    }

    /// <summary>The images of both; null if one loses a degree.</summary>
    private TermList[]? ImagesIn(ResidueField field) =>
        field.Reduce([f, g]) is [var left, var right] images && left.DegreeIn(main) == f.DegreeIn(main)
            && right.DegreeIn(main) == g.DegreeIn(main)
            ? images
            : null;
}
