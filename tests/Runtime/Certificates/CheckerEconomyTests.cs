using Kronecker.Certificates;
using Kronecker.Limits;
using Kronecker.Polynomials;

namespace Kronecker.Tests;

/// <summary>
/// Each limit on steps is far below what the check takes without the means that the test is named for.
/// </summary>
public class CheckerEconomyTests
{
    private const string Reduces = "The target reduces to zero, so the basis does not exclude it.";
    private const int Many = 3000;

    [Theory]
    [InlineData("GF(32003)", 2_500_000)]
    [InlineData("Z/12", 2_500_000)]
    [InlineData("Q", 6_000_000)]
    public void The_chain_criterion_spares_most_pairs(string coefficients, long steps)
    {
        Ideal<Polynomial> ideal = Systems.Cyclic(coefficients, 6);
        Assert.Equal("valid", Verdict(ideal.Membership(ideal.Ring.One).Certify(), steps));
    }

    [Theory]
    [InlineData("Q", "", "")]
    [InlineData("Z/4", "2;", "")]
    [InlineData("Z/4", "", ";2")]
    public void A_point_takes_linear_time(string coefficients, string before, string after)
    {
        string point = Claims.Join(";", Many, i => $"x{i} - 1");
        string chain = Claims.Join(";", Many - 1, i => $"x{i} - x{i + 1}");
        string product = Claims.Join("*", Many, i => $"x{i}");
        Certificate certificate =
            Claims.NonMember(coefficients, Systems.Variables(Many), before + point + after, product, chain);
        Assert.Equal("valid", Verdict(certificate, 1000 * Many));
    }

    [Fact]
    public void A_divisor_is_sought_only_among_terms_that_share_a_variable()
    {
        string squares = Claims.Join(";", Many, i => $"x{i}^2 - 1");
        Certificate certificate = Claims.NonMember("GF(7)", Systems.Variables(Many), squares, "1", squares);
        Assert.Equal("valid", Verdict(certificate, 1000 * Many));
    }

    [Theory]
    [InlineData("Q", "x - 1", "x^2000000000", "valid")]
    [InlineData("Q", "x + 1", "x^2000000001 + 1", Reduces)]
    [InlineData("Q", "x^2 + 1", "x^2000000000 + 1", "valid")]
    [InlineData("Q", "x^2 + 1", "x^2147483647 + x", Reduces)]
    [InlineData("Q", "x - 2", "x^2000000000", "valid")]
    [InlineData("Q", "x - 2", "2000000011x^2000000000", "valid")]
    [InlineData("Q", "x - 2", "x^2000000001 - 2x^2000000000", Reduces)]
    [InlineData("Q", "x - 1/2", "x^2000000001 - 1/2*x^2000000000", Reduces)]
    [InlineData("Q", "x - y", "x^1000000000 - y^1000000000", Reduces)]
    [InlineData("GF(7)", "x - 1; y - 2", "x^1000000000*y^1000000000 - 1", "valid")]
    [InlineData("GF(7)", "x - 1; y - 2", "x^1000000000*y^1000000000 - 2", Reduces)]
    [InlineData("GF(2)", "x^8 + x^4 + x^3 + x + 1", "x^2040000000 + 1", Reduces)]
    [InlineData("Z/2^64", "x^2 + x + 1", "x^2000000001 - 1", Reduces)]
    [InlineData("Q", "x^2 + 1, 0; 0, x + 1", "x^2000000000 - 1, x^2000000001 + 1", Reduces)]
    [InlineData("Q", "x^2 + 1, 0; 0, x + 1", "0, x^2000000001 - 1", "valid")]
    public void A_high_power_takes_few_steps(string coefficients, string basis, string target, string verdict) =>
        Assert.Equal(verdict, Verdict(Claims.NonMember(coefficients, "x,y", basis, target), 400_000));

    [Fact]
    public void Division_answers_where_the_whole_remainder_is_out_of_reach()
    {
        Certificate certificate = Claims.NonMember("GF(32003)", "x,y,z,u,v", "x - y - z - u - v - 1", "x^3000");
        Assert.Equal("valid", Verdict(certificate, 30_000_000));
    }

    [Theory]
    [InlineData("GF(32003)", "x^2 + 1", 1)]
    [InlineData("Q", "x^2 + 1", 1)]
    [InlineData("Q", "x - 3", 1)]
    [InlineData("GF(32003)", "x^2 + 3", 654_321)]
    public void A_long_target_takes_linear_time(string coefficients, string basis, int gap)
    {
        string target = Claims.Join(" + ", Many, i => $"{i + 1}*x^{i * gap}");
        Assert.Equal("valid", Verdict(Claims.NonMember(coefficients, "x", basis, target), 1000 * Many));
    }

    [Theory]
    [InlineData("Q")]
    [InlineData("GF(7)")]
    public void A_high_power_is_certified_without_dividing_it(string coefficients)
    {
        var ring = PolynomialRing.Create(coefficients, "x");
        SolverOptions options = new() { MaxSteps = 1_000_000 };
        Ideal<Polynomial> ideal = ring.Ideal(ring.Parse("x^2 + 1"));
        Membership<Polynomial> answer = ideal.Membership(ring.Parse("x^2000000000"), options);
        Assert.True(answer.Certify(options).Verify(options).IsValid);
    }

