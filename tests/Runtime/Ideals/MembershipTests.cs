using static Kronecker.Tests.Zxyz;

namespace Kronecker.Tests;

public class MembershipTests
{
    [Theory]
    [InlineData("x", MonomialOrder.Grevlex, 4, 5)]
    [InlineData("x,y", MonomialOrder.Grevlex, 3, 2)]
    [InlineData("x,y", MonomialOrder.Lex, 3, 2)]
    [InlineData("x,y,z", MonomialOrder.Grevlex, 3, 1)]
    [InlineData("x,y,z", MonomialOrder.Lex, 2, 1)]
    public void The_engine_agrees_with_the_textbook_however_the_generators_are_shuffled(
        string variables, MonomialOrder order, int terms, int exponent)
    {
        var ring = PolynomialRing.Create("Z", variables, order);
        Some.Question(ring, terms, exponent)
            .SelectMany(q => Gen.Shuffle(q.Generators.ToArray()).Select(shuffled => (q.Generators, shuffled, q.Target)))
            .ForAll(
                (generators, shuffled, target) =>
                {
                    List<Polynomial> oracle = Textbook.ReducedBasis(generators);
                    Assert.Equal(Textbook.NormalForm(target, oracle).IsZero, ring.Ideal(shuffled).Contains(target));
                    Assert.Equal(Textbook.NormalForm(target, oracle), ring.Ideal(shuffled).NormalForm(target));
                    Assert.Equal(oracle.ToHashSet(), ring.Ideal(shuffled).GroebnerBasis().ToHashSet());
                });
    }

    [Theory]
    [InlineData(MonomialOrder.Grevlex)]
    [InlineData(MonomialOrder.Lex)]
    public void Cofactors_multiply_out_and_a_modulus_refutes(MonomialOrder order)
    {
        var ring = PolynomialRing.Create("Z", "x,y", order);
        Some.Question(ring).ForAll((generators, target) => AssertProved(ring.Ideal(generators), target), cases: 500);
    }

    [Fact]
    public void An_answer_does_not_depend_on_earlier_questions() =>
        Some.Question(UntypedRing, exponent: 1).ForAll((generators, target) =>
        {
            Ideal<Polynomial> used = UntypedRing.Ideal(generators);
            used.GroebnerBasis();
            used.Contains(target.Pow(2) + UntypedRing.Parse("x^130"));
            Assert.Equal(
                UntypedRing.Ideal(generators).Membership(target).ToString(), used.Membership(target).ToString());
        });

    [Theory]
    [InlineData("2x+1, 2y+1", "x - y")]
    [InlineData("2x, 3y", "xy")]
    [InlineData("4, 2x^2 + x", "x")]
    [InlineData("0, x, 0, x", "xz")]
    [InlineData("", "0")]
    [InlineData("x^200 - y, y^200 - z", "x^40000 - z")]
    public void Members_that_a_careless_criterion_loses_are_found(string generators, string target) =>
        Assert.True(AssertProved(UntypedRing.Ideal(UntypedRing.ParseList(generators)), UntypedRing.Parse(target)));

    [Fact]
    public void An_answer_explains_itself()
    {
        Assert.Equal(
            "2*x*y is not a member: it holds over Q and fails modulo 4",
            Ideal(4 * x * y).Membership(2 * x * y).ToString());
        Assert.Equal("y is not a member: it fails over Q", Ideal(x).Membership(y).ToString());
        Assert.Equal("x*y = (y)*(x)", Ideal(x).Membership(x * y).ToString());
        Assert.Contains(
            "fails over Q", Assert.Throws<InvalidOperationException>(() => Ideal(x).Membership(y).Cofactors).Message);
        Assert.Null(Ideal(4 * x).LeastDegreeCofactors(2 * x));
    }

    private static bool AssertProved(Ideal<Polynomial> ideal, Polynomial target)
    {
        Membership<Polynomial> answer = ideal.Membership(target);
        if (answer.IsMember)
        {
            Assert.Equal(target, Combination.Of(ideal.Ring, answer.Cofactors, ideal.Generators));
        }
        else if (answer.Modulus is { IsZero: false } modulus)
        {
            Assert.False(ideal.Ring.Ideal([.. ideal.Generators, ideal.Ring.Constant(modulus)]).Contains(target));
        }
        else
        {
            // The torsion divides a power of the leading coefficients.
            BigInteger leads = ideal.GroebnerBasis()
                .Aggregate(BigInteger.One, (product, g) => product * (BigInteger)g.Terms[0].Coefficient);
            Assert.False(ideal.Contains(BigInteger.Pow(leads, 8) * target));
        }

        Assert.Equal(answer.IsMember, ideal.Contains(target));
        return answer.IsMember;
    }
}
