using System.Numerics;

namespace Kronecker.Analyzers.Proofs;

/// <summary>The few members of .NET that are modelled. Each gives null, and evaluates nothing, if it is not.</summary>
internal sealed class KnownMembers(Interpreter interpreter)
{
    private static readonly Dictionary<string, BinaryOperatorKind> Guards = new()
    {
        ["ThrowIfZero"] = BinaryOperatorKind.NotEquals,
        ["ThrowIfNegative"] = BinaryOperatorKind.GreaterThanOrEqual,
        ["ThrowIfNegativeOrZero"] = BinaryOperatorKind.GreaterThan,
        ["ThrowIfEqual"] = BinaryOperatorKind.NotEquals,
        ["ThrowIfNotEqual"] = BinaryOperatorKind.Equals,
        ["ThrowIfLessThan"] = BinaryOperatorKind.GreaterThanOrEqual,
        ["ThrowIfLessThanOrEqual"] = BinaryOperatorKind.GreaterThan,
        ["ThrowIfGreaterThan"] = BinaryOperatorKind.LessThanOrEqual,
        ["ThrowIfGreaterThanOrEqual"] = BinaryOperatorKind.LessThan,
    };

    public Value? Apply(IOperation operation) => operation switch
    {
        IPropertyReferenceOperation property when IntegerType.Of(property.Property.ContainingType) is { } type =>
            Property(property, type),
        IObjectCreationOperation { Arguments: [var only], Initializer: null } creation
            when IntegerType.Of(creation.Type) is { IsUnbounded: true } && IsInteger(only) =>
            interpreter.NumberOf(only.Value),
        IInvocationOperation { Arguments: [var first, var second] } call when IsInteger(first) && IsInteger(second) =>
            Call(call),
        _ => null,
    };

    /// <summary>What holds after a call that is there to throw if it does not.</summary>
    public Condition? Ensured(IInvocationOperation call)
    {
        IMethodSymbol method = call.TargetMethod;
        if (method is { Name: nameof(Proof.Assume), ContainingType.Name: nameof(Proof) }
            && method.ContainingType.IsKronecker())
        {
            return interpreter.ConditionOf(Assertion.ConditionOf(call));
        }

        if (!Guards.TryGetValue(method.Name, out BinaryOperatorKind kind)
            || !Framework.Is(method.ContainingType, "System", nameof(ArgumentOutOfRangeException))
            || IntegerType.Of(method.TypeArguments.FirstOrDefault()) is null)
        {
            return null;
        }

        Number[] compared = [.. Arguments(call).OfType<Number>(), Number.Of(0)];
        return Condition.Compare(kind, compared[0], compared[1], call.Syntax);
    }

    private static bool IsInteger(IArgumentOperation argument) =>
        argument.Parameter is { RefKind: RefKind.None } parameter && IntegerType.Of(parameter.Type) is not null;

    /// <summary>Evaluates them as they are written, and lists them as they are declared.</summary>
    private Value[] Arguments(IInvocationOperation call) =>
    [
        .. call.Arguments
            .Select(argument => (argument.Parameter?.Ordinal, Value: interpreter.Evaluate(argument.Value)))
            .OrderBy(argument => argument.Ordinal)
            .Select(argument => argument.Value),
    ];

    private Value? Property(IPropertyReferenceOperation reference, IntegerType type)
    {
        if (reference.Instance is not { } instance)
        {
            return WholeNumbers.Property(reference.Property.Name) is { } constant ? Number.Of(constant) : null;
        }

        Number Parity(Number value) => interpreter.At(reference)
            .Binary(BinaryOperatorKind.And, value, Number.Of(1), type, isChecked: false)!;

        return reference.Property.Name switch
        {
            nameof(BigInteger.IsZero) => Equation.Of(interpreter.NumberOf(instance), Number.Of(0)),
            nameof(BigInteger.IsOne) => Equation.Of(interpreter.NumberOf(instance), Number.Of(1)),
            nameof(BigInteger.IsEven) => Equation.Of(Parity(interpreter.NumberOf(instance)), Number.Of(0)),
            _ => null,
        };
    }

    private Value? Call(IInvocationOperation call)
    {
        IMethodSymbol method = call.TargetMethod;
        IntegerType type = IntegerType.Of(method.Parameters[0].Type)!;
        bool isOurs = IntegerType.Of(method.ContainingType) is not null
            || Framework.Is(method.ContainingType, "System", nameof(Math));
        bool isDivision = method.Name == nameof(Math.DivRem) && type == type.Promoted;
        if (!isOurs || !(isDivision || method.Name == nameof(BigInteger.Pow)))
        {
            return null;
        }

        if (Arguments(call) is not [Number a, Number b])
        {
            return interpreter.Unknown(call);
        }

        Value? result = null;
        if (isDivision && interpreter.At(call).DivRem(a, b, type) is var (quotient, remainder))
        {
            result = new TupleValue([quotient, remainder]);
        }
        else if (!isDivision && b.Constant is { } exponent)
        {
            result = interpreter.At(call).Pow(a, exponent, type);
        }

        return result ?? interpreter.Unknown(call);
    }
}
