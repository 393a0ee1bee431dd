namespace Kronecker.Tests;

public class CircuitTests
{
    // Far less than any basis of these would take.
    private static readonly SolverOptions Little = new() { MaxSteps = 3_000_000 };

    private static readonly MultiplierCircuit Circuit = new(12);
    private static readonly PolynomialRing Ring = PolynomialRing.Create("Z", Circuit.Variables, MonomialOrder.Lex);

    [Fact]
    public void A_multiplier_is_proved_without_a_basis()
    {
        Ideal<Polynomial> ideal = Ring.Ideal(Circuit.Generators.Select(Ring.Parse));
        Assert.Equal(Ring.Parse(Circuit.Claim), Combination.Of(Ring, ideal.Membership(Ring.Parse(Circuit.Claim), Little).Cofactors, ideal.Generators));
    }

    [Fact]
    public void A_faulty_gate_is_found_out()
    {
        string[] generators = Circuit.Generators;
        generators[Array.FindLastIndex(generators, generators.Length - 200, gate => gate.Contains("2*"))] += " + a0*b1";
        Assert.Equal(0, Ring.Ideal(generators.Select(Ring.Parse)).Membership(Ring.Parse(Circuit.Claim), Little).Modulus);
    }

    [Fact]
    public void A_claim_that_fails_on_one_rare_input_is_refuted()
    {
        Polynomial rare = Ring.Parse(string.Concat(Enumerable.Range(0, 12).Select(i => $"a{i}*b{i}*")) + "(1 - g0 + a0*b0)");
        Polynomial claim = Ring.Parse(Circuit.Claim) + rare.Substitute([.. Ring.Variables.Select(name => name == "a5" ? 1 - Ring.Variable(name) : Ring.Variable(name))]);
        Assert.False(Ring.Ideal(Circuit.Generators.Select(Ring.Parse)).Contains(claim, Little));
    }
}
