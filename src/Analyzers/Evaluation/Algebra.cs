using System.Numerics;
using Kronecker.Limits;
using Kronecker.Polynomials;
using Kronecker.Solving;

namespace Kronecker.Analyzers;

/// <summary>What the library's members do to known values. It calls the runtime, so the two cannot disagree.</summary>
internal sealed class Algebra(Catalog catalog, Budget budget)
{
    private const int LongestUnmaskedShift = 31;
    private const int StepsToDeriveATerm = 2;

    private readonly Residues _residues = new(catalog, budget);

    /// <summary>Whether the member is the runtime's, a generated one, or BigInteger's.</summary>
    public static bool Owns(ISymbol member) =>
        member.ContainingType.IsKronecker()
        || WholeNumbers.IsBigInteger(member.ContainingType)
        || Extensibility.IsGenerated(member);

    /// <summary>A value as a polynomial of the ring.</summary>
    public static Polynomial? AsPolynomial(object? value, PolynomialRing ring) => value switch
    {
        BigInteger integer => ring.Constant(integer),
        Rational fraction => ring.Constant(fraction),
        Polynomial polynomial => ring.From(polynomial),
        _ => null,
    };

    /// <summary>The values as polynomials of the ring; null if one of them is none.</summary>
    public static Polynomial[]? AsPolynomials(object[] values, PolynomialRing ring)
    {
        Polynomial[] polynomials = [.. values.Select(value => AsPolynomial(value, ring)).OfType<Polynomial>()];
        return polynomials.Length == values.Length ? polynomials : null;
    }

    /// <summary>A generated static property.</summary>
    public static object? PropertyOfRing(PolynomialRing ring, string name) => name switch
    {
        _ when ring.Symbols.TryFind(name, out _) => ring.Variable(name),
        "Zero" => ring.Zero,
        "One" => ring.One,
        "Variables" => ring.Variables.Select(ring.Variable).ToArray<object>(),
        _ => null,
    };

    /// <summary>A property of a value of the library.</summary>
    public static object? Part(object owner, string name) => (owner, name) switch
    {
        (Polynomial { IsZero: false } f, nameof(f.LeadingTerm)) => f.LeadingTerm,
        (Polynomial f, nameof(f.Terms)) => f.Terms.ToArray<object>(),
        (UntypedMap map, nameof(map.Columns)) => map.Columns.ToArray<object>(),
        _ => null,
    };

    /// <summary>What answers the questions put to an ideal, a submodule or a map.</summary>
    public static Solver? SolverOf(object? value) => value switch
    {
        Ideal<Polynomial> ideal => ideal.Solver,
        QuotientIdeal<Residue, Polynomial> ideal => ideal.Lift().Solver,
        UntypedSpan span => span.Solver,
        UntypedMap map => map.Image().Solver,
        _ => null,
    };

    /// <summary>The ideal of a member marked [Ideal], whose attribute is there to read in any assembly.</summary>
    public object? BuiltIdeal(ISymbol member)
    {
        if (IdealDeclaration.Read(member) is not { Faults.Count: 0 } ideal
            || catalog.RingOf(ideal.RingType) is not { } ring)
        {
            return null;
        }

        return ring.Ideal(ideal.Generators.Select(text => Parse(ring, text)));
    }

    public object? Convert(CommonConversion conversion, ITypeSymbol? type, object value)
    {
        // The parts of a tuple have conversions of their own.
        if (IsForeign(conversion.MethodSymbol) || !conversion.Exists || type is { IsTupleType: true })
        {
            return null;
        }

        if (catalog.RingOf(type) is { } ring)
        {
            return AsPolynomial(value, ring);
        }

        if (_residues.RingOf(type) is { } quotient)
        {
            return _residues.Convert(value, quotient);
        }

        if (type.IsRational())
        {
            return value;
        }

        if (value is BigInteger integer)
        {
            return WholeNumbers.Fit(integer, type);
        }

