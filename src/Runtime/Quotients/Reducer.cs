using Kronecker.Solving;

namespace Kronecker.Quotients;

/// <summary>
/// The arithmetic of a quotient ring. Thread-safe. A budget of null sets no limit, and costs nothing to make.
/// </summary>
internal abstract class Reducer(PolynomialRing ring)
{
    protected PolynomialRing Ring => ring;

    /// <summary>The quickest arithmetic that the basis allows.</summary>
    public static Reducer For(Solver relations, VectorList basis) =>
        (Reducer?)WordReducer.For(relations.Ring, basis) ?? new BasisReducer(relations, basis);

    public abstract PolynomialValue Lift(ResidueValue value);

    public abstract ResidueValue Add(ResidueValue a, ResidueValue b);

    public abstract ResidueValue Negate(ResidueValue value);

    public abstract ResidueValue Multiply(ResidueValue a, ResidueValue b, Budget? budget);

    /// <summary>The inverse; null if there is none.</summary>
    public abstract ResidueValue? Invert(ResidueValue value, Budget budget);

    public ResidueValue Pow(ResidueValue value, BigInteger exponent, Budget? budget) => exponent.IsZero
        ? From(TermList.One, budget)
        : Powers.Raise(value, exponent, value, (a, b) => Multiply(a, b, budget));

    /// <summary>The residue of a polynomial. A power far above the relations is reached by squaring.</summary>
    public ResidueValue From(PolynomialValue f, Budget? budget)
    {
        if (!IsFarAbove(f))
        {
            return Reduce(f, budget);
        }

        ResidueValue sum = Reduce(TermList.Zero, budget);
        foreach ((Power[] monomial, TermList number) in Roots.Numbers(f.Numerator))
        {
            ResidueValue term = Reduce(ring.Arithmetic.Normalize(number, f.Denominator), budget);
            foreach ((int variable, int exponent) in monomial)
            {
                term = Multiply(term, Pow(Reduce(TermList.Variable(variable), budget), exponent, budget), budget);
            }

            sum = Add(sum, term);
        }

        return sum;
    }

    protected abstract bool IsFarAbove(PolynomialValue f);

    protected abstract ResidueValue Reduce(PolynomialValue f, Budget? budget);
}
