using Kronecker.Numbers;

namespace Kronecker.Tests;

public class CoefficientRingTests
{
    private const string Bn254 = "21888242871839275222246405745257275088548364400416034343698204186575808495617";

    private static readonly PolynomialRing Z = PolynomialRing.Create("Z", "x,y");

    public static TheoryData<string> Others =>
    [
        "Q", "GF(2)", "GF(2^31 - 1)", $"GF({Bn254})", "Z/12", "Z/2^64", "Z_(2)", "Z_(3)", "Q[i]/(i^2 + 1)",
        "GF(2)[a]/(a^2 + a + 1)",
    ];

    [Theory]
    [InlineData(" ℤ ", "Z")]
    [InlineData("QQ", "Q")]
    [InlineData("Z/12Z", "Z/12")]
    [InlineData("ZZ/(2^8)", "Z/256")]
    [InlineData("GF(2^127 - 1)", "GF(170141183460469231731687303715884105727)")]
    public void Names_have_several_spellings(string text, string name) =>
        Assert.Equal(name, PolynomialRing.Create(text, "").Coefficients.ToString());

    [Theory]
    [InlineData("GF(6)", "1", "6 is none")]
    [InlineData("GF(4)", "1", "4 is 2^2")]
    [InlineData("Z/0", "1", "write Z")]
    [InlineData("Z/1", "1", "zero ring")]
    [InlineData("Z/x", "1", "not a whole number")]
    [InlineData("Z_(4)", "1", "only at a prime")]
    [InlineData("Z", "1/2", "not in Z")]
    [InlineData("Z/4", "2/2", "2 has no inverse in Z/4")]
    [InlineData("Z_(5)", "1/10", "not in Z_(5)")]
    [InlineData("GF(7)", "1/14", "divides by zero")]
    [InlineData("GF(7)", "0.5", "decimal")]
    [InlineData("Z/1 2", "1", "not a whole number")]
    [InlineData("Z[a]/(a^4 + 4)", "1", "is reducible: a^2 - 2*a + 2 divides it")]
    [InlineData("Z[a]/((a - 1)^2)", "1", "is reducible")]
    [InlineData("O(Q[a]/(2a^2 - 1))", "1", "not monic")]
    [InlineData("Z[a]/(a^2 - 5)", "(1 + a)/2", "not integral")]
    [InlineData("O(Q[a]/(a^2 + 5))", "(1 + a)/2", "not integral")]
    public void An_error_names_its_cause(string ring, string text, string cause) =>
        Assert.Contains(
            cause, Assert.Throws<ParseException>(() => PolynomialRing.Create(ring, "").Parse(text)).Message);

    [Theory]
    [MemberData(nameof(Others))]
    public void The_map_from_Z_respects_arithmetic_printing_and_membership(string coefficients)
    {
        var ring = PolynomialRing.Create(coefficients, "x,y", MonomialOrder.Lex);
        Some.Question(Z).ForAll((generators, target) =>
        {
            Polynomial image = ring.From(target);
            Assert.Equal(ring.From(target * generators[0] - target), image * ring.From(generators[0]) - image);
            Assert.Equal(image * new Rational(1, 35), ring.Parse((image * new Rational(1, 35)).ToString()));

            Ideal<Polynomial> ideal =
                ring.Ideal(generators.Select((f, i) => ring.From(f) * new Rational(1, i == 0 ? 5 : 1)));
            Membership<Polynomial> answer = ideal.Membership(image * new Rational(1, 7));
            Assert.True(answer.IsMember || !Z.Ideal(generators).Contains(target));
            Assert.True(!answer.IsMember || Combination.Of(ring, answer.Cofactors, ideal.Generators) * 7 == image);
            Assert.Equal(answer.IsMember, ideal.NormalForm(image).IsZero);
            Assert.True(ideal.Contains(image - ideal.NormalForm(image)));
            Assert.Equal(ideal.NormalForm(image), ideal.NormalForm(image + ring.Parse("x/5") * ideal.Generators[0]));
            Assert.Equal(
                ideal.GroebnerBasis(),
                ring.Ideal([.. ideal.Generators.Reverse(), .. ideal.GroebnerBasis()]).GroebnerBasis());
        }, cases: 80);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(7)]
    [InlineData(12)]
    [InlineData(81)]
    [InlineData(360)]
    [InlineData(1L << 40)]
    public void Residues_agree_with_adding_the_modulus(long n)
    {
        var ring = PolynomialRing.Create($"Z/{n}", "x,y");
        Some.Question(Z).ForAll((generators, target) =>
        {
            Ideal<Polynomial> added = Z.Ideal([.. generators, Z.Constant(n)]);
            Assert.Equal(added.Contains(target), ring.Ideal(generators.Select(ring.From)).Contains(ring.From(target)));
            Assert.Equal(
                added.GroebnerBasis().Select(ring.From).Where(f => !f.IsZero),
                ring.Ideal(generators.Select(ring.From)).GroebnerBasis());
        });
    }

