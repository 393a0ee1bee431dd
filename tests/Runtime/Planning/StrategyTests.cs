using Kronecker.Limits;
using Kronecker.Planning;
using Kronecker.Polynomials;
using Kronecker.Solving;

namespace Kronecker.Tests;

public class StrategyTests
{
    private static readonly string[] Coefficients =
    [
        "Z", "Q", "GF(7)", "GF(2305843009213693951)", "Z/12", "Z_(2)", "Z[i]/(i^2+1)", "Q[i]/(i^2+1)",
        "GF(3)[i]/(i^2+1)",
    ];

    public static TheoryData<string> Strategies => [.. Forcing.All.Keys];

    public static TheoryData<string> Rings => [.. Coefficients];

    [Theory]
    [MemberData(nameof(Strategies))]
    public void Each_strategy_agrees_with_the_plain_engine_over_every_ring(string name)
    {
        Witness witness = new(Forcing.All[name]);
        foreach (string coefficients in Coefficients)
        {
            foreach (MonomialOrder order in Enum.GetValues<MonomialOrder>())
            {
                PolynomialRing ring = PolynomialRing.Create(coefficients, "x,y,z", order);
                Questions(ring).ForAll(
                    (generators, target) => AssertAgrees(ring.Ideal(generators), target, witness), cases: 16);
            }
        }

        Assert.True(witness.Answers >= 3, $"It answered only {witness.Answers} times.");
    }

    [Theory]
    [MemberData(nameof(Rings))]
    public void No_order_of_generators_or_variables_changes_an_answer(string coefficients)
    {
        var ring = PolynomialRing.Create(coefficients, "x,y,z");
        Questions(ring)
            .SelectMany(question => Gen.Select(
                Gen.Shuffle(question.Generators.ToArray()),
                Gen.Shuffle(ring.Variables.ToArray()),
                Gen.Enum<MonomialOrder>(),
                (shuffled, variables, order) =>
                    (question, shuffled, PolynomialRing.Create(coefficients, string.Join(",", variables), order))))
            .ForAll(
                (question, shuffled, other) =>
                {
                    Ideal<Polynomial> ideal = ring.Ideal(question.Generators);
                    Ideal<Polynomial> restated = other.Ideal(shuffled.Select(other.From));
                    Membership<Polynomial> answer = restated.Membership(other.From(question.Target));

                    Assert.Equal(ideal.Contains(question.Target), answer.IsMember);
                    Assert.Equal(ideal.Membership(question.Target).Modulus, answer.Modulus);
                    Assert.True(answer.Certify().Verify().IsValid);
                    Assert.Equal(
                        ideal.GroebnerBasis(), ring.Ideal(restated.GroebnerBasis().Select(ring.From)).GroebnerBasis());
                },
                cases: 80);
    }

    /// <summary>Questions in general, and in each of the shapes that some strategy looks for.</summary>
    private static Gen<(Polynomial[] Generators, Polynomial Target)> Questions(PolynomialRing ring)
    {
        Polynomial x = ring.Variable("x");
        Polynomial y = ring.Variable("y");
        Polynomial z = ring.Variable("z");
        Gen<Polynomial> small = Some.Polynomial(ring, terms: 2, exponent: 1, Gen.Int[-4, 4].Select(c => (BigInteger)c));
        Gen<Polynomial> linear = Gen.Int[-3, 3].Array[3].Select(c => c[0] * y + c[1] * z + c[2]);
        Gen<Polynomial[]> generators = Gen.OneOf(
            small.Array[1, 3],
            Gen.Select(small, small, Gen.Int[-2, 2], Gen.Int[-2, 2], (f, g, a, b) => new[] { f, x + a * z + b, g }),
            Gen.Select(small, linear, (f, g) => new[] { f, x - y * z - g }),
            small.Select(f => new[] { y * y - y, x - f.Substitute(y, y, z), z * z - z }),
            Gen.Const(new[] { y * y - y, x - y * z, z * z - z }),
            linear.Array[3].Select(f => new[] { x * x + f[0], y * y + f[1], z * z + x * f[2] }),
            small.Array[2].Select(f => Array.ConvertAll(f, g => x.Pow(4) + g.Substitute(x, x * x, x.Pow(3)))));
        return Gen.Select(generators, small.Array[3], small, Gen.Int[0, 3], (given, cofactors, noise, kind) =>
        {
            Polynomial member = Combination.Of(ring, cofactors[..given.Length], given);
            Polynomial target = kind switch
            {
                0 => member + noise,
                1 => (member + noise).Substitute(x, x, x.Pow(5)),
                _ => member,
            };
            return (kind == 2 ? Array.ConvertAll(given, g => 2 * g) : given, target);
        });
    }

