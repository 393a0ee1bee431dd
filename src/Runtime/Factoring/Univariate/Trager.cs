using Kronecker.Determinants;

namespace Kronecker.Factoring;

/// <summary>
/// Trager's factorisation over a number field: once the norm is square-free, each of its factors over Q shares one
/// irreducible factor with the polynomial.
/// </summary>
internal static class Trager
{
    /// <summary>The monic factors of a square-free polynomial in one variable.</summary>
    public static PolynomialValue[] Factor(GcdDomain domain, PolynomialValue f, int variable)
    {
        RingArithmetic ring = domain.Ring;
        Budget budget = domain.Bench.Budget;
        GcdDomain rationals = new(CoefficientRing.Q, ring.Order, budget);
        Elimination byRoot = new(rationals.Ring, Roots.Variable, budget);
        PolynomialValue Shifted(PolynomialValue g, int multiple)
        {
            PolynomialValue offset = ring.Normalize(TermList.Variable(Roots.Variable).Scale(multiple), 1);
            return ring.Replace(g, variable, ring.Add(TermList.Variable(variable), offset), budget);
        }

        for (int multiple = f.Numerator.HasRoot() ? 0 : 1; ; multiple++)
        {
            PolynomialValue shifted = Shifted(f, multiple);
            PolynomialValue norm = byRoot.Resultant(Roots.Number(ring.Minimal!), shifted);
            if (rationals.Gcd(norm, rationals.Ring.Derivative(norm, variable)).Degree > 0)
            {
                continue;
            }

            // The largest factor is what the others leave.
            PolynomialValue[] found = new SeparableFactors(rationals, norm, variable).Find();
            PolynomialValue[] norms = [.. found.OrderBy(g => g.Degree)];
            PolynomialValue[] factors =
                [.. norms.Take(norms.Length - 1).Select(g => Shifted(domain.Gcd(shifted, g), -multiple))];
            return [.. factors, domain.Monic(domain.Divide(f, ring.Product(factors, budget))!.Value)];
        }
    }
}
