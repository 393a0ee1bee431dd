using System.Reflection;
using Call = System.Action<Kronecker.SolverOptions, System.Threading.CancellationToken>;

namespace Kronecker.Tests;

/// <summary>
/// Gives every public method that takes <see cref="SolverOptions"/> an input that is far too large for it.
/// </summary>
public class EveryCallTests
{
    private const string LongProduct = "(x0 + x1 + x2 + x3 + 1)^19*(x0 + x1 + x2 + x3 + 2)^19";

    /// <summary>Its discriminant has two prime factors that are out of reach.</summary>
    private const string HardField = "Q[a]/(a^2 - (2^521 - 1)*(2^607 - 1))";

    private static readonly PolynomialRing Ring = Systems.Cyclic("Z", 10).Ring;
    private static readonly Polynomial Target = Ring.Parse("x0^3*x4^9 + 2");
    private static readonly Polynomial Dense = Ring.Parse("(x0 + 2x1 + 3x2 + 5x3 + 7)^13 + x0");
    private static readonly Polynomial X5 = Ring.Variable("x5");
    private static readonly QuotientRing Free = QuotientRing.Create(Ring.Ideal());
    private static readonly Rational Hair = new(1, BigInteger.One << 1_000_000);
    private static readonly Lazy<Polynomial> Product = new(() => Dense * (Dense + 1));

