namespace Kronecker.Tests;

public class SampleCircuitTests
{
    // Far less than any basis of these would take.
    private static readonly SolverOptions Little = new() { MaxSteps = 3_000_000 };

    private static readonly Circuit Twelve = new(12);
    private static readonly PolynomialRing Ring = PolynomialRing.Create("Z", Twelve.Variables);

    [Fact]
    public void Gates_that_lead_in_lex_divide_the_target_as_they_stand()
    {
        var ring = PolynomialRing.Create("Z", string.Join(",", Ring.Variables.Reverse()), MonomialOrder.Lex);
        IEnumerable<string> bits = ring.Variables.Select(wire => $"{wire}^2 - {wire}");
        Ideal<Polynomial> ideal = ring.Ideal(bits.Concat(Twelve.Equations).Select(ring.Parse));
        Polynomial claim = ring.Parse(Twelve.Specification);

        Assert.Equal(claim, Combination.Of(ring, ideal.Membership(claim, Little).Cofactors, ideal.Generators));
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
