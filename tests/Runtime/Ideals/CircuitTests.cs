namespace Kronecker.Tests;

public class CircuitTests
{
    // Far less than any basis of these would take.
    private static readonly SolverOptions Little = new() { MaxSteps = 3_000_000 };

    private static readonly Circuit Twelve = new(12);
    private static readonly PolynomialRing Ring = PolynomialRing.Create("Z", Twelve.Variables, MonomialOrder.Lex);

    [Fact]
    public void A_multiplier_is_proved_without_a_basis()
    {
        Ideal<Polynomial> ideal = Ring.Ideal(Twelve.Equations.Select(Ring.Parse));
        Assert.Equal(
            Ring.Parse(Twelve.Specification),
            Combination.Of(
                Ring, ideal.Membership(Ring.Parse(Twelve.Specification), Little).Cofactors, ideal.Generators));
    }

    [Fact]
    public void A_faulty_gate_is_found_out() =>
        Assert.Equal(
            0,
            Ring.Ideal(new Circuit(12, faulty: true).Equations.Select(Ring.Parse))
                .Membership(Ring.Parse(Twelve.Specification), Little).Modulus);

    [Fact]
    public void A_claim_that_fails_on_one_rare_input_is_refuted()
    {
        Polynomial rare =
            Ring.Parse(string.Concat(Enumerable.Range(0, 12).Select(i => $"a{i}*b{i}*")) + "(1 - g0 + a0*b0)");
        Polynomial Flipped(string name) => name == "a5" ? 1 - Ring.Variable(name) : Ring.Variable(name);
        Polynomial claim = Ring.Parse(Twelve.Specification) + rare.Substitute([.. Ring.Variables.Select(Flipped)]);
        Assert.False(Ring.Ideal(Twelve.Equations.Select(Ring.Parse)).Contains(claim, Little));
    }
}