    private static readonly Dictionary<string, Call> Calls = new()
    {
        ["Answer.Certify"] = (options, token) => SmallNo().Certify(options, token),
#if !PORTABLE
        ["Certificate.FromJson"] = (options, token) => Certificate.FromJson(LongCertificate(), options, token),
#endif
        ["Certificate.Verify"] = (options, token) => LargeProof().Verify(options, token),
        ["ComplexSolution.Refine"] = (options, token) => Surds().ComplexSolutions()[0].Refine(Hair, options, token),
        ["Contents.ContentIn"] = (options, token) => (Product.Value * (X5 + 1) + Dense).ContentIn(X5, options, token),
        ["Contents.SquareFreePart"] = (options, token) => (Product.Value - Dense).SquareFreePart(options, token),
        ["Factorization.Factor"] = (options, token) => Product.Value.Factor(options, token),
        ["Factorization.Gcd"] = (options, token) => Product.Value.Gcd(Product.Value + Dense, options, token),
        ["Ideal.Bezout"] = (options, token) => Hard().Bezout(options, token),
        ["Ideal.Eliminate"] = (options, token) => Hard().Eliminate([Ring.Variable("x0")], options, token),
        ["Ideal.Pow"] = (options, token) => Hard().Pow(40, options, token),
        ["Ideal.RadicalContains"] = (options, token) => Hard().RadicalContains(Target, options, token),
        ["IntegerOperations.Contract"] = (options, token) => Hard().Contract(options, token),
        ["IntegerOperations.IntegerGenerator"] = (options, token) => Hard().IntegerGenerator(options, token),
        ["IntegerOperations.Multiplier"] = (options, token) => Hard().Multiplier(Target, options, token),
        ["LimitedCalls.Parse"] = (options, token) => Ring.Parse(LongProduct, options, token),
        ["LimitedCalls.ParseList"] = (options, token) => Ring.ParseList($"1, {LongProduct}", options, token),
        ["LimitedCalls.PrimesAbove"] = (options, token) =>
            NumberField.Create("Q[a]/(a^2 + 1)").PrimesAbove(BigInteger.Pow(2, 4423) - 1, options, token),
        ["LinearMap.Kernel"] = (options, token) => HardMap().Kernel(options, token),
        ["LinearMap.Minors"] = (options, token) => DenseMap().Minors(2, options, token),
        ["LinearMap.Solve"] = (options, token) => HardMap().Solve(Ring.Vector(Target), options, token),
        ["LinearSpan.Contains"] = (options, token) => Hard().Contains(Target, options, token),
        ["LinearSpan.GroebnerBasis"] = (options, token) => Hard().GroebnerBasis(options, token),
        ["LinearSpan.Intersect"] = (options, token) => Hard().Intersect(Ring.Ideal(Target), options, token),
        ["LinearSpan.IsSubsetOf"] = (options, token) => Ring.Ideal(Target).IsSubsetOf(Hard(), options, token),
        ["LinearSpan.LeastDegreeCofactors"] = (options, token) =>
            Hard().LeastDegreeCofactors(Target, 99, options, token),
        ["LinearSpan.Membership"] = (options, token) => Hard().Membership(Target, options, token),
        ["LinearSpan.NormalForm"] = (options, token) => Hard().NormalForm(Target, options, token),
        ["LinearSpan.Prove"] = (options, token) => Hard().Prove(Target, options, token),
        ["LinearSpan.Quotient"] = (options, token) => Hard().Quotient(Ring.Ideal(Target), options, token),
        ["LinearSpan.Require"] = (options, token) => Hard().Require(Target, options, token),
        ["LinearSpan.Saturate"] = (options, token) => Hard().Saturate(Ring.Ideal(Target), options, token),
        ["LinearSpan.Syzygies"] = (options, token) => Hard().Syzygies(options, token),
        ["Matrices.Determinant"] = (options, token) => DenseMap().Determinant(options, token),
        ["NumberField.Create"] = (options, token) => NumberField.Create(HardField, options, token),
        ["PolynomialRing.Create"] = (options, token) =>
            PolynomialRing.Create($"O({HardField})", "x", options: options, cancellationToken: token),
        ["PrimeIdeals.IsPrime"] = (options, token) => Hard().IsPrime(options, token),
        ["PrimeIdeals.Primality"] = (options, token) => Hard().Primality(options, token),
        ["QuotientIdeal.Contains"] = (options, token) => HardResidues().Contains(InFree(Target), options, token),
        ["QuotientIdeal.Intersect"] = (options, token) => HardResidues().Intersect(Principal(), options, token),
        ["QuotientIdeal.IsSubsetOf"] = (options, token) => Principal().IsSubsetOf(HardResidues(), options, token),
        ["QuotientIdeal.Membership"] = (options, token) => HardResidues().Membership(InFree(Target), options, token),
        ["QuotientIdeal.NormalForm"] = (options, token) => HardResidues().NormalForm(InFree(Target), options, token),
        ["QuotientIdeal.Quotient"] = (options, token) => HardResidues().Quotient(Principal(), options, token),
        ["QuotientIdeal.Require"] = (options, token) => HardResidues().Require(InFree(Target), options, token),
        ["QuotientRing.Create"] = (options, token) => QuotientRing.Create(Hard(), options, token),
        ["RealSolution.Refine"] = (options, token) => Surds().RealSolutions()[0].Refine(Hair, options, token),
        ["Residue.Inverse"] = (options, token) => LongResidue().Inverse(options, token),
        ["Residue.TryInvert"] = (options, token) => LongResidue().TryInvert(out _, options, token),
        ["Resultants.Discriminant"] = (options, token) =>
            (Dense + Target).Discriminant(Ring.Variable("x0"), options, token),
        ["Resultants.Resultant"] = (options, token) => Dense.Resultant(Target, Ring.Variable("x0"), options, token),
        ["Varieties.ComplexSolutions"] = (options, token) => Hard().ComplexSolutions(options, token),
        ["Varieties.Dimension"] = (options, token) => Hard().Dimension(options, token),
        ["Varieties.MinimalPrimes"] = (options, token) => Hard().MinimalPrimes(options, token),
        ["Varieties.Radical"] = (options, token) => Hard().Radical(options, token),
        ["Varieties.RealSolutions"] = (options, token) => Hard().RealSolutions(options, token),
        ["Varieties.SolutionCount"] = (options, token) => Hard().SolutionCount(options, token),
        ["Varieties.Solutions"] = (options, token) => Hard().Solutions(options, token),
    };