    [Theory]
    [InlineData("Z_(2)", 2)]
    [InlineData("Z_(3)", 3)]
    [InlineData("Q", 0)]
    public void Localisations_agree_with_the_multiplier(string coefficients, int prime)
    {
        var ring = PolynomialRing.Create(coefficients, "x,y");
        Some.Question(Z).ForAll((generators, target) => Assert.Equal(
            Z.Ideal(generators).Multiplier(target) is { IsZero: false } k && (prime == 0 || k % prime != 0),
            ring.Ideal(generators.Select(ring.From)).Contains(ring.From(target))));
    }

    [Theory]
    [MemberData(nameof(Others))]
    public void Syzygies_and_intersections_work_over_every_ring(string coefficients)
    {
        var ring = PolynomialRing.Create(coefficients, "x,y");
        Some.Polynomial(ring, terms: 2).Array[3].ForAll(
            f =>
            {
                Assert.True(ring.Ideal(f[0] * f[2], f[1] * f[2]).Syzygies().Contains(ring.Vector(f[1], -f[0])));
                Ideal<Polynomial> both = ring.Ideal(f[0] * f[2]).Intersect(ring.Ideal(f[1] * f[2]));
                Assert.True(both.Contains(f[0] * f[1] * f[2]) && both.IsSubsetOf(ring.Ideal(f[0] * f[2])));
            },
            cases: 40);
    }

    [Fact]
    public void Unlucky_primes_are_survived()
    {
        var q = PolynomialRing.Create("Q", "x,y,z");
        BigInteger unlucky = Enumerable.Range(0, 4).Aggregate(BigInteger.One, (product, i) => product * Primes.Word(i));
        Assert.Equal(q.ParseList("z, y, x"), q.Ideal(q.ParseList($"x + y, x + {unlucky + 1}y, z")).GroebnerBasis());
        Assert.Equal(
            q.ParseList($"y + z/{unlucky}, x - z/{unlucky}"),
            q.Ideal(q.ParseList($"x + y, x + {unlucky + 1}y + z")).GroebnerBasis());
        Assert.Equal(q.ParseList($"x + {unlucky + 1}"), q.Ideal(q.Parse($"x + {unlucky + 1}")).GroebnerBasis());
    }

    [Fact]
    public void A_larger_basis_over_Q_is_that_over_Z_made_monic()
    {
        var q = PolynomialRing.Create("Q", "a,b,c,d");
        var z = PolynomialRing.Create("Z", "a,b,c,d");
        Some.Polynomial(z, terms: 5, exponent: 1).Array[4].ForAll(
            generators =>
                Assert.Equal(
                    q.Ideal(z.Ideal(generators).GroebnerBasis().Select(q.From)).GroebnerBasis(),
                    q.Ideal(generators.Select(q.From)).GroebnerBasis()),
            cases: 20);
    }

    [Fact]
    public void Conversions_say_why_they_fail()
    {
        Polynomial half = PolynomialRing.Create("Q", "x").Parse("0.5x");
        Assert.Equal("-3*x", PolynomialRing.Create("GF(7)", "y,x").From(half).ToString());
        Assert.Contains("2 has no inverse in Z", Assert.Throws<InvalidCastException>(() => Z.From(half)).Message);
        Assert.Contains(
            "no variable 'x'",
            Assert.Throws<InvalidCastException>(() => PolynomialRing.Create("Q", "y").From(half)).Message);
        Assert.Contains(
            "no map",
            Assert.Throws<InvalidCastException>(() => half.Ring.From(PolynomialRing.Create("Z/4", "x").One)).Message);
        Assert.Throws<NotSupportedException>(() => half.Ring.Ideal(half).Multiplier(half));
    }

    [Theory]
    [InlineData("3317044064679887385961981", false)]
    [InlineData("318665857834031151167461", false)]
    [InlineData("2^89 - 1", true)]
    [InlineData("2^255 - 19", true)]
    [InlineData("(2^61 - 1)^2", false)]
    [InlineData(Bn254, true)]
    public void Primes_are_told_from_strong_pseudoprimes(string number, bool isPrime) =>
        Assert.Equal(isPrime, Primes.IsPrime(Z.Parse(number).Numerator.Lead));
}
