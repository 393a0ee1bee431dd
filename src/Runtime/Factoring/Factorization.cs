using System.Globalization;
using Kronecker.Factoring;

namespace Kronecker;

/// <summary>
/// A polynomial as a constant times powers of distinct irreducible polynomials. Immutable and thread-safe.
/// </summary>
/// <typeparam name="T">The class of the polynomials.</typeparam>
public sealed partial class Factorization<T>
    where T : Polynomial<T>
{
    internal Factorization(T constant, IReadOnlyList<(T Factor, int Exponent)> factors)
    {
        ConstantAsPolynomial = constant;
        Factors = factors;
    }

    /// <summary>
    /// Over Z the content with its sign, which is not factored further; over a field the leading coefficient.
    /// </summary>
    /// <exception cref="NotSupportedException">
    /// It holds a root. <see cref="ConstantAsPolynomial"/> gives any.
    /// </exception>
    public Rational Constant => ConstantAsPolynomial.Numerator.IsConstant
        ? new Rational(ConstantAsPolynomial.Numerator.Lead, ConstantAsPolynomial.Value.Denominator)
        : throw new NotSupportedException(
            $"The constant {Printer.Brief(ConstantAsPolynomial)} is not rational. Use ConstantAsPolynomial.");

    /// <summary>
    /// The <see cref="Constant"/> as a polynomial, which over a number field or a finite field may hold the root.
    /// </summary>
    public T ConstantAsPolynomial { get; }

    /// <summary>
    /// The factors by ascending degree: over Z primitive with a positive lead, and over a field monic.
    /// </summary>
    public IReadOnlyList<(T Factor, int Exponent)> Factors { get; }

    /// <summary>The product as <c>2*(x - 1)^2*(x + y)</c>, which <c>Parse</c> reads.</summary>
    public override string ToString()
    {
        List<string> parts = [];
        if (ConstantAsPolynomial.Value != TermList.One || Factors.Count == 0)
        {
            bool isSum = ConstantAsPolynomial.Numerator.Count > 1;
            parts.Add(isSum ? $"({ConstantAsPolynomial})" : ConstantAsPolynomial.ToString());
        }

        foreach ((T factor, int exponent) in Factors)
        {
            string power = exponent == 1 ? "" : "^" + exponent.ToString(CultureInfo.InvariantCulture);
            parts.Add($"({factor}){power}");
        }

        return string.Join("*", parts);
    }
}

/// <summary>
/// Greatest common divisors and factors of polynomials over Z and over the fields, in any number of variables.
/// </summary>
/// <remarks>On untyped polynomials over other rings they throw <see cref="NotSupportedException"/>.</remarks>
public static class Factorization
{
    /// <summary>
    /// The greatest common divisor: over Z with a positive lead, and over a field monic. That of two zeros is zero.
    /// </summary>
    public static T Gcd<T>(
        this T left, T right, SolverOptions? options = null, CancellationToken cancellationToken = default)
        where T : Polynomial<T>, IFactorable
    {
        PolynomialRing ring = Argument.NotNull(left).Ring;
        GcdDomain domain = new(FieldOf(ring), ring.Order, new Budget(options, cancellationToken));
        PolynomialValue gcd = domain.Gcd(left.Value, ring.ValueOf(right));
        if (ring.Coefficients.IsField)
        {
            return left.With(gcd);
        }

        BigInteger content = left.Numerator.Content(right.Numerator.Content());
        return left.With(gcd.Numerator.Scale(content));
    }

    /// <summary>The factorisation into irreducible polynomials. Zero has the constant 0 and no factors.</summary>
    public static Factorization<T> Factor<T>(
        this T polynomial, SolverOptions? options = null, CancellationToken cancellationToken = default)
        where T : Polynomial<T>, IFactorable
    {
        PolynomialRing ring = Argument.NotNull(polynomial).Ring;
        TermList terms = polynomial.Numerator;
        Factorizer factorizer = new(FieldOf(ring), ring.Order, new Budget(options, cancellationToken));
        bool isField = ring.Coefficients.IsField;
        T constant = isField
            ? polynomial.LeadingCoefficient()
            : polynomial.With(TermList.Constant(terms.Content() * terms.Lead.Sign));
        if (terms.IsZero)
        {
            return new Factorization<T>(constant, []);
        }

        List<(T Factor, int Exponent)> factors = [];
        foreach ((PolynomialValue monic, int exponent) in factorizer.Factor(polynomial.Value))
        {
            T factor = polynomial.With(isField ? monic : monic.Numerator);
            factors.Add((factor, exponent));
        }

        return new Factorization<T>(constant, [.. factors]);
    }

    internal static CoefficientRing FieldOf(PolynomialRing ring) => ring.Coefficients switch
    {
        { IsField: true } field => field,
        { Kind: CoefficientKind.Integers } => CoefficientRing.Q,
        var other => throw new NotSupportedException($"This needs coefficients in Z or in a field, not {other}."),
    };
}
