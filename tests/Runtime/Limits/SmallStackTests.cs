using System.Runtime.ExceptionServices;
using Kronecker.Limits;

namespace Kronecker.Tests;

public class SmallStackTests
{
    private const int StackBytes = 256 << 10;

    [Theory]
    [InlineData("Z")]
    [InlineData("GF(2)")]
    public void Gcd_and_factors_in_thousands_of_variables(string coefficients) => OnSmallStack(() =>
    {
        var ring = PolynomialRing.Create(coefficients, Systems.Variables(2000) + ",y");
        Polynomial sum = ring.Parse(string.Join("+", ring.Variables.SkipLast(1)));
        Polynomial product = ring.Parse(string.Join("*", ring.Variables.SkipLast(1))) + 1;
        Polynomial y = ring.Variable("y");
        Assert.Equal(y + 1, ((y + 1) * sum).Gcd(y + 1));
        Assert.Equal(y + 1, (y + 1).Gcd((y + 1) * product));
        Assert.Equal(sum, ((y + 1) * sum).Gcd((y * y + y + 1) * sum));
        Assert.Equal(y + 1, ((y + 1) * sum).Gcd((y + 1) * product));
        Assert.Equal([(sum, 1), (y + 1, 2)], ((y + 1).Pow(2) * sum).Factor().Factors);
        Assert.Equal([(y + 1, 1), (product, 1)], ((y + 1) * product).Factor().Factors);
    });

    [Fact]
    public void Gcd_where_every_coefficient_shares_its_variables_with_the_next() => OnSmallStack(() =>
    {
        var ring = PolynomialRing.Create("Z", Systems.Variables(300));
        string Tail(int start) => $"({string.Join("*", ring.Variables.Skip(start).Append("1"))} + 1)";
        Polynomial chain = ring.Parse(string.Join("+", ring.Variables.Select((x, i) => $"{x}*{Tail(i + 1)}")));
        Polynomial common = ring.Parse("x299 + 2");
        Assert.Equal(common, (common * chain).Gcd(common * ring.Parse(Tail(0))));
    });

    [Fact]
    public void Primality_in_thousands_of_variables() => OnSmallStack(() =>
    {
        var ring = PolynomialRing.Create("GF(7)", Systems.Variables(2000));
        Assert.True(ring.Ideal(ring.Variables.Select(x => ring.Variable(x) - 1)).IsPrime());
    });

    [Fact]
    public void The_classical_method_in_hundreds_of_variables() => OnSmallStack(() =>
    {
        var ring = PolynomialRing.Create("Z", Systems.Variables(600));
        Polynomial sum = ring.Parse(string.Join("+", ring.Variables));
        SolverOptions classical = new() { Method = SolverMethod.Classical };
        Assert.True(ring.Ideal(sum).Contains(3 * sum, classical));
        Assert.False(ring.Ideal(sum).Contains(sum + 1, classical));
    });

    [Fact]
    public void A_long_chain_of_definitions() => OnSmallStack(() =>
    {
        var ring = PolynomialRing.Create("Z", Systems.Variables(3000));
        Ideal<Polynomial> chain = ring.Ideal(Enumerable.Range(1, 2999).Select(i => ring.Parse($"x{i} - x{i - 1} - 1")));
        Assert.True(chain.Contains(ring.Parse("x2999 - x0 - 2999")));
        Assert.Equal(2999, chain.GroebnerBasis().Count);
    });

    [Fact]
    public void Parts_of_a_budget_that_nest_without_end_are_refused() => OnSmallStack(() =>
    {
        static long Descend(Budget budget) => Descend(budget.Part("again")) + budget.Spent;
        LimitExceededException stop = Assert.Throws<LimitExceededException>(() => Descend(new Budget()));
        Assert.Equal(Limit.Memory, stop.Limit);
        Assert.Contains("larger stack", stop.Message);
    });

    private static void OnSmallStack(Action test)
    {
        Exception? fault = null;
        Thread thread = new(() => fault = Record.Exception(test), StackBytes);
        thread.Start();
        thread.Join();
        if (fault is not null)
        {
            ExceptionDispatchInfo.Throw(fault);
        }
    }
}
