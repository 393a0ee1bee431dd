using Kronecker.CompilerServices;

namespace Kronecker.Tests;

/// <summary>Calls that must cost no more than their input and their answer call for.</summary>
public class EconomyTests
{
    private static readonly SolverOptions Little = new() { MaxSteps = 3_000_000 };

    [Theory]
    [InlineData("Z", "x^2 + 1")]
    [InlineData("Q", "x^2 + 1")]
    [InlineData("GF(7)", "x^2 + 1")]
    [InlineData("GF(7)", "x - 3, y - 2")]
    public void A_known_basis_does_not_divide_a_high_power_degree_by_degree(string coefficients, string generators)
    {
        Ideal<Polynomial> ideal = Forcing.Ideal(coefficients, "x,y", generators);
        Polynomial power = ideal.Ring.Parse("x^2000000000");
        ideal.NormalForm(ideal.Ring.Parse("x"));

        Assert.False(ideal.Contains(power, Little));
        Assert.True(ideal.Membership(power, Little).Certify(Little).Verify(Little).IsValid);
    }

    [Fact]
    public void A_normal_form_over_a_local_ring_is_linear_in_the_terms()
    {
        Ideal<Polynomial> ideal = Forcing.Ideal("Z_(2)", "x,y", "12y");
        string Sum(string factor) => string.Join(" + ", Enumerable.Range(0, 10_000).Select(i => $"{factor}*x^{i}"));

        Polynomial remainder = ideal.NormalForm(ideal.Ring.Parse(Sum("(y/3 + 1/5)")), Little);

        Assert.Equal(ideal.Ring.Parse(Sum("(1/5 - y)")), remainder);
    }

    [Theory]
    [InlineData("Z")]
    [InlineData("Q")]
    [InlineData("GF(7)")]
    [InlineData("Z/12")]
    [InlineData("Z_(2)")]
    [InlineData("Z[i]/(i^2+1)")]
    public void A_basis_from_build_time_spares_the_computation(string coefficients)
    {
        Ideal<Polynomial> solved = Systems.Cyclic(coefficients, 5);
        Polynomial member = solved.GroebnerBasis()[^1];
        string[] Print(IEnumerable<Polynomial> polynomials) => [.. polynomials.Select(f => f.ToString())];
        Ideal<Polynomial> built =
            GeneratedCode.Ideal(solved.Ring.Zero, Print(solved.Generators), Print(solved.GroebnerBasis()));
        Reports reports = new(progress => Assert.Equal(0, progress.BasisSize));
        SolverOptions watched = new() { Progress = reports, MaxSteps = 30_000 };

        Assert.True(built.Contains(member, watched));
        Assert.False(built.Contains(member + solved.Ring.Parse("x4 - 1"), watched));
    }

    [Fact]
    public void Syzygies_of_many_generators_notice_the_limit_on_memory()
    {
        Ideal<Polynomial> ideal = Forcing.Ideal("Z", "x", string.Join(",", Enumerable.Repeat("x", 3000)));
        long before = GC.GetAllocatedBytesForCurrentThread();

        // Other tests share the heap, so the limit that is sure to be passed is the one on steps, which is checked as
        // often.
        Assert.Throws<LimitExceededException>(() => ideal.Syzygies(new SolverOptions { MaxSteps = 500_000 }));

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 20 << 20);
    }

    [Theory]
    [InlineData("Z")]
    [InlineData("Z_(2)")]
    [InlineData("Z[i]/(i^2+1)")]
    public void A_progress_callback_that_asks_the_same_ideal_is_told_why_it_cannot(string coefficients)
    {
        Ideal<Polynomial> ideal = Systems.Cyclic(coefficients, 4);
        SolverOptions options = new() { Progress = new Reports(_ => ideal.Contains(ideal.Ring.One)) };

        Assert.Contains(
            "Progress callback", Assert.Throws<InvalidOperationException>(() => ideal.GroebnerBasis(options)).Message);
        Assert.Equal(Systems.Cyclic(coefficients, 4).GroebnerBasis(), ideal.GroebnerBasis());
    }

    [Theory]
    [InlineData("Z")]
    [InlineData("Q")]
    [InlineData("GF(7)")]
    public void Ideals_with_the_same_generators_are_equal_without_a_basis(string coefficients)
    {
        Ideal<Polynomial> hopeless = Systems.Cyclic(coefficients, 12);
        Ideal<Polynomial> reversed = hopeless.Ring.Ideal(hopeless.Generators.Reverse());
        SolverOptions noSteps = new() { MaxSteps = 0 };
        Assert.True(Solving.Inclusion.HasSameElements(hopeless.Solver, reversed.Solver, new(noSteps)));
        Assert.Single(new HashSet<Ideal<Polynomial>> { hopeless, reversed });
    }

    [Theory]
    [InlineData("Z", "x0*x1 - 1")]
    [InlineData("Q", "x0*x1 - 1")]
    [InlineData("Z_(3)", "x0*x1 - 1")]
    public void Ideals_that_one_prime_tells_apart_need_no_basis_in_characteristic_zero(
        string coefficients, string extra)
    {
        Ideal<Polynomial> small = Systems.Cyclic(coefficients, 7);
        Ideal<Polynomial> large = small.Ring.Ideal([.. small.Generators.Select(g => -g), small.Ring.Parse(extra)]);
        SolverOptions modular = new() { MaxSteps = 30_000_000 };

        Assert.False(Solving.Inclusion.HasSameElements(large.Solver, small.Solver, new(modular)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void The_classical_method_does_not_exceed_a_gamma_that_can_be_met(int gamma)
    {
        Ideal<Polynomial> ideal = Forcing.Ideal("Z", "x", "4x, x^2 + x");
        SolverOptions classical = new() { Method = SolverMethod.Classical, Gamma = gamma };

        Membership<Polynomial> answer = ideal.Membership(ideal.Ring.Parse("x^2 + 5x"), classical);

        Assert.False(answer.ExceedsGamma);
        Assert.All(answer.Cofactors, cofactor => Assert.True(cofactor.Degree <= gamma));
        Assert.True(answer.Certify().Verify().IsValid);
        Assert.True(ideal.Membership(ideal.Ring.Parse("x^5 + x^4"), classical).ExceedsGamma);
    }
}
