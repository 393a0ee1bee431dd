using System.Numerics;
using Kronecker.Determinants;
using Kronecker.Limits;

namespace Kronecker.Analyzers;

/// <summary>What the runtime's extension methods do to known values. The receiver is the first argument.</summary>
internal static class Extensions
{
    private const int StepsForATerm = 8;

    /// <param name="method">The method's name.</param>
    /// <param name="arguments">The values of its arguments.</param>
    /// <param name="ring">The ring of its last type argument, which is that of the polynomials.</param>
    /// <param name="budget">What pays for the work.</param>
    public static object? Call(string method, object[] arguments, PolynomialRing ring, Budget budget)
    {
        object[] rest = [.. arguments.Skip(1)];
        return arguments switch
        {
            [Polynomial f, ..] => OnPolynomial(f, method, rest, budget),
            [object[] items, ..] when Algebra.AsPolynomials(items, ring) is { } list =>
                OnList(list, method, rest, ring, budget),
            [UntypedMap map] when method == nameof(Matrices.Determinant) => Matrices.Determinant(map, budget),
            _ => null,
        };
    }

    private static object? OnPolynomial(Polynomial f, string method, object[] arguments, Budget budget)
    {
        Elimination By(Polynomial variable) => new(f.Ring.Arithmetic, f.Ring.IndexOf(variable), budget);

        budget.Spend(StepsForATerm * f.Numerator.Count);
        return (method, arguments) switch
        {
            (nameof(TermOperations.LeadingMonomial), []) when !f.IsZero => f.LeadingMonomial(),
            (nameof(TermOperations.LeadingCoefficient), []) => f.LeadingCoefficient(),
            (nameof(TermOperations.Coefficient), [Polynomial monomial]) =>
                f.CoefficientAsPolynomial(monomial).Numerator.IsConstant ? Exact(f.Coefficient(monomial)) : null,
            (nameof(TermOperations.CoefficientAsPolynomial), [Polynomial monomial]) =>
                f.CoefficientAsPolynomial(monomial),
            (nameof(TermOperations.CoefficientsIn), [Polynomial variable]) =>
                Listed(f.CoefficientsIn(variable), budget),
            (nameof(TermOperations.Replace), [Polynomial variable, Polynomial image]) =>
                TermOperations.Replace(f, variable, image, budget),
            (nameof(TermOperations.DivRem), [Polynomial divisor]) => TermOperations.DivRem(f, divisor, budget),
            (nameof(Contents.Content), []) => Exact(f.Content()),
            (nameof(Contents.PrimitivePart), []) => f.PrimitivePart(),
            (nameof(Contents.ContentIn), [Polynomial variable]) => Contents.ContentIn(f, variable, budget),
            (nameof(Contents.SquareFreePart), []) => Contents.SquareFreePart(f, budget),
            (nameof(Resultants.Resultant), [Polynomial g, Polynomial variable]) =>
                f.With(By(variable).Resultant(f.Value, g.Value)),
            (nameof(Resultants.Discriminant), [Polynomial variable]) => f.With(By(variable).Discriminant(f.Value)),
            _ => null,
        };
    }

    private static object? OnList(
        Polynomial[] list, string method, object[] arguments, PolynomialRing ring, Budget budget)
    {
        long terms = list.Sum(f => 1L + f.Numerator.Count);
        budget.Spend(StepsForATerm * terms * (method == nameof(Matrices.Jacobian) ? ring.Variables.Count : 1));
        return (method, arguments) switch
        {
            (nameof(Aggregates.Sum), []) => ring.Sum(list),
            (nameof(Aggregates.Product), []) => Aggregates.Product(ring.Zero, list, budget),
            (nameof(Matrices.Jacobian), []) => list.Jacobian(),
            (nameof(Matrices.Jacobian), [object[] items]) when Algebra.AsPolynomials(items, ring) is { } variables =>
                list.Jacobian(variables),
            _ => null,
        };
    }

    /// <summary>The evaluator holds a whole number as an integer, whatever its type.</summary>
    private static object Exact(Rational number)
    {
        if (number.IsInteger)
        {
            return number.Numerator;
        }

        return number;
    }

    private static object[] Listed(IReadOnlyList<Polynomial> polynomials, Budget budget)
    {
        budget.Spend((long)StepsForATerm * polynomials.Count);
        return [.. polynomials];
    }
}
