namespace Kronecker.Tests;

/// <summary>
/// Each shape that has a strategy of its own is answered within far fewer steps than the plain engine would take.
/// </summary>
public class ShapeTests
{
    private static readonly SolverOptions Little = new() { MaxSteps = 5_000_000 };
    private static readonly SolverOptions Modest = new() { MaxSteps = 30_000_000 };

    [Theory]
    [InlineData("Z", "x - 1", "x^2000000000 - 1", true)]
    [InlineData("Z", "x - 2", "x^2000000000 - 1", false)]
    [InlineData("Q", "2x^2 - 3", "x^2000000000 - 1", false)]
    [InlineData("Z", "x^1000000 - 1, x^999997 - 1", "x - 1", true)]
    [InlineData("GF(2)", "x^8 + x^4 + x^3 + x + 1", "x^16777216 + x", true)]
    [InlineData("Z/9", "x^2 + x + 1, 3x - 3", "x^3000000 + 2", false)]
    public void High_powers_of_one_variable(string coefficients, string generators, string target, bool isMember)
    {
        Ideal<Polynomial> ideal = Forcing.Ideal(coefficients, "x", generators);
        Assert.Equal(isMember, ideal.Contains(ideal.Ring.Parse(target), Little));
    }

    [Theory]
    [InlineData("Z", "x{0} - x{1}", "x0 - x4999")]
    [InlineData("Q", "3*x{0}", "x0 + x7*x9")]
    [InlineData("GF(7)", "x{0}^2 - x{1}", "x5^4 - x7")]
    [InlineData("Z", "x{0}^2 - x{0}", "x1^9*x2 - x1*x2^3")]
    public void Many_variables(string coefficients, string pattern, string member)
    {
        const int Count = 5000;
        IEnumerable<string> generators = Enumerable.Range(0, Count - 1)
            .Select(i => string.Format(System.Globalization.CultureInfo.InvariantCulture, pattern, i, i + 1));
        Ideal<Polynomial> ideal = Forcing.Ideal(coefficients, Systems.Variables(Count), string.Join(",", generators));
        Polynomial target = ideal.Ring.Parse(member);

        Assert.True(ideal.Contains(target, Little));
        Assert.False(ideal.Contains(target + ideal.Ring.Variable("x4999"), Little));
        Assert.Equal(Count - 1, ideal.GroebnerBasis(Little).Count);
    }

    [Theory]
    [InlineData("Z")]
    [InlineData("Q")]
    public void A_no_needs_no_basis_in_characteristic_zero(string coefficients)
    {
        Ideal<Polynomial> ideal = Systems.Cyclic(coefficients, 7);
        Membership<Polynomial> answer = ideal.Membership(ideal.Ring.Parse("x0*x3 + 2"), Modest);
        Assert.Equal(0, answer.Modulus);
    }

    [Fact]
    public void A_member_over_Q_that_fails_modulo_a_small_prime_needs_no_basis_over_Z()
    {
        Ideal<Polynomial> cyclic = Systems.Cyclic("Z", 7);
        Ideal<Polynomial> ideal =
            cyclic.Ring.Ideal([3 * cyclic.Generators[0], .. cyclic.Generators.Skip(1).Select(g => 3 * g)]);
        Assert.Equal(3, ideal.Membership(cyclic.Generators[0], Modest).Modulus);
    }

    [Fact]
    public void Saturating_by_a_variable_takes_no_round_for_each_power()
    {
        Ideal<Polynomial> ideal = Forcing.Ideal("Q", "x,y", "x^1000000*y");
        Assert.Equal("(y)", ideal.Saturate(ideal.Ring.Ideal(ideal.Ring.Variable("x")), Little).ToString());
    }

    [Fact]
    public void A_parametrisation_is_eliminated_with_weights()
    {
        Ideal<Polynomial> ideal = Forcing.Ideal("Q", "t,a,b", "a - t^31 - t, b - t^17");
        Polynomial t = ideal.Ring.Variable("t");

        Polynomial curve = Assert.Single(ideal.Eliminate([t], Little).Generators);

        Assert.Equal(31, curve.Degree);
        Assert.True(curve.Substitute(t, t.Pow(31) + t, t.Pow(17)).IsZero);
    }
}
