using Kronecker.Numbers;
using Kronecker.Planning;

namespace Kronecker.Tests;

/// <summary>Inputs that are special for the very primes that the strategies over Q use, written P here.</summary>
public class UnluckyPrimeTests
{
    private static readonly string[] Unlucky =
    [
        $"{Workspace.GenericPrime}",
        $"{Primes.Word(0)}",
        $"({Primes.Word(0)}*{Primes.Word(1)}*{Workspace.GenericPrime})",
    ];

    [Theory]
    [InlineData("P*x, y^2 - 2", "x", true)]
    [InlineData("x, x + P*y", "y", true)]
    [InlineData("x*(P*x - 1), y^2 - 2", "x", false)]
    [InlineData("P*x - 1, y^2 - 2", "1", false)]
    [InlineData("x^2 - 2, y^2 - 3", "x^2 - 2 + P", false)]
    [InlineData("x^2 + P*y - 2, y^2 - 3, z^2 - x", "x^2 - 2", false)]
    [InlineData("x^2 - y, x^2 - 2, z^3 + 10^60*w, z^3 + (10^60 + P)*w", "w", true)]
    [InlineData("x^2 - y, x^2 - 2, z^3 + 10^60*w + 1, z^3 + (10^60 + P)*w + 1, x*w^5", "w", true)]
    public void No_strategy_is_misled(string generators, string target, bool isMember)
    {
        foreach (string prime in Unlucky)
        {
            Ideal<Polynomial> ideal =
                Forcing.Ideal("Q", "x,y,z,w", generators.Replace("P", prime, StringComparison.Ordinal));
            Polynomial f = ideal.Ring.Parse(target.Replace("P", prime, StringComparison.Ordinal));
            foreach (Strategy strategy in Forcing.All.Values)
            {
                Membership<Polynomial> answer = ideal.Forced(strategy).Membership(f);

                Assert.Equal((isMember, isMember), (answer.IsMember, ideal.Forced(strategy).Contains(f)));
                Assert.Equal("valid", answer.Certify().Verify().ToString());
                Assert.Equal(isMember, ideal.Ring.Ideal(ideal.Forced(strategy).GroebnerBasis()).NormalForm(f).IsZero);
            }
        }
    }

    [Theory]
    [InlineData("x^2 - 2, y^2 - P*x", "y^4 - 2*P^2, x - y^2/P")]
    [InlineData("x^2 - 2, P*y^2 - x", "y^4 - 2/P^2, x - P*y^2")]
    [InlineData("x^2 - z, y^2 - P*x - 1", "y^4 - 2*y^2 - P^2*z + 1, x - (y^2 - 1)/P")]
    [InlineData("x^2 - z, P*y^2 - x", "y^4 - z/P^2, x - P*y^2")]
    public void No_change_of_order_is_misled(string generators, string basis)
    {
        foreach (string prime in Unlucky)
        {
            Ideal<Polynomial> Read(string text) => Forcing.Ideal(
                "Q", "x,y,z", text.Replace("P", $"({prime})", StringComparison.Ordinal), MonomialOrder.Lex);
            Assert.All(
                Forcing.All.Values,
                strategy => Assert.Equal(Read(basis).Generators, Read(generators).Forced(strategy).GroebnerBasis()));
        }
    }

    [Fact]
    public void The_primes_are_prime_and_none_is_passed_over()
    {
        IEnumerable<int> expected =
            Enumerable.Range(0, 4000).Select(i => int.MaxValue - i).Where(n => Primes.IsPrime(n));
        Assert.All(expected.Index(), prime => Assert.Equal(prime.Item, Primes.Word(prime.Index)));
        Assert.True(Primes.IsPrime(Workspace.GenericPrime));
    }
}