    public static TheoryData<string> Methods => [.. Calls.Keys];

    [Fact]
    public void The_table_has_every_such_method()
    {
        IEnumerable<string> methods = typeof(SolverOptions).Assembly.GetExportedTypes()
            .Where(type => type != typeof(SolverOptions))
            .SelectMany(type => type.GetMethods(
                BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly))
            .Where(method => method.GetParameters().Any(parameter => parameter.ParameterType == typeof(SolverOptions)))
            .Select(method => $"{method.DeclaringType!.Name.Split('`')[0]}.{method.Name}");
        Assert.Equal(methods.Distinct().Order(), Calls.Keys.Order());
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void It_stops_at_a_limit_on_steps(string method)
    {
        SolverOptions options = new() { MaxSteps = 200_000 };
        Assert.Equal(Limit.Steps, Assert.Throws<LimitExceededException>(() => Calls[method](options, default)).Limit);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void It_stops_on_a_token_that_was_cancelled_before(string method) =>
        Assert.Throws<OperationCanceledException>(
            () => Calls[method](new SolverOptions(), new CancellationToken(canceled: true)));

    // The first report comes in the middle of the work, and the limit on steps only ends a call that ignores its token.
    [Theory]
    [MemberData(nameof(Methods))]
    public void It_stops_on_a_token_that_is_cancelled_on_the_way(string method)
    {
        using CancellationTokenSource source = new();
        SolverOptions options = new() { Progress = new Reports(_ => source.Cancel()), MaxSteps = 50_000_000 };
        Assert.Throws<OperationCanceledException>(() => Calls[method](options, source.Token));
    }

    private static Ideal<Polynomial> Hard() => Systems.Cyclic("Z", 10);

    private static LinearMap<PolynomialVector<Polynomial>, PolynomialVector<Polynomial>, Polynomial> HardMap() =>
        Ring.Matrix([Hard().Generators]);

    private static LinearMap<PolynomialVector<Polynomial>, PolynomialVector<Polynomial>, Polynomial> DenseMap() =>
        Ring.Matrix(Enumerable.Range(0, 3).Select(i => Enumerable.Range(0, 3).Select(j => Dense + i * j * X5.Pow(i))));

    private static Ideal<Polynomial> Surds() => Stated.Ideal("Q", "x", "x^8 - x - 1");

    private static Residue InFree(Polynomial f) => Free.From(f);

    private static QuotientIdeal<Residue, Polynomial> HardResidues() => Free.Ideal(Hard().Generators.Select(InFree));

    private static QuotientIdeal<Residue, Polynomial> Principal() => Free.Ideal(InFree(Target));

    private static Residue LongResidue() =>
        QuotientRing.Create(Fx.Ideal(Fx.x.Pow(20_000) + 3)).Parse("(x^13 + 5x^7 + x + 2)^3328");

    /// <summary>A "no" that one prime settles, and whose certificate needs a basis over Q.</summary>
    private static Membership<Polynomial> SmallNo()
    {
        Ideal<Polynomial> ideal = Systems.Cyclic("Q", 6);
        return ideal.Membership(ideal.Ring.Parse("x0*x4 + 2"));
    }

#if !PORTABLE
    private static string LongCertificate() => Ring.Ideal(Target).Membership(Target).Certify().ToJson()
        .Replace(Target.ToString(), LongProduct, StringComparison.Ordinal);
#endif

    /// <summary>A claim whose cofactor takes tens of millions of steps to multiply out.</summary>
    private static Certificate LargeProof()
    {
        Polynomial large = Ring.Parse("(x0 + x1 + x2 + x3 + 1)^19");
        return new Certificate(new Certificates.Claim(Ring, [[large.Value]], [Target.Value], [large.Value], null));
    }
}