        return conversion.MethodSymbol is null ? value : null;
    }

    /// <summary>The operand and the result may be a <see cref="RunningSum"/>.</summary>
    public object? Unary(IUnaryOperation operation, object operand)
    {
        if (IsForeign(operation.OperatorMethod))
        {
            return null;
        }

        return operation.OperatorKind switch
        {
            UnaryOperatorKind.Plus => operand,
            UnaryOperatorKind.Minus when operand is BigInteger integer => WholeNumbers.Fit(-integer, operation.Type),
            UnaryOperatorKind.Minus when operand is Residue residue => -residue,
            UnaryOperatorKind.Minus when operand is UntypedMap map => -map,
            UnaryOperatorKind.Minus => RunningSum.Negate(operand, budget),
            _ => null,
        };
    }

    /// <summary>The operands and the result may be a <see cref="RunningSum"/>.</summary>
    public object? Binary(IBinaryOperation operation, object left, object right)
    {
        if (IsForeign(operation.OperatorMethod) || !Rings.IsShared([left, right]))
        {
            return null;
        }

        if (RunningSum.Binary(operation.OperatorKind, left, right, budget) is { } sum)
        {
            return sum;
        }

        object leftTotal = RunningSum.Total(left, budget);
        object rightTotal = RunningSum.Total(right, budget);
        return (leftTotal, rightTotal) switch
        {
            (BigInteger a, BigInteger b) => OnIntegers(operation, a, b),
            (Polynomial f, Polynomial g) => OnPolynomials(operation.OperatorKind, f, g),
            (Residue u, Residue v) => _residues.Binary(operation.OperatorKind, u, v),
            _ => Modules.Binary(operation.OperatorKind, leftTotal, rightTotal, budget),
        };
    }

    public object? Property(IPropertySymbol property)
    {
        if (!property.IsStatic)
        {
            return null;
        }

        INamedTypeSymbol owner = property.ContainingType;
        if (WholeNumbers.IsBigInteger(owner))
        {
            return WholeNumbers.Property(property.Name);
        }

        if (!Extensibility.IsGenerated(property))
        {
            return null;
        }

        if (catalog.RingOf(owner) is { } ring)
        {
            return PropertyOfRing(ring, property.Name);
        }

        if (_residues.RingOf(owner) is { } quotient)
        {
            return _residues.Property(quotient, property.Name);
        }

        if (catalog.ModuleOf(owner) is { } module)
        {
            return Modules.Property(module.Ring, module.Rank, property.Name);
        }

        return null;
    }

    public object? Call(IMethodSymbol method, object? receiver, object[] arguments)
    {
        INamedTypeSymbol owner = method.ContainingType;
        if (WholeNumbers.IsBigInteger(owner))
        {
            return WholeNumbers.Call(method, arguments, budget);
        }

        if (owner.IsRational())
        {
            bool isConstructor = method.MethodKind == MethodKind.Constructor;
            return isConstructor && arguments is [BigInteger a, BigInteger b] ? new Rational(a, b) : null;
        }

        if (receiver is not null)
        {
            return Rings.IsShared([receiver, .. arguments]) ? OnValue(receiver, method.Name, arguments) : null;
        }

        if (method.IsExtensionMethod)
        {
            PolynomialRing? over = catalog.RingOf(method.TypeArguments.LastOrDefault());
            return over is null ? null : Extensions.Call(method.Name, arguments, over, budget);
        }

        if (_residues.RingOf(owner) is { } quotient)
        {
            return _residues.Call(quotient, method.Name, arguments);
        }

        if (method.IsStatic && catalog.RingOf(owner) is { } ring)
        {
            return OnRing(ring, method.Name, arguments);
        }

        if (catalog.ModuleOf(owner) is { } module)
        {
            return Modules.Call(module.Ring, module.Rank, method.Name, arguments);
        }

        return null;
    }

