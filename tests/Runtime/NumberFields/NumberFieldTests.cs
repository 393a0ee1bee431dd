using Kronecker.Limits;
using Kronecker.Numbers;

namespace Kronecker.Tests;

public class NumberFieldTests
{
    private const double Tolerance = 1e-10;

    public static TheoryData<string> Fields =>
        ["a - 3", "a^2 + 5", "a^2 - 45", "a^3 - a^2 - 2a - 8", "a^4 + 1", "a^5 - 2(100a - 1)^2"];

    [Fact]
    public void Rings_of_integers_and_their_primes_agree_with_PARI()
    {
        string[][] rows = Fixture.Rows("number-fields.txt");
        Assert.Equal(100, rows.Length);
        Assert.All(rows, row =>
        {
            var field = NumberField.Create($"Q[a]/({row[0]})");
            Assert.Equal(
                (row[1], row[2]),
                ($"{field.Discriminant}", $"{field.InfinitePlaces.Count(place => place.LocalDegree == 1)}"));
            Assert.Equal(row[3].Split(',').Select(field.Parse), field.IntegralBasis);
            Assert.All(row[4].Split(',').Select(entry => entry.Split(':')), entry => Assert.Equal(
                entry[1],
                string.Join(" ", field.PrimesAbove(BigInteger.Parse(entry[0], null))
                    .Select(prime => $"{prime.ResidueDegree}/{prime.RamificationIndex}"))));
        });
    }

    [Theory]
    [MemberData(nameof(Fields))]
    public void The_product_formula_holds_and_a_number_is_as_high_as_its_inverse(string polynomial)
    {
        var field = NumberField.Create($"Q[a]/({polynomial})");
        Numbers(field).ForAll(
            a =>
            {
                IEnumerable<Place> finite = Factors.PrimesOf(BigInteger.Abs(a.Norm.Numerator) * 30, Budget.Unlimited)
                    .SelectMany(p => field.PrimesAbove(p.Prime));
                Place[] places = [.. field.InfinitePlaces, .. finite];
                Assert.Equal(0, places.Sum(place => place.LogNorm(a)), Tolerance);
                Assert.Equal(places.Sum(place => place.Height([a])) / field.Degree, field.Height(a), Tolerance);
                Assert.Equal(field.Height(a), field.Height(field.Parse("1") / a), Tolerance);
            },
            cases: 25);
    }

    [Fact]
    public void Heights_have_their_known_values()
    {
        var field = NumberField.Create("Q[a]/(a^2 - 5)");
        double golden = Math.Log((1 + Math.Sqrt(5)) / 2);
        Assert.Equal(Math.Log(7), field.Height(field.Parse("-3/7")), Tolerance);
        Assert.Equal(-400 * golden, field.InfinitePlaces[0].LogNorm(field.Parse("((1 + a)/2)^400")), Tolerance);

        var ring = PolynomialRing.Create(field.Integers.ToString(), "x");
        Assert.Equal(golden / 2, field.Height(field.Coefficients(ring.Parse("(1 + a)/2*x - 1"))), Tolerance);
        Assert.Equal(Math.Log(9), field.Height(field.Coefficients(ring.Matrix([ring.ParseList("a*x, 9")]))), Tolerance);
    }

    [Theory]
    [MemberData(nameof(Fields))]
    public void A_local_inverse_clears_one_prime_and_keeps_the_ideal_integral(string polynomial)
    {
        var field = NumberField.Create($"Q[a]/({polynomial})");
        Numbers(field).Select(a => a * field.Parse("120")).Array[2].ForAll(
            ideal => Assert.All(field.PrimesAbove(2), prime =>
            {
                AlgebraicNumber b = prime.LocalInverse(ideal);
                Assert.Equal(-ideal.Min(prime.Valuation), prime.Valuation(b));
                Assert.All(ideal, a => Assert.True((a * b).IsIntegral));
            }),
            cases: 10);
    }

    [Theory]
    [InlineData("Z[a]/(a^2 + 5)")]
    [InlineData("O(Q[a]/(a^3 - a^2 - 2a - 8))")]
    public void Number_rings_have_division_syzygies_and_least_degrees(string coefficients)
    {
        var ring = PolynomialRing.Create(coefficients, "x");
        Polynomial unusual = ring.Parse(coefficients[0] == 'O' ? "(a + a^2)/2" : "1 + a");
        Gen.Select(Some.Polynomial(ring, 2), Some.Polynomial(ring, 2), (f, g) => f + unusual * g).Array[3].ForAll(
            f =>
            {
                Assert.Equal(f[0], ring.Parse(f[0].ToString()));
                Assert.True(f[1].IsZero || f[0] * f[1] / f[1] == f[0]);
                Ideal<Polynomial> ideal = ring.Ideal(f[0] * f[2], f[1] * f[2]);
                Assert.True(ideal.Syzygies().Contains(ring.Vector(f[1], -f[0])));
                Polynomial target = unusual * (f[0] - f[1]) * f[2];
                Assert.Equal(
                    target, Combination.Of(ring, ideal.LeastDegreeCofactors(target, maxDegree: 0)!, ideal.Generators));
                Assert.True(ideal.Quotient(ring.Ideal(f[2])).Contains(f[0]));
            },
            cases: 25);
    }

    [Fact]
    public void The_root_is_no_variable()
    {
        var ring = PolynomialRing.Create("Z[a]/(a^2 + 5)", "x");
        Polynomial f = ring.Parse("a^3*x + a");
        Assert.Equal(("-5*a*x + a", 1, 1), (f.ToString(), f.Degree, ring.Variables.Count));
        Assert.Equal(ring.Ideal(ring.Parse("2")), ring.Ideal(ring.ParseList("2, 1 + a")).Pow(2));
        Assert.Throws<ArgumentException>(() => f.Derivative(ring.Variable("a")));
        Assert.Throws<ArgumentException>(() => PolynomialRing.Create("Z[a]/(a^2 + 5)", "a"));
    }

    private static Gen<AlgebraicNumber> Numbers(NumberField field) =>
        Gen.Select(
                Gen.Int[-9, 9].Array[3],
                Gen.Int[1, 6],
                (c, below) => field.Parse($"({c[0]} + {c[1]}a + {c[2]}a^2)/{below}"))
            .Where(a => !a.IsZero);
}
