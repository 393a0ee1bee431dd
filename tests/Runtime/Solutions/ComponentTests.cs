namespace Kronecker.Tests;

public class ComponentTests
{
    [Theory]
    [InlineData("Z", "x,y", "6x, x*y", "x; 2, y; 3, y")]
    [InlineData("Z", "x", "x^2 + 1, 10", "2, x + 1; 5, x + 2; 5, x + 3")]
    [InlineData("Z", "x", "4x^2 - 4x + 1", "2x - 1")]
    [InlineData("Z", "x,y", "x^2, 2x, x*y", "x")]
    [InlineData("Z", "x,y", "2x - 2y, x^2 - y^2", "x - y")]
    [InlineData("Z", "x,y", "(2^89 - 1)*(2^31 - 1)*x, y", "x, y; 2^31 - 1, y; 2^89 - 1, y")]
    [InlineData("Z", "", "360", "2; 3; 5")]
    [InlineData("Z", "", "0", "0")]
    [InlineData("Q", "", "0", "0")]
    [InlineData("Q", "", "2", "")]
    [InlineData("Q", "x,y", "x^2, x*y", "x")]
    [InlineData("Q", "x,y,z", "x*z - y^2, x^3 - y*z", "x, y; x*z - y^2, x^3 - y*z, x^2*y - z^2")]
    [InlineData("Q", "x,y", "x^2 - 2, y^2 - 2", "x - y, y^2 - 2; x + y, y^2 - 2")]
    [InlineData("Q", "x,y,t", "x^2 - t^3 - 1, y^2 - t^3 - 1", "x - y, y^2 - t^3 - 1; x + y, y^2 - t^3 - 1")]
    [InlineData("Q[i]/(i^2 + 1)", "x,y", "(x^2 + y^2)^2", "x + i*y; x - i*y")]
    [InlineData("GF(2)", "x,y", "x^2 + x + 1, y^2 + y + 1", "x + y, y^2 + y + 1; x + y + 1, y^2 + y + 1")]
    [InlineData("GF(2)[a]/(a^2 + a + 1)", "x,y", "x^2 + a, y^4 + x", "x + a + 1, y + a + 1")]
    public void The_components_are_known(string ring, string variables, string generators, string primes) =>
        AssertComponents(ring, variables, generators, primes);

    // Each is a radical extension of a field of functions, where derivatives say nothing.
    [Theory]
    [InlineData("GF(3)", "x,y,t", "x^3 - t^2 - t, y^3 - t^2 - t", "x - y, y^3 - t^2 - t")]
    [InlineData("GF(2)", "x,y,s,t", "x^2 + s*t, y^2 + s*t^3", "y + x*t, x^2 + s*t")]
    [InlineData("GF(2)", "x,y,s,t", "x^2 + s^3, y^2 + t^3", "x^2 + s^3, y^2 + t^3")]
    [InlineData("GF(5)", "x,y", "x^5 - y^10 - 1", "x - y^2 - 1")]
    [InlineData("Z", "x,y,t", "2, x^2 - t^3, y^2 - t^3", "2, x - y, y^2 - t^3")]
    public void Inseparable_cases_are_known(string ring, string variables, string generators, string primes) =>
        AssertComponents(ring, variables, generators, primes);

    [Theory]
    [InlineData("Q")]
    [InlineData("Z")]
    [InlineData("GF(2)")]
    [InlineData("GF(101)")]
    public void Planted_primes_are_found(string coefficients)
    {
        var ring = PolynomialRing.Create(coefficients, "x,y,z");
        Gen.Select(SomePrime(ring).Array[1, 3], Gen.Bool).ForAll(
            (primes, isDoubled) =>
            {
                Ideal<Polynomial> first = isDoubled ? primes[0] : ring.Ideal(ring.One);
                Ideal<Polynomial> ideal = primes.Aggregate(first, (a, b) => a * b);
                bool IsMinimal(Ideal<Polynomial> prime) => primes.All(p => p == prime || !p.IsSubsetOf(prime));
                AssertComponents(ideal, [.. primes.Where(IsMinimal).Distinct()]);
            },
            cases: 25);
    }

    [Theory]
    [InlineData("Q")]
    [InlineData("Z")]
    [InlineData("GF(3)")]
    public void Components_are_prime_and_make_up_the_radical(string coefficients)
    {
        var ring = PolynomialRing.Create(coefficients, "x,y");
        Some.Generators(ring).ForAll(
            generators =>
            {
                Ideal<Polynomial> ideal = ring.Ideal(generators);
                IReadOnlyList<Ideal<Polynomial>> primes = ideal.MinimalPrimes();
                Assert.All(primes, prime => Assert.True(prime.IsPrime() && ideal.IsSubsetOf(prime)));
                Assert.All(primes, prime => Assert.Single(primes, other => other.IsSubsetOf(prime)));
                Assert.All(ideal.Radical().Generators, f => Assert.True(ideal.RadicalContains(f)));
                AssertComponents(ideal, [.. primes]);
            },
            cases: 40);
    }

    /// <summary>
    /// The graph of some of the variables over the others, and over Z sometimes in one characteristic.
    /// </summary>
    private static Gen<Ideal<Polynomial>> SomePrime(PolynomialRing ring)
    {
        Polynomial[] variables = [.. ring.Variables.Select(ring.Variable)];
        Gen<int> characteristic = ring.Coefficients.IsField ? Gen.Const(0) : Gen.Int[0, 3].Select(p => p == 1 ? 0 : p);
        return Gen.Select(
            Gen.Shuffle(variables),
            Gen.Int[1, 3],
            Some.Polynomial(ring, terms: 2, exponent: 1).Array[3],
            characteristic,
            (order, count, values, p) =>
            {
                Polynomial[] defined = order[..count];
                Polynomial Free(Polynomial f) => defined.Aggregate(f, (rest, variable) => rest.Replace(variable, 1));
                return ring.Ideal([p * ring.One, .. defined.Select((variable, i) => variable - Free(values[i]))]);
            });
    }

    private static void AssertComponents(string coefficients, string variables, string generators, string primes)
    {
        foreach (MonomialOrder order in (MonomialOrder[])[MonomialOrder.Grevlex, MonomialOrder.Lex])
        {
            Ideal<Polynomial> Of(string text) => Stated.Ideal(coefficients, variables, text, order);
            AssertComponents(Of(generators), [.. primes.Split(';', StringSplitOptions.RemoveEmptyEntries).Select(Of)]);
        }
    }

    private static void AssertComponents(Ideal<Polynomial> ideal, Ideal<Polynomial>[] primes)
    {
        IReadOnlyList<Ideal<Polynomial>> found = ideal.MinimalPrimes();
        Assert.Equal(primes.Length, found.Count);
        Assert.All(primes, prime => Assert.Contains(prime, found));
        Assert.Equal(primes.Aggregate(ideal.Ring.Ideal(ideal.Ring.One), (a, b) => a.Intersect(b)), ideal.Radical());
        Assert.Equal(primes.Select(prime => prime.Dimension()).Append(-1).Max(), ideal.Dimension());
    }
}
