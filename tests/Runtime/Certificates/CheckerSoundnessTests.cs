using Kronecker.Certificates;
using Kronecker.Limits;
using Kronecker.Polynomials;
using Kronecker.Solving;

namespace Kronecker.Tests;

public class CheckerSoundnessTests
{
    private const string Reduces = "The target reduces to zero";

    // The last modulus is too large for coefficients to be kept in machine words.
    public static TheoryData<long, int> Rings => new()
    {
        { 0, 1 }, { 0, 2 }, { 5, 1 }, { 5, 3 }, { 8, 1 }, { 8, 2 }, { 36, 1 }, { 36, 2 }, { int.MaxValue, 1 },
        { 12L * int.MaxValue, 1 }, { 12L * int.MaxValue, 2 },
    };

    [Theory]
    [MemberData(nameof(Rings))]
    public void It_agrees_with_the_naive_check_on_bases_and_on_sets_near_them(long modulus, int rank)
    {
        PolynomialRing ring = Obstruction.RingFor(PolynomialRing.Create("Z", "x,y,z"), modulus);
        Gen<VectorValue> vectors = SomeVector(ring, rank, terms: 2, exponent: rank == 1 ? 2 : 1);
        HashSet<string> seen = [];
        Gen.Select(vectors.Array[1, 3], vectors, Gen.Int[0, 1000]).ForAll(
            (generators, other, choice) =>
            {
                VectorList basis = Solver.For(ring, rank, [.. generators]).Basis(Budget.Unlimited);
                VectorValue member = ring.Arithmetic.Scale(other[0], generators[0], Budget.Unlimited);
                foreach (VectorList set in Near(ring, basis, other, choice).Append([.. generators]))
                {
                    seen.Add(Compare(ring, [.. set.Where(v => !v.IsZero)], choice % 2 == 0 ? member : other));
                }
            },
            cases: 60);
        Assert.Equal(3, seen.Count);
    }

    [Theory]
    [InlineData("Q", "x - 2; y + 1; z", 1)]
    [InlineData("Q", "x - 1/2; y^2 - 2/3*z - 1; z^2 + 1/5", 1)]
    [InlineData("Q", "x - y; z^2 + z + 3", 1)]
    [InlineData("GF(7)", "x - 3; y^3 + y + 1", 1)]
    [InlineData("GF(7)", "x*y - 1", 1)]
    [InlineData("Z/8", "2x - 2; x^2 - 1; y - 3", 1)]
    [InlineData("Z/2^40", "x - 3; y^2 + 5y + 1; 4z", 1)]
    [InlineData("GF(7)", "x - 2, 0; 0, x - 3; y^2 + 1, 0; 0, y + 1", 2)]
    [InlineData("Q", "x, -1; 1, x", 2)]
    public void High_powers_have_the_remainders_of_plain_division(string coefficients, string elements, int rank)
    {
        var ring = PolynomialRing.Create(coefficients, "x,y,z");
        VectorList basis = Claims.Vectors(ring, elements);
        SomeVector(ring, rank, terms: 3, exponent: 40).ForAll(
            vector =>
            {
                VectorValue remainder = new NaiveChecker(ring, basis).Remainder(vector);
                Assert.Equal(remainder.IsZero ? Reduces : "valid", Compare(ring, basis, vector));
                Assert.Equal(Reduces, Compare(ring, basis, ring.Arithmetic.Subtract(vector, remainder)));
            },
            cases: 10);
    }

    [Theory]
    [InlineData("Q", "x, 1; y, 0", "1, 0", "S-polynomial of elements 0 and 1")]
    [InlineData("Q", "x, 0; y, 1", "1, 0", "S-polynomial of elements 0 and 1")]
    [InlineData("Q", "x, 1; y, 1", "1, 0", "S-polynomial of elements 0 and 1")]
    [InlineData("Q", "x*y - 1; x*y - 2; x*y - 1", "1", "S-polynomial of elements 0 and 1")]
    [InlineData("Q", "x*y; y*z; x*z - 1", "1", "S-polynomial of elements 0 and 2")]
    [InlineData("Z/4", "2x + 2; 2y", "1", "valid")]
    [InlineData("Z/8", "4; 2x + 2; 2y^2 + z", "1", "S-polynomial of elements 0 and 2")]
    [InlineData("Z/4", "2z; 2x + z; 2y", "1", "S-polynomial of elements 0 and 1")]
    [InlineData("Z/6", "2x; 3y; x*y", "1", "valid")]
    [InlineData("Z/6", "2x; 3y + 1", "1", "gcd term of elements 0 and 1")]
    [InlineData("Z/6", "-2x", "1", "element 0 is not a positive divisor")]
    [InlineData("Q", "x; 1/2*y", "1", "element 1 is not 1")]
    [InlineData("Q", "x; y, 1", "1", "wrong rank")]
    [InlineData("Q", "", "0", Reduces)]
    [InlineData("Q", "1", "x", Reduces)]
    [InlineData("Q", "x - 1/2000000011", "2000000011x - 1", Reduces)]
    [InlineData("Q", "x - 2000000011", "1/2000000011*x - 1", Reduces)]
    [InlineData("Q", "x", "2000000011*2000000033*2000000063", "valid")]
    public void Edge_cases_get_the_right_verdict(string coefficients, string basis, string target, string verdict) =>
        Assert.Contains(verdict, Claims.NonMember(coefficients, "x,y,z", basis, target).Verify().ToString());