    [Theory]
    [InlineData("Q", "x - 2", "1", "x^2000000000 - 1")]
    [InlineData("Q", "x - 1/2", "1", "x^2000000000 - 1")]
    [InlineData("GF(7)", "x*y - 1", "x^1000000000*y^1000000000", "")]
    [InlineData("Z/2^64", "2x - 2", "2x^2000000000", "")]
    [InlineData("Q", "x, -1; 1, x", "x^2000000000, 0", "")]
    public void Endless_work_heeds_limits_and_cancellation(
        string coefficients, string basis, string target, string generators)
    {
        Certificate certificate = Claims.NonMember(coefficients, "x,y", basis, target, generators);
        Assert.Equal(Limit.Steps, Assert.Throws<LimitExceededException>(() => Verdict(certificate, 300_000)).Limit);

        using CancellationTokenSource source = new();
        Budget budget = new(new SolverOptions { MaxSteps = 300_000 }, source.Token) { Checkpoint = source.Cancel };
        Assert.Throws<OperationCanceledException>(() => Checker.FindFlaw(certificate.Claim, budget));
    }

    [Theory]
    [InlineData("Q", "x{0}", "")]
    [InlineData("Q", "", "x{0}")]
    [InlineData("Z[i]/(i^2+1)", "", "x{0}")]
    public void Reading_a_large_claim_counts_as_steps(string coefficients, string element, string generator)
    {
        string All(string pattern) => Claims.Join(";", Many, i => pattern.Replace("{0}", $"{i}"));
        Certificate certificate =
            Claims.NonMember(coefficients, Systems.Variables(Many), All(element), "1", All(generator));
        Assert.Throws<LimitExceededException>(() => Verdict(certificate, Many));
    }

    [Fact]
    public void Squaring_refuses_a_number_beyond_the_limit()
    {
        var ring = PolynomialRing.Create("Q", "x");
        Shortcuts shortcuts = new(new Basis(ring, Claims.Vectors(ring, "x^2 + 1"), Budget.Unlimited));
        TermList huge = ring.Parse("x^100").Value.Numerator.Scale(BigInteger.One << (int)Expansion.MaxCoefficientBits);
        Assert.Equal(
            Limit.Expansion, Assert.Throws<LimitExceededException>(() => shortcuts.Shorten(huge, new Budget())).Limit);
    }

    [Fact]
    public void The_remainder_of_a_high_power_counts_towards_the_limit_on_numbers()
    {
        var ring = PolynomialRing.Create("Q", "x");
        Shortcuts shortcuts = new(new Basis(ring, Claims.Vectors(ring, "x^2 - 2^100"), Budget.Unlimited));
        BigInteger nearLimit = BigInteger.One << ((int)Expansion.MaxCoefficientBits - 100);
        TermList huge = ring.Parse("x^18").Value.Numerator.Scale(nearLimit);
        Assert.Equal(
            Limit.Expansion, Assert.Throws<LimitExceededException>(() => shortcuts.Shorten(huge, new Budget())).Limit);
    }

    [Fact]
    public void A_turn_that_ends_before_its_first_checkpoint_is_paid_for()
    {
        var ring = PolynomialRing.Create("GF(7)", "x");
        VectorList basis = Claims.Vectors(ring, "x - 1");
        Reducer reducer = new(new Basis(ring, basis, Budget.Unlimited));
        Budget budget = new();

        // The first call also pays for setting up the shortcuts.
        Assert.True(reducer.Vanishes(basis[0], Budget.Unlimited));
        Assert.True(reducer.Vanishes(basis[0], budget));
        Assert.True(budget.Spent > Steps.ToRead(basis[0]));
    }

    [Fact]
    public void Every_power_term_component_and_word_costs_steps()
    {
        var ring = PolynomialRing.Create("Q", Systems.Variables(Many));
        PolynomialValue product = ring.Parse(Claims.Join("*", Many, i => $"x{i}")).Value;
        PolynomialValue sum = ring.Parse(Claims.Join("+", Many, i => $"x{i}")).Value;
        VectorValue both = [product, sum];

        Assert.True(Steps.ToHandle(product.Numerator.Monomial(0)) >= Many);
        Assert.True(Steps.ToRead(product) >= Many);
        Assert.True(Steps.ToRead(sum) >= Many * Steps.ToHandle(sum.Numerator.Monomial(0)));
        Assert.Equal(Steps.ToRead(product) + Steps.ToRead(sum), Steps.ToRead(both));
        Assert.True(Steps.ToMultiply(1, 64 * Many) >= Many);
        Assert.True(Steps.ToMultiply(64 * Many, 1) >= Many);
    }

    private static string Verdict(Certificate certificate, long steps) =>
        certificate.Verify(new SolverOptions { MaxSteps = steps }).ToString();
}
