using System.Numerics;
using Kronecker.Limits;
using Kronecker.Polynomials;
using Kronecker.Solving;

namespace Kronecker.Analyzers;

/// <summary>What the library's members do to known values. It calls the runtime, so the two cannot disagree.</summary>
internal sealed class Algebra(Catalog catalog, Budget budget)
{
    /// <summary>Whether the member is the runtime's, a generated one, or BigInteger's.</summary>
    public static bool Owns(ISymbol member) =>
        member.ContainingType.IsKronecker() || WholeNumbers.IsBigInteger(member.ContainingType) || Extensibility.IsGenerated(member);

    /// <summary>A value as a polynomial of the ring.</summary>
    public static Polynomial? AsPolynomial(object? value, PolynomialRing ring) => value switch
    {
        BigInteger integer => ring.Constant(integer),
        Rational fraction => ring.Constant(fraction),
        Polynomial polynomial => ring.From(polynomial),
        _ => null,
    };

    /// <summary>What answers the questions put to an ideal, a submodule or a map.</summary>
    public static Solver? SolverOf(object? value) => value switch
    {
        Ideal<Polynomial> ideal => ideal.Solver,
        UntypedSpan span => span.Solver,
        UntypedMap map => map.Image().Solver,
        _ => null,
    };

    /// <summary>The ideal of a member marked [Ideal], whose attribute is there to read in any assembly.</summary>
    public object? BuiltIdeal(ISymbol member) =>
        IdealDeclaration.Read(member) is { Faults.Count: 0 } ideal && catalog.RingOf(ideal.RingType) is { } ring
            ? ring.Ideal(ideal.Generators.Select(text => Parse(ring, text)))
            : null;

    public object? Convert(CommonConversion conversion, ITypeSymbol? type, object value) => conversion switch
    {
        { MethodSymbol: { } method } when !Owns(method) => null,
        { Exists: false } => null,
        _ when catalog.RingOf(type) is { } ring => AsPolynomial(value, ring),
        _ when type.IsKronecker(nameof(Rational)) => value,
        _ when value is BigInteger integer => WholeNumbers.Fit(integer, type),
        _ => conversion.MethodSymbol is null ? value : null,
    };

    /// <summary>The operand and the result may be a <see cref="RunningSum"/>.</summary>
    public object? Unary(IUnaryOperation operation, object operand) => (operation.OperatorKind, operand) switch
    {
        _ when operation.OperatorMethod is { } method && !Owns(method) => null,
        (UnaryOperatorKind.Plus, _) => operand,
        (UnaryOperatorKind.Minus, BigInteger integer) => WholeNumbers.Fit(-integer, operation.Type),
        (UnaryOperatorKind.Minus, _) => RunningSum.Negate(operand, budget),
        _ => null,
    };

    /// <summary>The operands and the result may be a <see cref="RunningSum"/>.</summary>
    public object? Binary(IBinaryOperation operation, object left, object right)
    {
        if (operation.OperatorMethod is { } method && !Owns(method))
        {
            return null;
        }

        return RunningSum.Binary(operation.OperatorKind, left, right, budget)
            ?? OnTotals(operation, RunningSum.Total(left, budget), RunningSum.Total(right, budget));
    }

    public object? Property(IPropertySymbol property) => property switch
    {
        { IsStatic: true } when WholeNumbers.IsBigInteger(property.ContainingType) =>
            property.Name switch { "Zero" => BigInteger.Zero, "One" => BigInteger.One, "MinusOne" => BigInteger.MinusOne, _ => null },
        { IsStatic: true } when catalog.RingOf(property.ContainingType) is { } ring => property.Name switch
        {
            "Zero" => ring.Zero,
            "One" => ring.One,
            string name => ring.Symbols.TryFind(name, out _) ? ring.Variable(name) : null,
        },
        { IsStatic: true } when catalog.ModuleOf(property.ContainingType) is var (ring, rank) =>
            Modules.Property(ring, rank, property.Name),
        _ => null,
    };

    public object? Call(IMethodSymbol method, object? receiver, object[] arguments) => receiver switch
    {
        _ when WholeNumbers.IsBigInteger(method.ContainingType) => WholeNumbers.Call(method, arguments, budget),
        _ when method.ContainingType.IsKronecker(nameof(Rational)) => arguments is [BigInteger a, BigInteger b] ? new Rational(a, b) : null,
        Polynomial f => OnPolynomial(f, method.Name, arguments),
        _ when method.IsStatic && catalog.RingOf(method.ContainingType) is { } ring => OnRing(ring, method.Name, arguments),
        _ when catalog.ModuleOf(method.ContainingType) is var (ring, rank) => Modules.Call(ring, rank, method.Name, arguments),
        UntypedMap map => Modules.Call(map, method.Name, arguments, budget),
        _ => null,
    };

    private static Polynomial[]? AsPolynomials(object[] values, PolynomialRing ring) =>
        values.Select(value => AsPolynomial(value, ring)).OfType<Polynomial>().ToArray() is var all && all.Length == values.Length
            ? all
            : null;

    private object? OnTotals(IBinaryOperation operation, object left, object right) => (left, right) switch
    {
        // C# masks the count of a shift on its own integers.
        (BigInteger, BigInteger count) when operation.OperatorKind == BinaryOperatorKind.LeftShift && count > 31
            && operation.OperatorMethod is null => null,
        (BigInteger a, BigInteger b) =>
            WholeNumbers.Fit(WholeNumbers.Binary(operation.OperatorKind, a, b, budget), operation.Type),
        (Polynomial f, Polynomial g) => operation.OperatorKind switch
        {
            BinaryOperatorKind.Multiply => f.With(f.Ring.Arithmetic.Multiply(f.Value, g.Value, budget)),
            BinaryOperatorKind.Divide when !g.IsZero && f.Ring.Coefficients.IsDomain
                && f.Ring.Arithmetic.Divide(f.Value, g.Value, budget) is { } quotient => f.With(quotient),
            _ => null,
        },
        _ => Modules.Binary(operation.OperatorKind, left, right, budget),
    };

    private Polynomial Parse(PolynomialRing ring, string text) => new(ring, new Parser(ring, text, budget).ReadOne());

    private Polynomial Spend(Polynomial f, Polynomial g, Polynomial result)
    {
        budget.Spend(f.Numerator.Count + g.Numerator.Count);
        return result;
    }

    private object? OnRing(PolynomialRing ring, string method, object[] arguments) => (method, arguments) switch
    {
        ("Parse", [string text]) => Parse(ring, text),
        ("ParseList", [string text]) =>
            new Parser(ring, text, budget).ReadList().Select(object (value) => new Polynomial(ring, value)).ToArray(),
        ("From", [Polynomial value]) => ring.From(value),
        ("Monomial", _) => ring.Monomial([.. arguments.Select(exponent => (int)(BigInteger)exponent)]),
        ("Ideal", [object[] items]) => AsPolynomials(items, ring) is { } generators ? ring.Ideal(generators) : null,
        _ => null,
    };

    private Polynomial? OnPolynomial(Polynomial f, string method, object[] arguments) => (method, arguments) switch
    {
        ("Pow", [BigInteger { Sign: >= 0 } exponent]) => f.With(f.Ring.Arithmetic.Pow(f.Value, (int)exponent, budget)),
        ("Derivative", [Polynomial variable]) => Spend(f, f, f.Derivative(variable)),
        ("Substitute", _) when AsPolynomials(arguments, f.Ring) is { } images && images.Length == f.Ring.Variables.Count =>
            f.With(f.Ring.Arithmetic.Substitute(f.Value, variable => images[variable].Value, budget)),
        _ => null,
    };
}
