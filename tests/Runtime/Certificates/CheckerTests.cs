using Kronecker.Certificates;
using Kronecker.Polynomials;

namespace Kronecker.Tests;

public class CheckerTests
{
    [Theory]
    [InlineData("Z")]
    [InlineData("Q")]
    [InlineData("Z/36")]
    [InlineData("GF(5)")]
    [InlineData("Z_(2)")]
    [InlineData("Z[i]/(i^2+1)")]
    public void True_claims_verify_and_no_tampering_proves_a_false_one(string coefficients)
    {
        var ring = PolynomialRing.Create(coefficients, "x,y", MonomialOrder.Lex);
        Gen<Polynomial> others = Some.Polynomial(ring, terms: 2);
        Gen.Select(Some.Question(ring), Gen.Int[0, 1000], others).ForAll((question, choice, other) =>
        {
            Ideal<Polynomial> ideal = ring.Ideal(question.Generators);
            Claim claim = ideal.Membership(question.Target).Certify().Claim;
            Assert.Null(new Certificate(claim).Verify().Flaw);

            // The swapped target has the other verdict, so each of these claims is false.
            Polynomial swapped = claim.Obstruction is null
                ? other
                : ideal.GroebnerBasis().Aggregate(ring.Zero, (sum, g) => sum * other + g);
            if (ideal.Contains(swapped) != (claim.Obstruction is null))
            {
                Assert.All(Tampered(claim with { Target = [swapped.Value] }, choice), forged =>
                    Assert.False(new Certificate(forged).Verify().IsValid));
            }
        });
    }

    [Theory]
    [InlineData("Z", 0, "x^2 - y, x*y - 1", "x - y^2", "S-polynomial of elements 0 and 1")]
    [InlineData("Z", 4, "2x^2 + x", "x", "kills its leading term")]
    [InlineData("Z", 6, "2x, 3y", "x*y", "gcd term")]
    [InlineData("Z", 5, "2x", "x", "positive divisor")]
    [InlineData("Z", 0, "2x", "x", "is not 1")]
    [InlineData("Z", 0, "x", "x*y", "target reduces to zero")]
    [InlineData("Q", 4, "2x", "x", "says nothing about Q")]
    [InlineData("Z_(3)", 4, "2x", "x", "says nothing")]
    [InlineData("Z/3", 4, "2x", "x", "says nothing")]
    [InlineData("Z", 4, "4x", "x", "is zero")]
    public void Generators_passed_off_as_a_basis_are_found_out(
        string coefficients, int modulus, string generators, string target, string flaw)
    {
        var ring = PolynomialRing.Create(coefficients, "x,y");
        VectorList Read(PolynomialRing over) => [.. over.ParseList(generators).Select(VectorValue (f) => [f.Value])];
        Obstruction obstruction = new(modulus, Read(Obstruction.RingFor(ring, modulus)));
        Claim claim = new(ring, Read(ring), [ring.Parse(target).Value], [], obstruction);
        Assert.Contains(flaw, new Certificate(claim).Verify().Flaw);
    }

    [Fact]
    public void A_faulty_circuit_is_refuted_by_a_point()
    {
        Circuit circuit = new(4);
        var ring = PolynomialRing.Create("Z", circuit.Variables, MonomialOrder.Lex);
        Certificate certificate = ring.Ideal(circuit.Equations.Select(ring.Parse))
            .Membership(ring.Parse(circuit.Specification + " + a0"))
            .Certify();
        Assert.Equal((false, true), (certificate.IsMember, certificate.Verify().IsValid));
    }

    private static IEnumerable<Claim> Tampered(Claim claim, int choice)
    {
        yield return claim;
        if (claim.Obstruction is not { Basis: [_, ..] basis } obstruction)
        {
            int index = choice % Math.Max(1, claim.Cofactors.Count);
            VectorValue cofactors =
                [.. claim.Cofactors.Select((c, i) => i == index ? Nudge(claim.Ring, c, choice) : c)];
            yield return claim with { Cofactors = cofactors };
            yield break;
        }

        int element = choice % basis.Count;
        VectorValue nudged = [Nudge(Obstruction.RingFor(claim.Ring, obstruction.Modulus), basis[element][0], choice)];
        VectorList withoutElement = [.. basis[..element], .. basis[(element + 1)..]];
        VectorList withNudged = [.. basis[..element], nudged, .. basis[(element + 1)..]];
        yield return claim with { Obstruction = obstruction with { Basis = withoutElement } };
        yield return claim with { Obstruction = obstruction with { Basis = withNudged } };
        yield return claim with { Obstruction = obstruction with { Basis = [] } };
    }

    private static PolynomialValue Nudge(PolynomialRing ring, PolynomialValue value, int choice) =>
        ring.Arithmetic.Add(
            value,
            value.IsZero ? TermList.One : TermList.Single(1, value.Numerator.Monomial(choice % value.Numerator.Count)));
}
