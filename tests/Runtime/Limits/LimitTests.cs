using static Kronecker.Tests.Zxyz;

namespace Kronecker.Tests;

public class LimitTests
{
    [Fact]
    public void Degree()
    {
        Zxyz top = x.Pow(int.MaxValue);
        Assert.Equal((int.MaxValue, top), (top.Degree, Parse(top.ToString())));
        Assert.Equal(
            y.Pow(int.MaxValue - 1),
            Ideal(x.Pow(1 << 30) - y.Pow(1 << 30)).NormalForm(x.Pow(1 << 30) * y.Pow((1 << 30) - 2)));
        AssertPasses(Limit.Degree, () => top * y);
        AssertPasses(Limit.Degree, () => (x * x).Pow(1 << 30));
        AssertPasses(Limit.Degree, () => Ideal(x.Pow(1 << 30) * y - 1, x * y.Pow(1 << 30) - z).GroebnerBasis());
        AssertRefused("x^2147483648", "limit on degree");
        AssertRefused("x^2147483647*y", "limit of 2147483647");
    }

    [Fact]
    public void Variables()
    {
        var ring = PolynomialRing.Create("Z", Systems.Variables(100_000));
        Assert.Equal(100_000, ring.Parse(string.Join("*", ring.Variables.Reverse())).Degree);
        Assert.Equal(2, ring.Ideal(ring.ParseList("2x99999 + 2x0, 4x5")).Membership(ring.Parse("x99999 + x0")).Modulus);
        AssertPasses(Limit.Variables, () => PolynomialRing.Create("Z", Systems.Variables(100_001)));
    }

    [Fact]
    public void Nesting_even_on_a_small_stack()
    {
        static string Nested(int depth) => new string('(', depth) + "x" + new string(')', depth);
        Zxyz? parsed = null;
        Thread thread = new(
            () => parsed = Parse(Nested(1000) + string.Concat(Enumerable.Repeat(" + y - -y", 50_000))),
            maxStackSize: 128 << 10);
        thread.Start();
        thread.Join();
        Assert.Equal(x + 100_000 * y, parsed);
        AssertRefused(Nested(1001), "limit of 1000");
    }

    [Fact]
    public void Expansion()
    {
        Assert.Equal(1 << 24, ((Zxyz)2).Pow(1 << 24).Numerator.Lead.GetBitLength() - 1);
        AssertPasses(Limit.Expansion, () => ((Zxyz)2).Pow((1 << 24) + 1));
        Kronecker.Polynomials.Expansion.CheckPower((x + 1).Numerator, 32_735, modulus: 0);
        AssertPasses(Limit.Expansion, () => (x + 1).Pow(32_736));
        AssertRefused("(x+y+z)^1000000", "128 MB");
        AssertRefused("9^387420489", "bits");
        AssertRefused("(x+1)^900 * (y+1)^900 * (z+1)^900", "128 MB");
    }

    [Fact]
    public void Steps_are_counted_alike_on_every_run()
    {
        static bool Suffices(long steps)
        {
            SolverOptions options = new() { MaxSteps = steps };
            return Record.Exception(() => Systems.Cyclic("Z", 5).GroebnerBasis(options)) is null;
        }

        long least = 1 << 24;
        for (long step = least / 2; step > 0; step /= 2)
        {
            least -= Suffices(least - step) ? step : 0;
        }

        Assert.True(Suffices(least));
        AssertPasses(
            Limit.Steps, () => Systems.Cyclic("Z", 5).GroebnerBasis(new SolverOptions { MaxSteps = least - 1 }));
    }

    [Fact]
    public void Time_and_memory()
    {
        SolverOptions generous = new() { Timeout = TimeSpan.MaxValue, MaxMemoryBytes = 4L << 30 };
        Assert.NotEmpty(Systems.Cyclic("Z", 5).GroebnerBasis(generous));
        AssertPasses(
            Limit.Time,
            () => Systems.Cyclic("Z", 9).GroebnerBasis(new SolverOptions { Timeout = TimeSpan.Zero, MaxThreads = 2 }));
        AssertPasses(
            Limit.Memory,
            () => Ideal(x - 1, y * y).NormalForm(x.Pow(1 << 30), new SolverOptions { MaxMemoryBytes = 16 << 20 }));
    }

    [Theory]
    [InlineData("Z")]
    [InlineData("Q")]
    [InlineData("GF(7)")]
    [InlineData("Z/12")]
    public void An_ideal_that_is_stopped_again_and_again_still_gives_the_right_answer(string coefficients)
    {
        Ideal<Polynomial> fresh = Systems.Cyclic(coefficients, 5), stopped = Systems.Cyclic(coefficients, 5);
        Polynomial target = Systems.Cyclic(coefficients, 5).GroebnerBasis()[^1];
        long steps = 1;
        while (Record.Exception(() => stopped.Membership(target, new SolverOptions { MaxSteps = steps })) is { } stop)
        {
            Assert.IsType<LimitExceededException>(stop);
            steps += 1 + steps / 8;
        }

        Assert.True(steps > 5000);
        Assert.Equal(fresh.Require(target), stopped.Require(target));
        Assert.Equal(fresh.GroebnerBasis(), stopped.GroebnerBasis());
    }

    [Fact]
    public void Cancellation_leaves_the_ideal_usable()
    {
        using CancellationTokenSource source = new();
        Ideal<Polynomial> ideal = Systems.Cyclic("Z", 6);
        Reports reports = new(progress => (progress.Degree == 7 ? source : null)?.Cancel());
        Assert.Throws<OperationCanceledException>(
            () => ideal.GroebnerBasis(new SolverOptions { Progress = reports }, source.Token));
        Assert.Equal([1, 2, 3, 4, 5, 6, 7], reports.Degrees);
        Assert.Equal(Systems.Cyclic("Z", 6).GroebnerBasis(), ideal.GroebnerBasis());
    }

    private static void AssertPasses(Limit limit, Func<object> call) =>
        Assert.Equal(limit, Assert.Throws<LimitExceededException>(call).Limit);

    private static void AssertRefused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<ParseException>(() => Parse(text)).Message);
}
