using Kronecker.Certificates;

namespace Kronecker.Solving;

/// <summary>Turns a decision into the content of a certificate.</summary>
internal static class Certification
{
    public static Claim Of(Finding finding, Budget budget)
    {
        (Solver span, Fraction[] target, Decision decision, _) = finding;
        Claim claim = new(span.Ring, span.Generators, target, decision.Cofactors ?? [], null);
        if (decision.Cofactors is not null)
        {
            return claim;
        }

        PolynomialRing ring = Obstruction.RingFor(span.Ring, decision.Modulus);
        (Fraction[][] generators, Fraction[] image) = Obstruction.Image(claim, ring);

        // The ideal of a point needs no computing, and holds the generators because they vanish there.
        Fraction[][] basis = decision.Point is { } point
            ? [.. point.Select(
                (value, variable) => (Fraction[])[ring.Arithmetic.Subtract(TermList.Variable(variable), TermList.Constant(value))])]
            : Solver.For(ring, image.Length, generators).Basis(budget);
        return claim with { Obstruction = new Obstruction(decision.Modulus, basis) };
    }
}
