using System.Globalization;
using Kronecker.Factoring;

namespace Kronecker;

/// <summary>A polynomial as a constant times powers of distinct irreducible polynomials. Immutable and thread-safe.</summary>
/// <typeparam name="T">The class of the polynomials.</typeparam>
public sealed partial class Factorization<T>
    where T : Polynomial<T>
{
    internal Factorization(Rational constant, IReadOnlyList<(T Factor, int Exponent)> factors) => (Constant, Factors) = (constant, factors);

    /// <summary>Over Z the content with its sign, which is not factored further; over a field the leading coefficient.</summary>
    public Rational Constant { get; }

    /// <summary>The factors by ascending degree: over Z primitive with a positive lead, and over a field monic.</summary>
    public IReadOnlyList<(T Factor, int Exponent)> Factors { get; }

    /// <summary>The product as <c>2*(x - 1)^2*(x + y)</c>, which <c>Parse</c> reads.</summary>
    public override string ToString() => string.Join(
        "*",
        Factors.Select(
            power => $"({power.Factor})" + (power.Exponent == 1 ? "" : "^" + power.Exponent.ToString(CultureInfo.InvariantCulture)))
            .Prepend(Constant.ToString())
            .Skip(Constant == 1 && Factors.Count > 0 ? 1 : 0));
}

/// <summary>Greatest common divisors and factors of polynomials over Z, Q and GF(p), in any number of variables.</summary>
/// <remarks>On untyped polynomials over other rings they throw <see cref="NotSupportedException"/>.</remarks>
public static class Factorization
{
    /// <summary>The greatest common divisor: over Z with a positive lead, and over a field monic. That of two zeros is zero.</summary>
    public static T Gcd<T>(this T left, T right, SolverOptions? options = null, CancellationToken cancellationToken = default)
        where T : Polynomial<T>, IFactorable
    {
        PolynomialRing ring = Argument.NotNull(left).Ring;
        PolynomialValue gcd = new GcdDomain(FieldOf(ring), ring.Order, new Budget(options, cancellationToken))
            .Gcd(left.Value, ring.ValueOf(right));
        return left.With(ring.Coefficients.IsField ? gcd : gcd.Numerator.Scale(left.Numerator.Content(right.Numerator.Content())));
    }

    /// <summary>The factorisation into irreducible polynomials. Zero has the constant 0 and no factors.</summary>
    public static Factorization<T> Factor<T>(
        this T polynomial, SolverOptions? options = null, CancellationToken cancellationToken = default)
        where T : Polynomial<T>, IFactorable
    {
        (PolynomialRing ring, (TermList terms, BigInteger denominator)) = (Argument.NotNull(polynomial).Ring, polynomial.Value);
        Factorizer factorizer = new(FieldOf(ring), ring.Order, new Budget(options, cancellationToken));
        bool isField = ring.Coefficients.IsField;
        return new Factorization<T>(
            isField ? new Rational(terms.Lead, denominator) : terms.Content() * terms.Lead.Sign,
            terms.IsZero ? [] : [.. factorizer.Factor(polynomial.Value)
                .Select(power => (polynomial.With(isField ? power.Factor : power.Factor.Numerator), power.Exponent))]);
    }

    internal static CoefficientRing FieldOf(PolynomialRing ring) => ring.Coefficients switch
    {
        { IsField: true } field => field,
        { Kind: CoefficientKind.Integers } => CoefficientRing.Q,
        var other => throw new NotSupportedException($"This needs coefficients in Z, Q or GF(p), not {other}."),
    };
}
