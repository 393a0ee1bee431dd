using Kronecker.Certificates;

namespace Kronecker.Solving;

/// <summary>Turns a decision into the content of a certificate.</summary>
internal static class Certification
{
    public static Claim Of(Solver span, VectorValue target, Decision decision, Budget budget)
    {
        Claim claim = new(span.Ring, span.Generators, target, decision.Cofactors ?? [], null);
        if (decision.Modulus is not { } modulus)
        {
            return claim;
        }

        PolynomialRing ring = Obstruction.RingFor(span.Ring, modulus);
        VectorList basis = decision.Point is { } point
            ? IdealOf(point, ring.Arithmetic)
            : BasisWithoutTarget(claim, ring, budget);
        return claim with { Obstruction = new Obstruction(modulus, basis) };
    }

    /// <summary>The same, with a member's proof in steps. Cofactors make one step.</summary>
    public static Claim InSteps(Solver span, VectorValue target, Decision decision, Budget budget)
    {
        if (!decision.IsMember)
        {
            return Of(span, target, decision, budget);
        }

        ProofStep[] steps = decision.Proof ?? [Lemma.Of(target, decision.Cofactors!)];
        string[] names = NewNames(span.Ring.Symbols, steps.Count(step => step is Definition));
        return new Claim(span.Ring, span.Generators, target, Cofactors: [], Obstruction: null)
        {
            Derivation = new Derivation(Derivation.Extend(span.Ring, names), steps),
        };
    }

    /// <summary>t1, t2, and so on, less those that the ring has.</summary>
    private static string[] NewNames(Symbols symbols, int count) => [.. Enumerable.Range(1, int.MaxValue)
        .Select(number => FormattableString.Invariant($"t{number}"))
        .Where(name => !symbols.TryFind(name, out _))
        .Take(count)];

    private static VectorList BasisWithoutTarget(Claim claim, PolynomialRing ring, Budget budget)
    {
        (VectorList generators, VectorValue target) = Obstruction.Image(claim, ring, budget);
        return Solver.For(ring, target.Count, generators).BasisWithout(target, budget);
    }

    /// <summary>The ideal of a point needs no computing, and holds the generators because they vanish there.</summary>
    private static VectorList IdealOf(BigInteger[] point, RingArithmetic ring)
    {
        var basis = new VectorValue[point.Length];
        for (int variable = 0; variable < point.Length; variable++)
        {
            basis[variable] = [ring.Subtract(TermList.Variable(variable), TermList.Constant(point[variable]))];
        }

        return new VectorList(basis);
    }
}
