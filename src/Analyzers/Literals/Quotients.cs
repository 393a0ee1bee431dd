using Kronecker.Limits;
using Kronecker.Polynomials;

namespace Kronecker.Analyzers;

/// <summary>Decides whether a formula's divisions can be done in its ring, where an inexact one throws.</summary>
/// <param name="ring">The ring; null for untyped polynomials, which are trusted to have the numbers used.</param>
/// <param name="model">What the formula's names mean.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class Quotients(PolynomialRing? ring, SemanticModel model, CancellationToken cancellation)
{
    private const long MaxSteps = 100_000;

    private readonly Budget _budget = new(new SolverOptions { MaxSteps = MaxSteps }, cancellation);

    /// <summary>Whether the parser lets the number follow '/'. In characteristic 0 it may yet cancel.</summary>
    public bool CanBeDivisor(Rational number) =>
        number != 0 && (ring is null || ring.Coefficients.Characteristic.IsZero || IsUnit(number, ring));

    /// <summary>Whether a quotient of polynomials is known to leave no remainder.</summary>
    public bool IsExact(Formula.Binary quotient, bool byNumber)
    {
        if (ring is null)
        {
            return byNumber;
        }

        bool dividesByUnit = quotient.Right.Value is { } number
            ? IsUnit(number, ring)
            : byNumber && ring.Coefficients.IsField;
        if (dividesByUnit)
        {
            return true;
        }

        try
        {
            return ValueOf(quotient, ring) is not null;
        }
        catch (LimitExceededException)
        {
            return false;
        }
    }

    private static bool IsUnit(Rational number, PolynomialRing ring) =>
        ring.Coefficients.IsUnit(number.Numerator) && ring.Coefficients.IsUnit(number.Denominator);

    /// <summary>The value of a formula in numbers and the ring's variables; null if it has others, or none.</summary>
    private Polynomial? ValueOf(Formula formula, PolynomialRing ring)
    {
        if (formula.Value is { } number)
        {
            return ring.Coefficients.Admits(number.Denominator) ? ring.Constant(number) : null;
        }

        if (formula is Formula.Atom atom)
        {
            return Variable(atom, ring);
        }

        if (ValueOf(formula.Parts[0], ring) is not { } first)
        {
            return null;
        }

        return formula switch
        {
            Formula.Signed { IsMinus: true } => -first,
            Formula.Binary { IsPower: true } power => Power(first, power.Right.Value),
            Formula.Binary binary => ValueOf(binary.Right, ring) is { } second ? Apply(binary, first, second) : null,
            _ => first,
        };
    }

    private Polynomial? Variable(Formula.Atom atom, PolynomialRing ring)
    {
        ISymbol? symbol = model.GetSymbolInfo(atom.Syntax, cancellation).Symbol;
        bool isGenerated = symbol is IPropertySymbol && Extensibility.IsGenerated(symbol);
        return isGenerated && ring.Symbols.TryFind(symbol!.Name, out _) ? ring.Variable(symbol.Name) : null;
    }

    private Polynomial? Power(Polynomial radix, Rational? exponent) => exponent is { } count
        ? radix.With(radix.Ring.Arithmetic.Pow(radix.Value, (int)count.Numerator, _budget))
        : null;

    private Polynomial? Apply(Formula.Binary binary, Polynomial left, Polynomial right) => binary.Symbol.Kind() switch
    {
        SyntaxKind.PlusToken => left + right,
        SyntaxKind.MinusToken => left - right,
        SyntaxKind.AsteriskToken => left.With(left.Ring.Arithmetic.Multiply(left.Value, right.Value, _budget)),
        SyntaxKind.SlashToken when !right.IsZero => Divide(left, right),
        _ => null,
    };

    private Polynomial? Divide(Polynomial dividend, Polynomial divisor)
    {
        PolynomialValue? quotient = dividend.Ring.Arithmetic.Divide(dividend.Value, divisor.Value, _budget);
        return quotient is { } value ? dividend.With(value) : null;
    }
}
