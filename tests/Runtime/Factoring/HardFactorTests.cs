using Kronecker.Limits;
using Kronecker.Polynomials;

namespace Kronecker.Tests;

/// <summary>Inputs on which trying subsets, lifting densely or staying in a small field does not finish.</summary>
public class HardFactorTests
{
    private static readonly SolverOptions Little = new() { MaxSteps = 300_000_000 };

    [Theory]
    [InlineData("Q[i]/(i^2 + 1)", "x^4 + 1", "(x^2 - i)*(x^2 + i)")]
    [InlineData("Q[w]/(w^4 + 1)", "x^4 + 1", "(x - w)*(x + w)*(x - w^3)*(x + w^3)")]
    [InlineData("Q[i]/(i^2 + 1)", "x^2 + y^2", "(x - i*y)*(x + i*y)")]
    [InlineData("Q[a]/(a^3 - 2)", "x^3 - 2", "(x - a)*(x^2 + a*x + a^2)")]
    [InlineData("GF(2)[a]/(a^2 + a + 1)", "x^2 + x*y + y^2", "(x + a*y)*(x + a*y + y)")]
    [InlineData("GF(2)[a]/(a^2 + a + 1)", "x^2 + a", "(x + a + 1)*(x + a + 1)")]
    [InlineData("GF(3)", "(x^2 + (y^3 + z)^2)*(x^2 + y)", "(x^2 + (y^3 + z)^2)*(x^2 + y)")]
    [InlineData("Z", "x^9 + 1", "(x + 1)*(x^2 - x + 1)*(x^6 - x^3 + 1)")]
    [InlineData("Z", "x^10 - 1", "(x - 1)*(x + 1)*(x^4 - x^3 + x^2 - x + 1)*(x^4 + x^3 + x^2 + x + 1)")]
    public void Known_factors(string coefficients, string text, string factors)
    {
        var ring = PolynomialRing.Create(coefficients, "x,y,z");
        IEnumerable<string> expected = factors[1..^1].Split(")*(").Select(factor => $"{ring.Parse(factor)}");

        IEnumerable<string> found = ring.Parse(text).Factor().Factors
            .SelectMany(power => Enumerable.Repeat($"{power.Factor}", power.Exponent));

        Assert.Equal(expected.Order(), found.Order());
    }

    [Fact]
    public void A_constant_that_holds_the_root_is_a_polynomial()
    {
        var ring = PolynomialRing.Create("Q[i]/(i^2 + 1)", "x");
        Factorization<Polynomial> found = ring.Parse("(1 + i)*x + 2").Factor();

        Assert.Equal("(i + 1)*(x - i + 1)", found.ToString());
        Assert.Equal(ring.Parse("1 + i"), found.ConstantAsPolynomial);
        Assert.Contains("ConstantAsPolynomial", Assert.Throws<NotSupportedException>(() => found.Constant).Message);
    }

    [Fact]
    public void Sums_of_square_roots_split_into_many_pieces_and_stay_whole()
    {
        Polynomial six = SumOfRoots("2", "3", "5", "7", "11", "13");
        Polynomial five = SumOfRoots("2", "3", "5", "7", "17");

        Assert.Equal([(six, 1)], six.Factor(Little).Factors);
        Assert.Equal([(five, 1), (six, 1)], (five * six).Factor(Little).Factors);
    }

    [Theory]
    [InlineData("Z")]
    [InlineData("GF(7)")]
    [InlineData("GF(32003)")]
    public void Sums_of_square_roots_of_variables_split_on_every_line_and_stay_whole(string coefficients)
    {
        var ring = PolynomialRing.Create(coefficients, "x,y,z,w");
        Polynomial f = ring.From(SumOfRoots("y", "z", "w"));
        Polynomial g = ring.From(SumOfRoots("y", "z + 1"));

        Assert.Equal([(g, 1), (f, 1)], (f * g).Factor(Little).Factors);
    }

    [Fact]
    public void The_Moore_determinant_has_every_linear_form()
    {
        var ring = PolynomialRing.Create("GF(3)", "x,y,z");
        string[] rows = ["x, y, z", "x^3, y^3, z^3", "x^9, y^9, z^9"];
        Polynomial moore = ring.Matrix(rows.Select(ring.ParseList)).Determinant();

        IEnumerable<(int, int)> found = moore.Factor(Little).Factors.Select(p => (p.Factor.Degree, p.Exponent));

        Assert.Equal(Enumerable.Repeat((1, 1), 13), found);
    }

