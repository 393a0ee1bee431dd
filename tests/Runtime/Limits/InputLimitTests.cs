using System.Globalization;
using Kronecker.Limits;
using Kronecker.Numbers;

namespace Kronecker.Tests;

/// <summary>A short text that asks for much is stopped as a whole, and a long plain one is not.</summary>
public class InputLimitTests
{
    /// <summary>It takes 2 MB, and next to no time.</summary>
    private const string Large = "2^16000*(x + y + z + 1)^16";

    private static readonly PolynomialRing Z = PolynomialRing.Create("Z", "x,y,z");

    [Fact]
    public void Testing_a_large_prime_is_paid_for()
    {
        SolverOptions options = new() { MaxSteps = 1_000_000 };
        Ideal<Polynomial> ideal = Z.Ideal(Z.Parse("2^4423 - 1"));
        Assert.Equal(Limit.Steps, Assert.Throws<LimitExceededException>(() => ideal.IsPrime(options)).Limit);
        Assert.Equal(Limit.Steps, Assert.Throws<LimitExceededException>(() => ideal.Primality(options)).Limit);
        Assert.True(Z.Ideal(Z.Parse("2^521 - 1")).IsPrime(options));
    }

    [Theory]
    [InlineData("2^4423 - 1")]
    [InlineData("2^4096 + 1")]
    public void A_test_for_primality_can_be_cancelled_in_the_middle(string number)
    {
        using CancellationTokenSource source = new();
        Budget budget = new(null, source.Token);
        int checks = 0;
        budget.Checkpoint = () =>
        {
            checks++;
            if (checks == 10)
            {
                source.Cancel();
            }
        };
        Assert.Throws<OperationCanceledException>(() => Primes.IsPrime(Z.Parse(number).Numerator.Lead, budget));
        Assert.Equal(10, checks);
    }

    [Fact]
    public void A_huge_power_is_factored_without_a_test_of_the_whole()
    {
        BigInteger prime = BigInteger.Pow(2, 127) - 1;
        BigInteger n = 43 * BigInteger.Pow(prime, 3 * 67);
        Budget budget = new(new SolverOptions { MaxSteps = 20_000_000 });
        Assert.Equal([(43, 1), (prime, 201)], Factors.PrimesOf(n, budget));
    }

    [Fact]
    public void Integer_roots_and_powers_are_exact() => Gen.Select(Some.Integer(600), Gen.Int[1, 40]).ForAll((n, k) =>
    {
        Assert.Equal(BigInteger.Pow(n, k), Integers.Pow(n, k));
        BigInteger root = Integers.Root(BigInteger.Abs(n), k, Budget.Unlimited);
        Assert.InRange(BigInteger.Abs(n), BigInteger.Pow(root, k), BigInteger.Pow(root + 1, k) - 1);
    });

    [Theory]
    [InlineData("O(Q[a]/(a^2-2^44497+1))")]
    [InlineData("O(Q[a]/(a^2-2^100001-3))")]
    [InlineData("Z[a]/(a^2-2^8000000)")]
    [InlineData("GF(2^4000000+1)")]
    [InlineData("Z_(2^4000000+1)")]
    public void A_ring_that_would_take_too_long_is_refused(string name) =>
        Assert.Contains("takes too long", Assert.Throws<ParseException>(() => PolynomialRing.Create(name, "")).Message);

    [Theory]
    [InlineData(", ")]
    [InlineData("*x^20 + x^40*")]
    public void The_items_of_a_list_and_the_terms_of_a_sum_share_one_limit(string joint)
    {
        string text = string.Concat(Enumerable.Range(0, 150).Select(i => $"y^{20 * i}*{Large}{joint}")) + "1";
        ParseException fault = Assert.Throws<ParseException>(() => Z.ParseList(text));
        Assert.Equal(Limit.Expansion, Assert.IsType<LimitExceededException>(fault.InnerException).Limit);
    }

    [Fact]
    public void What_is_merged_or_dropped_gives_its_room_back()
    {
        string sum = string.Join(" + ", Enumerable.Repeat($"({Large})", 150));
        Assert.Equal(150 * Z.Parse(Large), Z.Parse(sum));
    }

    [Fact]
    public void A_common_denominator_counts_for_every_term()
    {
        string text = string.Join(" + ", Enumerable.Range(1, 20_000).Select(i => $"x^{i}")) + " + y/2^200000";
        var rationals = PolynomialRing.Create("Q", "x,y");
        Assert.Contains("expands to more", Assert.Throws<ParseException>(() => rationals.Parse(text)).Message);
    }

    [Theory]
    [InlineData("Q", "(2^8000000 + 1)/(2^7000000 + 3)")]
    [InlineData("Z/2^8000000", "1/(2^7000000 + 3)")]
    public void A_gcd_of_huge_numbers_is_paid_for(string coefficients, string text)
    {
        var ring = PolynomialRing.Create(coefficients, "");
        Assert.Contains("limit on the work", Assert.Throws<ParseException>(() => ring.Parse(text)).Message);
    }

