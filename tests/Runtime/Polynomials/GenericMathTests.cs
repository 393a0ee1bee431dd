#if !PORTABLE
using static Kronecker.Tests.Zxyz;

namespace Kronecker.Tests;

public class GenericMathTests
{
    private static readonly Zxyz Sample = 3 * x * x * y - 5 * z + 7;

    [Fact]
    public void A_value_is_taken_in_any_numeric_type()
    {
        Assert.Equal(5.0, Sample.EvaluateAs<double>(x: 0.5, y: 4, z: 1));
        Assert.Equal(5m, Sample.EvaluateAs(0.5m, 4, 1));
        Assert.Equal(5u, Sample.EvaluateAs<uint>(1, 1, 1));
        Assert.Equal(new Complex(-1, 0), Sample.EvaluateAs(Complex.ImaginaryOne, 1, 1));
        Assert.Throws<OverflowException>(() => Sample.EvaluateAs(1 << 20, 1, 1));
        Assert.Throws<OverflowException>(() => Sample.EvaluateAs<uint>(0, 0, 2));
    }

    [Fact]
    public void Fractions_are_rounded_or_exact_as_the_type_is()
    {
        Polynomial triangle = PolynomialRing.Create("Q", "n").Parse("n^2/2 + n/2");

        Assert.Equal(10, triangle.EvaluateAs(4));
        Assert.Equal((0.375, 0.375f), (triangle.EvaluateAs(0.5), triangle.EvaluateAs(0.5f)));
        Assert.Equal((0.375m, (Half)0.375), (triangle.EvaluateAs(0.5m), triangle.EvaluateAs((Half)0.5)));
        Assert.Equal(new Complex(-0.5, 0.5), triangle.EvaluateAs(Complex.ImaginaryOne));
        Assert.Throws<ArithmeticException>(() => (triangle / 4).EvaluateAs(4));
        Assert.Throws<ArgumentException>(() => triangle.EvaluateAs(1, 2));
        Assert.Throws<NotSupportedException>(() => Fx.x.ToUntyped().EvaluateAs(1.0));
    }

    [Theory]
    [InlineData("Z")]
    [InlineData("Q")]
    [InlineData("Z_(3)")]
    public void Exact_types_agree_with_Evaluate(string coefficients)
    {
        var ring = PolynomialRing.Create(coefficients, "s,t");
        Gen.Select(EveryRing.Polynomials(ring, terms: 5, exponent: 4), Some.Small, Some.Small).ForAll(
            (f, s, t) => Assert.Equal(f.Evaluate(s, t), f.EvaluateAs<Rational>(s, t)), cases: 40);
    }

    [Fact]
    public void One_method_serves_typed_and_untyped_polynomials()
    {
        Assert.Equal(Parse("-x^2 + 4x + 5"), Mix(x));
        Assert.Equal(UntypedRing.Parse("-x^2 + 4x + 5"), Mix(x.ToUntyped()));
        Assert.Equal(Fx.Parse("-x^2 + 4x + 5"), Mix(Fx.x));
        Assert.Equal((3, 3), (LeadingDegree(Sample), LeadingDegree(Sample.ToUntyped())));
        Assert.Equal(Kyber.Parse("x^2 + 1"), SquarePlusOne(Kyber.x));
    }

    private static T Mix<T>(T f)
        where T : Polynomial<T>, IPolynomial<T> => 2 * f + 1 + (3 - f * +f) - (-f * 2 - 1);

    private static int LeadingDegree<T>(T f)
        where T : Polynomial<T>, IPolynomial<T> => f.LeadingTerm.Degree;

    private static T SquarePlusOne<T>(T value)
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IMultiplicativeIdentity<T, T> =>
        value * value + T.MultiplicativeIdentity;
}
#endif