    private static void AssertAgrees(Ideal<Polynomial> ideal, Polynomial target, Strategy strategy)
    {
        Ideal<Polynomial> Plain() => ideal.Forced(EngineRun.Homogeneous);
        Ideal<Polynomial> Forced() => ideal.Forced(strategy);
        Polynomial[] first = [ideal.Ring.Variable("x")];
        Ideal<Polynomial> divisor = ideal.Ring.Ideal(first);
        Membership<Polynomial> expected = Plain().Membership(target);
        Membership<Polynomial> answer = Forced().Membership(target);
        Ideal<Polynomial> used = Forced();

        Assert.Equal((expected.IsMember, expected.Modulus), (answer.IsMember, answer.Modulus));
        Assert.Equal("valid", answer.Certify().Verify().ToString());
        Assert.Equal(expected.IsMember, Forced().Contains(target));
        Certificate inSteps = Forced().Prove(target);
        Assert.Equal((expected.IsMember, "valid"), (inSteps.IsMember, inSteps.Verify().ToString()));
        Assert.Equal(Plain().GroebnerBasis(), used.GroebnerBasis());
        Assert.Equal(expected.IsMember, used.Contains(target));
        Assert.Equal(Plain().Eliminate(first).Generators, Forced().Eliminate(first).Generators);
        if (strategy is Witness { Inner: KoszulRelations or PrunedRelations })
        {
            AssertAreIrredundantSyzygies(ideal, Forced().Syzygies().Solver);
        }

        if (strategy is Witness { Inner: Rabinowitsch or RisingPowers })
        {
            Ideal<Polynomial> saturation = Forced().Saturate(divisor);
            Assert.Equal(ideal.Quotient(divisor.Pow(12)), saturation);
            Assert.Equal(saturation.Contains(ideal.Ring.One), Forced().RadicalContains(first[0]));
        }
    }

    private static void AssertAreIrredundantSyzygies(Ideal<Polynomial> ideal, Solver found)
    {
        Solver all = ideal.Solver.Relations([0], Budget.Unlimited);
        Assert.True(all.Includes(found, Budget.Unlimited) && found.Includes(all, Budget.Unlimited));
        Assert.All(found.Generators, (relation, i) =>
            Assert.False(found.With(found.Generators.Where((_, j) => j != i)).Contains(relation, Budget.Unlimited)));
    }

    /// <summary>Counts the answers of another strategy, so that one that never applies cannot pass.</summary>
    private sealed class Witness(Strategy inner) : Strategy
    {
        public Strategy Inner => inner;

        public int Answers { get; private set; }

        public override string Name => inner.Name;

        public override Decision? Decide(MembershipQuestion question, Budget budget) =>
            Count(inner.Decide(question, budget));

        public override VectorList? FindBasis(BasisQuestion question, Budget budget) =>
            Count(inner.FindBasis(question, budget));

        public override VectorList? FindSyzygies(SyzygyQuestion question, Budget budget) =>
            Count(inner.FindSyzygies(question, budget));

        public override VectorList? Saturate(SaturationQuestion question, Budget budget) =>
            Count(inner.Saturate(question, budget));

        public override Decision? DecideRadical(RadicalQuestion question, Budget budget) =>
            Count(inner.DecideRadical(question, budget));

        private T? Count<T>(T? answer)
        {
            Answers += answer is null ? 0 : 1;
            return answer;
        }
    }
}
