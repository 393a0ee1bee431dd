using System.Globalization;

namespace Kronecker.Tests;

public class RationalTests
{
    private static readonly Gen<Rational> Fractions =
        Gen.Select(Some.Integer(200), Some.Integer(200), (top, low) => new Rational(top, low.IsZero ? 1 : low));

    [Theory]
    [InlineData("-7/3", -7, 3)]
    [InlineData(" +6 / -4 ", -3, 2)]
    [InlineData("0.25", 1, 4)]
    [InlineData("-.5", -1, 2)]
    [InlineData("1e3", 1000, 1)]
    [InlineData("2.5E-2", 1, 40)]
    [InlineData("1//2", 1, 2)]
    public void Text_is_read_exactly(string text, int numerator, int denominator)
    {
        CultureInfo.CurrentCulture = new CultureInfo("sv-SE");
        Assert.Equal(new Rational(numerator, denominator), Rational.Parse(text));
    }

    [Theory]
    [InlineData("", "Write an integer")]
    [InlineData("1,5", "Write an integer")]
    [InlineData("1/2/3", "Write an integer")]
    [InlineData("1e", "Write an integer")]
    [InlineData("1/0", "by zero")]
    [InlineData("1e100001", "at most")]
    [InlineData("1e-99999999999999", "at most")]
    public void Bad_text_is_refused(string text, string cause)
    {
        Assert.Contains(cause, Assert.Throws<FormatException>(() => Rational.Parse(text)).Message);
        Assert.False(Rational.TryParse(text, out _));
    }

    [Fact]
    public void What_prints_parses_back() => Fractions.ForAll(r => Assert.Equal(r, Rational.Parse($"{r:U}")));

    [Fact]
    public void Signs_powers_and_remainders()
    {
        Rational r = new(-2, 3);
        Assert.Equal((-1, new Rational(2, 3)), (r.Sign, Rational.Abs(r)));
        Assert.Equal(new Rational(-27, 8), Rational.Pow(r, -3));
        Assert.Equal(Rational.One, Rational.Pow(Rational.Zero, 0));
        Assert.Equal(Rational.One, Rational.Pow(-1, int.MinValue));
        Assert.Equal(new Rational(-1, 6), r % new Rational(1, 2));
        Assert.Throws<DivideByZeroException>(() => Rational.Pow(0, -1));
    }

    [Fact]
    public void A_double_is_nearer_than_its_neighbours() => Gen.Select(Fractions, Gen.Int[-1200, 800]).ForAll(
        (fraction, exponent) =>
        {
            Rational r = fraction * Rational.Pow(2, exponent);
            double rounded = (double)r;
            Assert.True(Distance(r, rounded) <= Distance(r, Math.BitIncrement(rounded)));
            Assert.True(Distance(r, rounded) <= Distance(r, Math.BitDecrement(rounded)));
        });

    [Fact]
    public void Doubles_come_back_and_narrow_as_the_processor_does() =>
        Gen.OneOf(Gen.Long.Select(BitConverter.Int64BitsToDouble), Gen.Double).Where(double.IsFinite).ForAll(value =>
        {
            Assert.Equal(value, (double)Rational.FromDouble(value));
            Assert.Equal((float)value, (float)Rational.FromDouble(value));
        });

    [Fact]
    public void Rounding_is_right_at_the_edges()
    {
        BigInteger huge = BigInteger.Pow(10, 400);
        Rational overflow = Rational.Pow(2, 1024) - Rational.Pow(2, 970);
        Assert.Equal(1.0 / 3, (double)new Rational(huge + 1, 3 * huge));
        Assert.Equal(double.MaxValue, (double)(overflow - 1));
        Assert.Equal(double.PositiveInfinity, (double)overflow);
        Assert.Equal(double.NegativeInfinity, (double)(Rational)(-huge));
        Assert.Equal(0, (double)Rational.Pow(2, -1075));
        Assert.Equal(double.Epsilon, (double)(3 * Rational.Pow(2, -1076)));
        Assert.Equal(2 * double.Epsilon, (double)(3 * Rational.Pow(2, -1075)));
        Assert.Equal(float.PositiveInfinity, (float)Rational.Pow(2, 128));

        // By way of a double this would become a tie, and round down.
        Assert.Equal(MathF.BitIncrement(1), (float)(1 + Rational.Pow(2, -24) + Rational.Pow(2, -80)));
    }

