using Kronecker.Solving;

namespace Kronecker.Quotients;

/// <summary>Residues as normal forms by a Gröbner basis. It serves any ideal over any ring.</summary>
internal sealed class BasisReducer(Solver relations, VectorList basis) : Reducer(relations.Ring)
{
    /// <summary>Dividing takes a step for each degree, and squaring a few dozen products for each term.</summary>
    private const int DegreesPerTerm = 32;

    private readonly int _degree = basis.Select(element => element.Degree).DefaultIfEmpty().Max();

    // Over a field, or with leads of 1, a sum of normal forms is one.
    private readonly bool _isLinear =
        relations.Ring.Coefficients.IsField || (!HasRoot(relations.Ring) && basis.All(IsMonic));

    // One monic polynomial with integer coefficients needs none of the engine's matrices.
    private readonly TermList? _onlyDivisor =
        basis is [var only] && IsMonic(only) && !HasRoot(relations.Ring) ? only[0].Numerator : null;

    public override PolynomialValue Lift(ResidueValue value) => value.NormalForm;

    public override ResidueValue Add(ResidueValue a, ResidueValue b) =>
        Settle(Ring.Arithmetic.Add(a.NormalForm, b.NormalForm));

    public override ResidueValue Negate(ResidueValue value) => Settle(Ring.Arithmetic.Negate(value.NormalForm));

    public override ResidueValue Multiply(ResidueValue a, ResidueValue b, Budget? budget)
    {
        budget ??= Budget.Unlimited;
        return Reduce(Ring.Arithmetic.Multiply(a.NormalForm, b.NormalForm, budget), budget);
    }

    public override ResidueValue? Invert(ResidueValue value, Budget budget)
    {
        // The verdict is far cheaper than a decision that has to say where it fails.
        Solver larger = relations.With([[value.NormalForm], .. basis]);
        if (!larger.Contains([TermList.One], budget))
        {
            return null;
        }

        return Reduce(larger.Decide([TermList.One], allowsSteps: false, budget).Cofactors![0], budget);
    }

    protected override bool IsFarAbove(PolynomialValue f) =>
        f.Degree > 2L * _degree + (long)DegreesPerTerm * f.Numerator.Count;

    protected override ResidueValue Reduce(PolynomialValue f, Budget? budget)
    {
        budget ??= Budget.Unlimited;
        if (_onlyDivisor is not { } divisor)
        {
            return new ResidueValue(relations.NormalForm([f], budget)[0]);
        }

        Division division = new(Ring.Order, f.Numerator, Ring.Coefficients.Characteristic, budget);
        TermList remainder = division.RemainderBy(divisor, quotient: null);
        return new ResidueValue(Ring.Arithmetic.Normalize(remainder, f.Denominator));
    }

    private static bool HasRoot(PolynomialRing ring) => ring.Coefficients.Order is not null;

    private static bool IsMonic(VectorValue element) => element[0].Numerator.Lead.IsOne && element[0].Denominator.IsOne;

    private ResidueValue Settle(PolynomialValue sum) => _isLinear ? new ResidueValue(sum) : Reduce(sum, budget: null);
}
