using System.Security.Cryptography;
using System.Text;

namespace Kronecker.Tests;

public class DeterminismTests
{
    private static readonly PolynomialRing Ring = PolynomialRing.Create("Z", "a,b,c,d,e,f");

    private static readonly IReadOnlyList<Polynomial> Katsura = Ring.ParseList("""
        a + 2b + 2c + 2d + 2e + 2f - 1
        a^2 + 2b^2 + 2c^2 + 2d^2 + 2e^2 + 2f^2 - a
        2ab + 2bc + 2cd + 2de + 2ef - b
        b^2 + 2ac + 2bd + 2ce + 2df - c
        2bc + 2ad + 2be + 2cf - d
        c^2 + 2bd + 2ae + 2bf - e
        """);

    // Both builds run this, so the digest also ties the vector kernels to the portable ones.
    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void The_output_is_the_same_on_any_machine_and_thread_count(int threads)
    {
        SolverOptions options = new() { MaxThreads = threads };
        Ideal<Polynomial> ideal = Ring.Ideal(Katsura);
        Polynomial target = ideal.GroebnerBasis(options)[^1];

        IReadOnlyList<Polynomial> cofactors = ideal.Membership(target, options).Cofactors;

        Assert.Equal(target, Combination.Of(Ring, cofactors, Katsura));
        Assert.Equal(
            "53183ED122316ADC",
            Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join(",", cofactors))))[..16]);
    }

    [Fact]
    public void A_repeated_question_only_reduces()
    {
        Ideal<Polynomial> ideal = Ring.Ideal(Katsura);
        SolverOptions little = new() { MaxSteps = 20_000 };
        Assert.Throws<LimitExceededException>(() => ideal.Contains(Ring.Parse("f^3"), little));
        Assert.False(ideal.Contains(Ring.Parse("f^3")));
        Assert.False(ideal.Contains(Ring.Parse("e^3"), little));
    }

    [Fact]
    public async Task Many_threads_get_the_same_answers_and_compute_the_basis_once()
    {
        (Reports alone, Reports together) = (new(), new());
        string expected =
            Ring.Ideal(Katsura).NormalForm(Ring.Parse("f^9"), new SolverOptions { Progress = alone }).ToString();
        Ideal<Polynomial> shared = Ring.Ideal(Katsura);

        string[] answers = await Task.WhenAll(Enumerable.Range(0, 16).Select(_ => Task.Factory.StartNew(
            () => shared.NormalForm(Ring.Parse("f^9"), new SolverOptions { Progress = together }).ToString(),
            default,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default)));

        Assert.All(answers, answer => Assert.Equal(expected, answer));
        Assert.Equal(alone.Degrees, together.Degrees);
        Assert.True(alone.Degrees.Count > 5);
    }
}