    [Fact]
    public void Decimals_and_integers_convert_or_throw()
    {
        Assert.Equal(-2m / 3, (decimal)new Rational(-2, 3));
        Assert.Equal("0.25", ((decimal)new Rational(1, 4)).ToString(CultureInfo.InvariantCulture));
        Assert.Equal(decimal.MinValue, (decimal)Rational.FromDecimal(decimal.MinValue));
        Assert.Equal(new Rational(-1, 10), Rational.FromDecimal(-0.10m));
        Assert.Equal(long.MaxValue, (long)(Rational)long.MaxValue);
        Assert.Throws<OverflowException>(() => (decimal)Rational.Pow(2, 96));
        Assert.Throws<OverflowException>(() => (int)Rational.Pow(2, 31));
        Assert.Throws<InvalidCastException>(() => (int)new Rational(1, 2));
        Assert.Throws<OverflowException>(() => Rational.FromDouble(double.NaN));
    }

    [Fact]
    public void Casts_to_a_fraction_are_exact()
    {
        Rational[] sevens =
        [
            (Rational)(sbyte)7, (Rational)(byte)7, (Rational)(short)7, (Rational)(ushort)7, (Rational)'\a',
            (Rational)7, (Rational)7U, (Rational)7L, (Rational)7UL, (Rational)(nint)7, (Rational)(nuint)7,
            (Rational)new BigInteger(7),
        ];
        Assert.All(sevens, seven => Assert.Equal("7", seven.ToString()));
        Assert.All([(Rational)2.5, (Rational)2.5f, (Rational)2.5m], half => Assert.Equal("5/2", half.ToString()));
        Assert.Equal(ulong.MaxValue, (BigInteger)(Rational)ulong.MaxValue);
        Assert.Equal(long.MinValue + 1, (long)(Rational)(long.MinValue + 1));
        Assert.Equal("-1/10", ((Rational)(-0.1m)).ToString());
        Assert.Throws<OverflowException>(() => (Rational)double.PositiveInfinity);
    }

#if !PORTABLE
    [Fact]
    public void Generic_math_converts_both_ways()
    {
        Rational r = new(-7, 2);
        Assert.Equal(-3.5, double.CreateChecked(r));
        Assert.Equal(-3.5m, decimal.CreateChecked(r));
        Assert.Equal((Half)(-3.5), Half.CreateChecked(r));
        Assert.Equal(new Complex(-3.5, 0), Complex.CreateChecked(r));
        Assert.Equal(-3, BigInteger.CreateChecked(r));
        Assert.Equal((-3, 0, 253), (int.CreateChecked(r), byte.CreateSaturating(r), byte.CreateTruncating(r)));
        Assert.Equal(decimal.MaxValue, decimal.CreateSaturating(Rational.Pow(10, 40)));
        Assert.Throws<OverflowException>(() => byte.CreateChecked(r));

        Assert.Equal(r, Rational.CreateChecked(-3.5));
        Assert.Equal(r, Rational.CreateChecked(-3.5m));
        Assert.Equal(r, Rational.CreateChecked((Half)(-3.5)));
        Assert.Equal(r, Rational.CreateChecked(new Complex(-3.5, 0)));
        Assert.Equal(Rational.Pow(2, 128) - 1, Rational.CreateChecked(UInt128.MaxValue));
        Assert.Equal(Rational.One, Rational.CreateChecked(BigInteger.One));
        Assert.Equal(Rational.Zero, Rational.CreateSaturating(double.NaN));
        Assert.Throws<OverflowException>(() => Rational.CreateChecked(Complex.ImaginaryOne));
    }

    [Fact]
    public void Generic_code_computes_exactly()
    {
        static T Mean<T>(string a, string b)
            where T : INumber<T> =>
            (T.Parse(a, provider: null) + T.Abs(T.Parse(b.AsSpan(), provider: null))) / T.CreateChecked(2);

        Assert.Equal(new Rational(5, 12), Mean<Rational>("1/3", "-0.5"));
        Assert.Equal("1" + new string('0', 5000), $"{Rational.Pow(10, 5000)}");
    }
#endif

    private static Rational Distance(Rational exact, double value) => Rational.Abs(exact - Rational.FromDouble(value));
}