    // Each step takes nearly the square of the modulus from the coefficient of y.
    [Theory]
    [InlineData("GF(2^31 - 1)")]
    [InlineData("Z/2147483646")]
    [InlineData("GF(4294967291)")]
    public void Many_large_products_at_one_term_do_not_overflow(string coefficients)
    {
        string Verdict(string target) => Claims
            .NonMember(coefficients, "a,b,c,d,y", "a - y; b - y; c - y; d - y", target).Verify().ToString();

        Assert.StartsWith(Reduces, Verdict("4y - a - b - c - d"));
        Assert.Equal("valid", Verdict("-a - b - c - d"));
    }

    [Theory]
    [InlineData("Q")]
    [InlineData("GF(7)")]
    public void A_high_power_that_is_used_up_leaves_no_variable_behind(string coefficients)
    {
        for (int half = 1; half <= 40; half++)
        {
            string member = $"x^{2 * half}*y - (-1)^{half}*y";
            Assert.StartsWith(Reduces, Claims.NonMember(coefficients, "x,y", "x^2 + 1", member).Verify().Flaw);
        }
    }

    [Fact]
    public void A_generator_outside_the_basis_is_named() => Assert.Equal(
        "Generator 1 does not reduce to zero.", Claims.NonMember("Q", "x", "x - 1", "1", "x^2 - 1; x").Verify().Flaw);

    [Theory]
    [InlineData("1", "not one cofactor for each")]
    [InlineData("1, 2", "do not add up")]
    [InlineData("1, 1", "valid")]
    public void Cofactors_are_counted_and_multiplied_out(string cofactors, string verdict) =>
        Assert.Contains(verdict, Claims.Member("Z", "x,y", "x; y", cofactors, "x + y").Verify().ToString());

    private static Gen<VectorValue> SomeVector(PolynomialRing ring, int rank, int terms, int exponent) =>
        Some.Polynomial(ring, terms, exponent).Array[rank].Select(VectorValue (fs) => [.. fs.Select(f => f.Value)]);

    /// <summary>The basis; in another order; with an element added, repeated, dropped or changed.</summary>
    private static IEnumerable<VectorList> Near(PolynomialRing ring, VectorList basis, VectorValue other, int choice)
    {
        yield return basis;
        VectorValue[] shuffled = [.. basis];
        new Random(choice).Shuffle(shuffled);
        yield return [.. shuffled];
        yield return [other, .. basis];
        if (shuffled is not [VectorValue first, .. VectorValue[] rest])
        {
            yield break;
        }

        VectorValue multiple = ring.Arithmetic.Scale(TermList.Variable(choice % 3), first, Budget.Unlimited);
        VectorValue one = new Lead(1, [], choice % other.Count).AsVector(other.Count);
        yield return [multiple, first, .. basis];
        yield return [.. rest];
        yield return [.. basis.Where(element => element != first)];
        yield return [.. rest, multiple];
        yield return [.. rest, ring.Arithmetic.Add(first, one)];
        yield return [ring.Arithmetic.Add(first, one), .. basis];
    }

    /// <summary>Asserts that the two checkers agree, and gives the kind of their verdict.</summary>
    private static string Compare(PolynomialRing ring, VectorList set, VectorValue target)
    {
        NaiveChecker naive = new(ring, set);
        string expected = "basis";
        if (naive.IsStrongBasis())
        {
            expected = naive.Remainder(target).IsZero ? Reduces : "valid";
        }

        Claim claim = new(ring, [], target, [], new Obstruction(ring.Coefficients.Characteristic, set));
        string verdict = new Certificate(claim).Verify().ToString();
        Assert.Equal(expected, verdict == "valid" ? verdict : KindOf(verdict));
        return expected;
    }

    private static string KindOf(string flaw) => flaw.StartsWith(Reduces, StringComparison.Ordinal) ? Reduces : "basis";
}
