using Kronecker.Factoring;
using Kronecker.Solving;

namespace Kronecker.Primeness;

/// <summary>
/// Decides whether a proper ideal over a field is prime. Over the field of fractions of some independent variables the
/// quotient is finite-dimensional. The ideal is prime exactly when inverting those loses nothing, and that algebra is a
/// field.
/// </summary>
internal static class FieldPrimality
{
    /// <summary>Two non-members whose product is a member; null if the ideal is prime.</summary>
    public static (PolynomialValue, PolynomialValue)? FindZeroDivisors(Solver given, Budget budget)
    {
        GroundView view = new(given.Ring);
        Solver ideal = view.Down(given);
        if (Split(ideal, budget) is not { } factors)
        {
            return null;
        }

        RingArithmetic ring = ideal.Ring.Arithmetic;
        PolynomialValue cofactor = TermList.One;
        IEnumerable<PolynomialValue> all = factors.SelectMany(power => Enumerable.Repeat(power.Factor, power.Exponent));
        foreach (PolynomialValue factor in all.Skip(1))
        {
            cofactor = ideal.NormalForm([ring.Multiply(cofactor, factor, budget)], budget)[0];
        }

        return (view.Up(factors[0].Factor), view.Up(cofactor));
    }

    private static List<(PolynomialValue Factor, int Exponent)>? Split(Solver ideal, Budget budget)
    {
        VectorList basis = ideal.Basis(budget);
        if (basis.Count > 1)
        {
            FibreSplitter splitter = new(ideal, GenericFibre.Find(ideal, basis.Variables(), budget), budget);
            return splitter.Torsion() ?? (splitter.IsShownPrime() ? null : splitter.Split());
        }

        if (basis is not [[var generator]])
        {
            return null;
        }

        RingArithmetic ring = ideal.Ring.Arithmetic;
        PolynomialValue first = new Factorizer(ring.Coefficients, ring.Order, budget).Factor(generator)[0].Factor;
        return first.Degree == generator.Degree
            ? null
            : [(first, 1), (ring.Divide(generator, first, budget)!.Value, 1)];
    }
}