    [Theory]
    [InlineData(2, 10, "1:2 2:1 5:6 10:99")]
    [InlineData(3, 6, "1:3 2:3 3:8 6:116")]
    [InlineData(31, 2, "1:31 2:465")]
    public void The_irreducibles_of_each_degree_are_as_many_as_Gauss_says(int prime, int degree, string counts)
    {
        var ring = PolynomialRing.Create($"GF({prime})", "x");
        Polynomial all = ring.Parse($"x^{BigInteger.Pow(prime, degree)} - x");

        IEnumerable<string> found =
            all.Factor().Factors.GroupBy(power => power.Factor.Degree, (d, factors) => $"{d}:{factors.Count()}");

        Assert.Equal(counts, string.Join(" ", found));
    }

    [Fact]
    public void Two_long_factors_of_one_degree_are_parted()
    {
        var ring = PolynomialRing.Create("GF(32003)", "x");
        Dense<int> field = new(new WordScalars(32003), Budget.Unlimited);
        BigInteger[] irreducible = Array.ConvertAll(field.FirstIrreducible(degree: 27), c => (BigInteger)c);
        Polynomial f = ring.Normalize(Univariate.ToTerms(irreducible, variable: 0), 1);
        Polynomial g = f.Substitute(ring.Parse("x + 1"));

        Assert.Equal([f, g], (f * g).Factor().Factors.Select(power => power.Factor).OrderBy(h => h != f));
    }

    [Theory]
    [InlineData("Q", "y^2 - x^3 + x*z^8 - x, a^8 + 1, b^2 - a^6 + a^4 - a^2", true)]
    [InlineData("Q", "y^2 - 2x^2*z^8, a^8 + 1, b", false)]
    [InlineData("Q[i]/(i^2 + 1)", "x^2 + y^2, z - x", false)]
    [InlineData("Q[i]/(i^2 + 1)", "x^2 + i*y^2 - 1, z - x", true)]
    [InlineData("GF(2)[i]/(i^2 + i + 1)", "x^2 + x + 1, y", false)]
    [InlineData("GF(2)[i]/(i^2 + i + 1)", "x^2 + x + i, y", true)]
    public void Primes_over_towers_and_extension_fields(string coefficients, string generators, bool isPrime)
    {
        var ring = PolynomialRing.Create(coefficients, "x,y,z,a,b");
        Ideal<Polynomial> ideal = ring.Ideal(ring.ParseList(generators));

        Primality<Polynomial> answer = ideal.Primality(Little);

        Assert.Equal(isPrime, answer.IsPrime);
        if (answer.Witness is var (f, g))
        {
            Assert.Equal((false, false, true), (ideal.Contains(f), ideal.Contains(g), ideal.Contains(f * g)));
        }
    }

    [Theory]
    [InlineData("Z", "(x + 1)^1155 - 1")]
    [InlineData("GF(2)", "x^30000 + x + 1")]
    [InlineData("GF(32003)", "x^9000 + x + 1")]
    [InlineData("GF(7)", "x^400 + x*y^399 + y + 1")]
    [InlineData("GF(2^89 - 1)", "x^300 + x + 1")]
    [InlineData("Q[a]/(a^16 + 1)", "x^32 + a*x + 1")]
    [InlineData("Z", "((1 + x + y + z)^26 + x)*((1 + x + y + z)^26 + y)")]
    public void Every_phase_heeds_its_limits(string coefficients, string text)
    {
        Polynomial f = PolynomialRing.Create(coefficients, "x,y,z").Parse(text);
        foreach (long steps in (long[])[100_000, 3_000_000, 20_000_000])
        {
            var stop = Assert.Throws<LimitExceededException>(() => f.Factor(new SolverOptions { MaxSteps = steps }));
            Assert.Equal(Limit.Steps, stop.Limit);
        }

        using CancellationTokenSource source = new();
        SolverOptions cancelling = new() { Progress = new Reports(_ => source.Cancel()) };
        Assert.Throws<OperationCanceledException>(() => f.Factor(cancelling, source.Token));
    }

    /// <summary>The product of x ± √r ± ... over all signs.</summary>
    private static Polynomial SumOfRoots(params string[] radicands)
    {
        var ring = PolynomialRing.Create("Z", "x,y,z,w,t");
        Polynomial t = ring.Variable("t");
        Polynomial x = ring.Variable("x");
        return radicands.Aggregate(x, (f, radicand) => f.Replace(x, x - t).Resultant(t * t - ring.Parse(radicand), t));
    }
}