    /// <summary>Whether an operator is someone else's, and so may do anything. C#'s own have no method.</summary>
    private static bool IsForeign(IMethodSymbol? method) => method is not null && !Owns(method);

    private object? OnValue(object receiver, string method, object[] arguments) => receiver switch
    {
        Polynomial f => OnPolynomial(f, method, arguments),
        Residue residue => _residues.Call(residue, method, arguments),
        UntypedMap map => Modules.Call(map, method, arguments, budget),
        Term term when method == nameof(term.ToPolynomial) => term.ToPolynomial(),
        QuotientIdeal<Residue, Polynomial> ideal when method == nameof(ideal.Lift) => ideal.Lift(),
        _ => null,
    };

    private BigInteger? OnIntegers(IBinaryOperation operation, BigInteger a, BigInteger b)
    {
        // C# masks the count of a shift on its own integers.
        bool isMachineShift = operation is { OperatorKind: BinaryOperatorKind.LeftShift, OperatorMethod: null };
        if (isMachineShift && b > LongestUnmaskedShift)
        {
            return null;
        }

        BigInteger? exact = WholeNumbers.Binary(operation.OperatorKind, a, b, budget);
        return WholeNumbers.Fit(exact, operation.Type);
    }

    private Polynomial? OnPolynomials(BinaryOperatorKind kind, Polynomial f, Polynomial g)
    {
        switch (kind)
        {
            case BinaryOperatorKind.Multiply:
                return f.With(f.Ring.Arithmetic.Multiply(f.Value, g.Value, budget));
            case BinaryOperatorKind.Divide when !g.IsZero && f.Ring.Coefficients.IsDomain:
                PolynomialValue? quotient = f.Ring.Arithmetic.Divide(f.Value, g.Value, budget);
                return quotient is { } exact ? f.With(exact) : null;
            default:
                return null;
        }
    }

    private Polynomial Parse(PolynomialRing ring, string text) => new(ring, new Parser(ring, text, budget).ReadOne());

    private object[] ParseList(PolynomialRing ring, string text)
    {
        Parser parser = new(ring, text, budget);
        return [.. parser.ReadList().Select(value => new Polynomial(ring, value))];
    }

    private object? OnRing(PolynomialRing ring, string method, object[] arguments) => (method, arguments) switch
    {
        ("Parse", [string text]) => Parse(ring, text),
        ("ParseList", [string text]) => ParseList(ring, text),
        ("From", [Polynomial value]) => ring.From(value),
        ("From", [Term term]) => ring.From(term.ToPolynomial()),
        ("Monomial", _) => ring.Monomial([.. arguments.Select(exponent => (int)(BigInteger)exponent)]),
        ("Ideal", [object[] items]) => AsPolynomials(items, ring) is { } generators ? ring.Ideal(generators) : null,
        _ => null,
    };

    private Polynomial? OnPolynomial(Polynomial f, string method, object[] arguments) => (method, arguments) switch
    {
        ("Pow", [BigInteger { Sign: >= 0 } exponent]) => f.With(f.Ring.Arithmetic.Pow(f.Value, (int)exponent, budget)),
        ("Derivative", [Polynomial variable]) => Derivative(f, variable),
        ("Substitute", _) => Substitute(f, arguments),
        _ => null,
    };

    private Polynomial Derivative(Polynomial f, Polynomial variable)
    {
        Polynomial derivative = f.Derivative(variable);
        budget.Spend(StepsToDeriveATerm * f.Numerator.Count);
        return derivative;
    }

    private Polynomial? Substitute(Polynomial f, object[] arguments)
    {
        Polynomial[]? images = AsPolynomials(arguments, f.Ring);
        if (images is null || images.Length != f.Ring.Variables.Count)
        {
            return null;
        }

        return f.With(f.Ring.Arithmetic.Substitute(f.Value, variable => images[variable].Value, budget));
    }
}