    [Fact]
    public void The_limits_that_the_caller_sets_are_thrown_as_they_are()
    {
        SolverOptions noTime = new() { Timeout = TimeSpan.Zero };
        SolverOptions noRoom = new() { MaxMemoryBytes = 1 << 20 };
        var field = NumberField.Create("Q[a]/(a^2 + 1)");
        Assert.Equal(Limit.Time, Assert.Throws<LimitExceededException>(() => field.Parse("3^999999", noTime)).Limit);
        Assert.Equal(Limit.Memory, Assert.Throws<LimitExceededException>(() => Z.Parse(Large, noRoom)).Limit);
    }

    [Fact]
    public void Calls_without_options_mean_what_they_did()
    {
        var parse = Z.Parse;
        Assert.Equal(Z.One, parse("1"));
        Assert.Equal(Z, PolynomialRing.Create("Z", "x,y,z", default));
        Assert.Equal(Z, PolynomialRing.Create("Z", "x,y,z", default, default));
        Assert.Equal(Z, PolynomialRing.Create("Z", "x,y,z", options: new SolverOptions()));
    }

    [Fact]
    public void A_huge_modulus_is_not_spelled_out_until_its_name_is_asked_for()
    {
        var ring = PolynomialRing.Create("Z/2^4000000", "x");
        Assert.Equal(BigInteger.One << 4_000_000, ring.Coefficients.Characteristic);
        Assert.Equal(ring, PolynomialRing.Create("Z/4^2000000", "x"));
        Assert.Equal("Z/<a number of 4000001 bits>[x]", ring.ToString());
        Assert.Equal("-x + 1", ring.Parse("(2^4000000 - 1)*x + 1").ToString());
        Assert.InRange(Assert.Throws<ParseException>(() => ring.Parse("y + 1/2")).Message.Length, 1, 200);
        Assert.Equal($"Z/{BigInteger.One << 20_000}", PolynomialRing.Create("Z/2^20000", "").Coefficients.ToString());
    }

    [Fact]
    public void Long_numbers_print_as_they_do_in_dotnet()
    {
        Gen<BigInteger> nearPowersOfTen =
            Gen.Select(Gen.Int[4, 17], Gen.Int[-1, 1], (blocks, offset) => BigInteger.Pow(10, 512 * blocks) + offset);
        Gen.OneOf(Some.Integer(40_000), nearPowersOfTen).ForAll(
            n => Assert.Equal(n.ToString(CultureInfo.InvariantCulture), n.ToInvariant()), cases: 60);
    }

    [Fact]
    public void Rings_are_equal_just_when_their_names_are()
    {
        string[] names =
        [
            "Z", "Q", "Z/5", "Z/7", "GF(5)", "Z_(5)", "Z_(7)", "Z[a]/(a^2+1)", "Z[b]/(b^2+1)", "Z[a]/(a^2+a+1)",
            "O(Q[a]/(a^2+1))",
        ];
        CoefficientRing[] rings = [.. names.Concat(names).Select(name => PolynomialRing.Create(name, "").Coefficients)];
        Assert.Equal(names.Length, rings.Distinct().Count());
        Assert.All(rings, a => Assert.All(rings, b => Assert.Equal(a.ToString() == b.ToString(), a.Equals(b))));
    }

#if !PORTABLE
    [Fact]
    public void The_entries_of_a_certificate_share_one_limit()
    {
        string json = CertificateWith(Enumerable.Repeat("(x+1)^30000", 12));
        Assert.Contains("expands to more", Assert.Throws<FormatException>(() => Certificate.FromJson(json)).Message);
    }

    [Fact]
    public void The_ring_of_a_certificate_has_its_limit()
    {
        string json = CertificateWith(["1"]).Replace("\"Z\"", "\"O(Q[a]/(a^2-2^44497+1))\"", StringComparison.Ordinal);
        Assert.Contains("takes too long", Assert.Throws<FormatException>(() => Certificate.FromJson(json)).Message);
    }

    [Fact]
    public void A_large_expanded_certificate_opens()
    {
        Polynomial large = Z.Parse("(x + 3y + 1)^150");
        var certificate = Certificate.FromJson(CertificateWith(Enumerable.Repeat(large.ToString(), 6)));
        Assert.Equal(Enumerable.Repeat(large, 6), certificate.Target.Components);
    }

    private static string CertificateWith(IEnumerable<string> target) => $$"""
        {
          "format": "kronecker-certificate", "version": 1, "coefficients": "Z", "variables": ["x", "y", "z"],
          "order": "grevlex", "generators": [], "member": true, "cofactors": [],
          "target": ["{{string.Join("\", \"", target)}}"]
        }
        """;
#endif
}
