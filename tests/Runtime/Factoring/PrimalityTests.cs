namespace Kronecker.Tests;

public class PrimalityTests
{
    [Theory]
    [MemberData(nameof(Corpus.Ids), "prime", MemberType = typeof(Corpus))]
    public void Known_verdicts(string id)
    {
        var problem = Corpus.Get(id);
        Assert.Equal(
            (bool)problem.Expected["prime"]!,
            Decide(problem.Ring.Ideal(problem.Span.Generators.Select(vector => vector[0]))));
    }

    [Theory]
    [InlineData("Z", "", true)]
    [InlineData("Z", "2x - 1, 2", false)]
    [InlineData("Z", "2^127 - 1, x^2 + 1", true)]
    [InlineData("Z", "1000003 * 1000033, x", false)]
    [InlineData("Q", "x^2 - 2, y^2 - 3, z^2 - 6", false)]
    [InlineData("Q", "x^2, xy, y^2", false)]
    [InlineData("Q", "xy, xz", false)]
    [InlineData("GF(2)", "x^2 - z, y^2 - z*w^2", false)]
    [InlineData("GF(3)", "x^3 - z, y^3 - z*(w^5 + z)^3", false)]
    [InlineData("GF(3)", "x^3 - z, y^3 - w", true)]
    [InlineData("GF(2)", "x^2 + x + 1, y^3 + y + 1, z^5 + z^2 + 1", true)]
    [InlineData("GF(2)", "x^2 + x + z, y^2 + y + z + w^2 + w", false)]
    public void Hard_cases(string coefficients, string generators, bool isPrime)
    {
        var ring = PolynomialRing.Create(coefficients, "x,y,z,w");
        Assert.Equal(isPrime, Decide(ring.Ideal(ring.ParseList(generators))));
    }

    [Theory]
    [InlineData("Z")]
    [InlineData("Q")]
    [InlineData("GF(2)")]
    [InlineData("GF(5)")]
    public void Kernels_of_maps_into_a_polynomial_ring_are_prime_and_their_intersections_are_not(string coefficients)
    {
        var ring = PolynomialRing.Create(coefficients, "t,x,y,z");
        var line = PolynomialRing.Create(coefficients, "t");
        Gen<Ideal<Polynomial>> kernels = Some.Polynomial(line, terms: 3, exponent: 3).Array[3].Select(
            images =>
                ring.Ideal(ring.ParseList("x, y, z").Zip(images, (variable, image) => variable - ring.From(image)))
                    .Eliminate([ring.Variable("t")]));
        Gen.Select(kernels, kernels).ForAll(
            (p, q) =>
            {
                Assert.True(Decide(p));
                Assert.Equal(p.IsSubsetOf(q) || q.IsSubsetOf(p), Decide(p.Intersect(q)));
            },
            cases: 20);
    }

    private static bool Decide(Ideal<Polynomial> ideal)
    {
        Primality<Polynomial> answer = ideal.Primality();
        Assert.Equal(answer.IsPrime, ideal.IsPrime());
        Assert.Equal(answer.IsPrime || ideal.Contains(ideal.Ring.One), answer.Witness is null);
        Assert.True(
            answer.Witness is not var (f, g) || (!ideal.Contains(f) && !ideal.Contains(g) && ideal.Contains(f * g)));
        return answer.IsPrime;
    }
}
