using Kronecker.Classical;

namespace Kronecker;

/// <summary>
/// A power series over the p-adic integers whose coefficients tend to 0, known modulo p^precision, where it is a
/// polynomial. X_N is the ring's last variable. Immutable, thread-safe and equal by value.
/// </summary>
/// <remarks>
/// This is Section 2 of Aschenbrenner's paper. Every identity holds exactly, and every result is unique, to that
/// precision.
/// </remarks>
public sealed partial class RestrictedPowerSeries : IEquatable<RestrictedPowerSeries>
{
    private RestrictedPowerSeries(Polynomial approximation, BigInteger prime, int precision)
    {
        Approximation = approximation;
        Prime = prime;
        Precision = precision;
    }

    /// <summary>The series as a polynomial over Z/p^precision.</summary>
    public Polynomial Approximation { get; }

    /// <summary>p.</summary>
    public BigInteger Prime { get; }

    /// <summary>The power of p modulo which the series is known.</summary>
    public int Precision { get; }

    /// <summary>The least valuation of a coefficient; null if the series is 0 to this precision.</summary>
    public int? Valuation =>
        Approximation.IsZero ? null : Factors.Split(Approximation.Numerator.Content(), Prime).Exponent;

    /// <summary>
    /// The s for which the series is, modulo p, a non-zero constant times X_N^s plus lower powers of X_N; null if it is
    /// not regular.
    /// </summary>
    public int? RegularDegree => Classical.Twist.RegularDegree(Approximation.Numerator, Last, Prime);

    private RingArithmetic Arithmetic => Approximation.Ring.Arithmetic;

    private int Last => Approximation.Ring.Variables.Count - 1;

    /// <summary>The sum.</summary>
    public static RestrictedPowerSeries operator +(RestrictedPowerSeries left, RestrictedPowerSeries right) =>
        Argument.NotNull(left).With((left.Approximation + Argument.NotNull(right).Approximation).Value);

    /// <summary>The difference.</summary>
    public static RestrictedPowerSeries operator -(RestrictedPowerSeries left, RestrictedPowerSeries right) =>
        Argument.NotNull(left).With((left.Approximation - Argument.NotNull(right).Approximation).Value);

    /// <summary>The product.</summary>
    public static RestrictedPowerSeries operator *(RestrictedPowerSeries left, RestrictedPowerSeries right) =>
        Argument.NotNull(left).With((left.Approximation * Argument.NotNull(right).Approximation).Value);

    /// <summary>A polynomial in at least one variable as a series.</summary>
    /// <exception cref="ArgumentException">
    /// The number is not prime, the precision is not positive, or there is no variable.
    /// </exception>
    /// <exception cref="InvalidCastException">The coefficients do not reduce modulo p^precision.</exception>
    public static RestrictedPowerSeries From<T>(Polynomial<T> polynomial, BigInteger prime, int precision)
        where T : Polynomial<T>
    {
        PolynomialRing ring = Argument.NotNull(polynomial).Ring;
        if (!Primes.IsPrime(prime))
        {
            throw new ArgumentException($"{prime.ToInvariant()} is not a prime.", nameof(prime));
        }

        if (precision < 1)
        {
            throw new ArgumentOutOfRangeException(nameof(precision), "The precision must be positive.");
        }

        if (ring.Variables.Count == 0)
        {
            throw new ArgumentException("A power series needs a variable.", nameof(polynomial));
        }

        BigInteger modulus = BigInteger.Pow(prime, precision);
        PolynomialRing truncated = new(CoefficientRing.Residues(modulus), ring.Symbols, ring.Order);
        return new RestrictedPowerSeries(truncated.From(polynomial), prime, precision);
    }

    /// <summary>
    /// T_e, which takes X_i to X_i + X_N^(e^(N - i)). It makes a series regular if, modulo p, that is not 0 and has
    /// degree below e.
    /// </summary>
    public RestrictedPowerSeries Twist(int e) => With(TwistBy(e).Apply(Approximation.Value, Budget.Unlimited));

    /// <summary>The inverse of <see cref="Twist"/>.</summary>
    public RestrictedPowerSeries Untwist(int e) => With(TwistBy(e).Undo(Approximation.Value, Budget.Unlimited));

    /// <summary>
    /// Weierstrass division: this = quotient·divisor + remainder, with the remainder's degree in X_N below the
    /// divisor's regular degree.
    /// </summary>
    /// <exception cref="ArgumentException">The divisor is not regular.</exception>
    public (RestrictedPowerSeries Quotient, RestrictedPowerSeries Remainder) DivRem(RestrictedPowerSeries divisor)
    {
        if (Argument.NotNull(divisor).RegularDegree is not { } degree)
        {
            throw new ArgumentException(
                "The divisor is not regular in the last variable; Twist can make it so.", nameof(divisor));
        }

        PolynomialValue g = Approximation.Ring.ValueOf(divisor.Approximation);
        PolynomialValue quotient = TermList.Zero;
        PolynomialValue rest = Approximation.Value;
        TermList lead = Arithmetic.Split(g, Last, Budget.Unlimited)[degree].Numerator;

        // Each round lowers the degree, apart from new terms that have gained a factor p and so die out.
        while (rest.Numerator.DegreeIn(Last) >= degree)
        {
            PolynomialValue[] coefficients = Arithmetic.Split(rest, Last, Budget.Unlimited);
            PolynomialValue high = Arithmetic.Join(coefficients.Skip(degree), Last, Budget.Unlimited);
            PolynomialValue step = Arithmetic.Normalize(high.Numerator, lead.Coefficient(lead.Count - 1));
            quotient = Arithmetic.Add(quotient, step);
            rest = Arithmetic.Subtract(rest, Arithmetic.Multiply(step, g, Budget.Unlimited));
        }

        return (With(quotient), With(rest));
    }

    /// <summary>
    /// Weierstrass preparation: this = unit·polynomial, with the polynomial monic in X_N, of the regular degree.
    /// </summary>
    /// <exception cref="InvalidOperationException">The series is not regular.</exception>
    public (RestrictedPowerSeries Unit, RestrictedPowerSeries Polynomial) Prepare()
    {
        if (RegularDegree is not { } degree)
        {
            throw new InvalidOperationException(
                "The series is not regular in the last variable; Twist can make it so.");
        }

        RestrictedPowerSeries power = With(Univariate.Power(Last, degree));
        RestrictedPowerSeries polynomial = power - power.DivRem(this).Remainder;
        return (DivRem(polynomial).Quotient, polynomial);
    }

    /// <inheritdoc/>
    public bool Equals(RestrictedPowerSeries? other) => Approximation == other?.Approximation;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as RestrictedPowerSeries);

    /// <inheritdoc/>
    public override int GetHashCode() => Approximation.GetHashCode();

    /// <summary>The series as <c>2*x + 1 + O(2^3)</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"{Approximation} + O({Prime}^{Precision})");

    private RestrictedPowerSeries With(PolynomialValue value) => new(Approximation.With(value), Prime, Precision);

    private Twist TwistBy(int e)
    {
        if (e <= 1)
        {
            throw new ArgumentOutOfRangeException(nameof(e), "T_e needs e > 1.");
        }

        return Classical.Twist.Of(Arithmetic, Arrays.Indices(Last + 1), e);
    }
}
