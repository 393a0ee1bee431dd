using Kronecker.Solving;

namespace Kronecker.Primeness;

/// <summary>Minimal polynomials of the elements of a quotient.</summary>
internal static class Elements
{
    /// <summary>
    /// The least relation between an element and the independent variables, and the variable that stands for the
    /// element in it. The ideal must have no torsion over those, so that all relations are multiples of one.
    /// </summary>
    public static (PolynomialValue Polynomial, int Variable) MinimalPolynomial(
        this Solver ideal, PolynomialValue element, int[] dependent, Budget budget)
    {
        if (element.Numerator is { Count: 1, Degree: 1, Lead.IsOne: true } only && element.Denominator.IsOne)
        {
            int variable = only.Powers[0].Variable;
            return (ideal.Eliminate([.. dependent.Except([variable])], budget).Generators.Single()[0], variable);
        }

        int fresh = ideal.Ring.Variables.Count;
        PolynomialValue definition = ideal.Ring.Arithmetic.Subtract(TermList.Variable(fresh), element);
        Solver graph = ideal.With([.. ideal.Basis(budget), [definition]]);
        return (graph.Eliminate(dependent, budget).Generators.Single()[0], fresh);
    }

    /// <summary>The normal form of a polynomial with an element in place of a variable, by Horner's rule.</summary>
    public static PolynomialValue ValueAt(
        this Solver ideal, PolynomialValue f, int variable, PolynomialValue element, Budget budget)
    {
        // A few steps are taken at once, as each normal form sets up a matrix.
        const int StepsAtOnce = 3;
        RingArithmetic ring = ideal.Ring.Arithmetic;
        PolynomialValue[] coefficients = ring.Split(f, variable, budget);
        PolynomialValue sum = TermList.Zero;
        for (int i = coefficients.Length - 1; i >= 0; i--)
        {
            sum = ring.Add(ring.Multiply(sum, element, budget), coefficients[i]);
            sum = i % StepsAtOnce == 0 ? ideal.NormalForm([sum], budget)[0] : sum;
        }

        return sum;
    }
}
