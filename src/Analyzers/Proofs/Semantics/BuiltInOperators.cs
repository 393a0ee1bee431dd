namespace Kronecker.Analyzers.Proofs;

/// <summary>
/// Conversions, operators and patterns. Each gives null, and evaluates nothing, if it is not modelled.
/// </summary>
internal sealed class BuiltInOperators(Interpreter interpreter)
{
    /// <summary>Whether an operator is C#'s own, or that of an integer type of .NET.</summary>
    public static bool IsStandard(IMethodSymbol? method) =>
        method is null || IntegerType.Of(method.ContainingType) is not null;

    /// <summary>Whether it throws on overflow. An operator that is a method says so by its name.</summary>
    public static bool IsChecked(IMethodSymbol? method, bool isInCheckedContext) =>
        method?.Name.StartsWith("op_Checked", StringComparison.Ordinal) ?? isInCheckedContext;

    /// <summary>A value as one of another type, if it needs no change for that.</summary>
    public static bool Fits(Value value, ITypeSymbol? type) => value switch
    {
        Number number => IntegerType.Of(type)?.Extent.Holds(number.Extent) == true,
        Condition => Framework.IsBoolean(type),
        TupleValue tuple => type is INamedTypeSymbol { IsTupleType: true, TupleElements: var elements }
            && elements.Length == tuple.Parts.Length
            && tuple.Parts.Zip(elements, (part, element) => Fits(part, element.Type)).All(fits => fits),
        _ => false,
    };

    public static Condition? Logical(BinaryOperatorKind kind, Condition left, Condition right) => kind switch
    {
        BinaryOperatorKind.And or BinaryOperatorKind.ConditionalAnd => left & right,
        BinaryOperatorKind.Or or BinaryOperatorKind.ConditionalOr => left | right,
        BinaryOperatorKind.ExclusiveOr or BinaryOperatorKind.NotEquals => left ^ right,
        BinaryOperatorKind.Equals => !(left ^ right),
        _ => null,
    };

    public Value? Apply(IOperation operation) => operation switch
    {
        IConversionOperation cast when IsStandard(cast.OperatorMethod) => Convert(cast),
        IUnaryOperation unary when IsStandard(unary.OperatorMethod) => Unary(unary),
        IBinaryOperation binary when IsStandard(binary.OperatorMethod) => Binary(binary),
        ITupleBinaryOperation tuples => CompareTuples(tuples),
        IIsPatternOperation test when IsPlain(test.Pattern) => Match(interpreter.Evaluate(test.Value), test.Pattern),
        _ => null,
    };

    private static bool IsInteger(IOperation operation) => IntegerType.Of(operation.Type) is not null;

    private static bool IsPlain(IPatternOperation pattern) => pattern.DescendantsAndSelf().All(part =>
        part.ConstantValue.HasValue
        || part is IConstantPatternOperation or IRelationalPatternOperation or IDiscardPatternOperation
            or INegatedPatternOperation or IBinaryPatternOperation);

    private static Condition? AreEqual(Value left, Value right)
    {
        switch (left, right)
        {
            case (Number a, Number b):
                return Equation.Of(a, b);
            case (Condition p, Condition q):
                return !(p ^ q);
            case (TupleValue a, TupleValue b) when a.Parts.Length == b.Parts.Length:
                Condition?[] parts = [.. a.Parts.Zip(b.Parts, AreEqual)];
                return parts.Contains(null) ? null : parts.OfType<Condition>().Aggregate((p, q) => p & q);
            default:
                return null;
        }
    }

    private Value? Convert(IConversionOperation cast)
    {
        if (IsInteger(cast.Operand) && IntegerType.Of(cast.Type) is { } type)
        {
            // A BigInteger that does not fit always throws.
            bool isChecked = IntegerType.Of(cast.Operand.Type)!.IsUnbounded
                || IsChecked(cast.OperatorMethod, cast.IsChecked);
            return interpreter.At(cast).Convert(interpreter.NumberOf(cast.Operand), type, isChecked);
        }

        if (cast.Conversion.IsIdentity && cast.Operand.Type is not null)
        {
            return interpreter.Evaluate(cast.Operand);
        }

        if (cast.Type is not { IsTupleType: true } || cast.OperatorMethod is not null)
        {
            return null;
        }

        Value tuple = interpreter.Evaluate(cast.Operand);
        return Fits(tuple, cast.Type) ? tuple : interpreter.Unknown(cast);
    }

    private Value? Unary(IUnaryOperation unary)
    {
        if (unary.OperatorKind == UnaryOperatorKind.Not && Framework.IsBoolean(unary.Operand.Type))
        {
            return !interpreter.ConditionOf(unary.Operand);
        }

        if (!IsInteger(unary.Operand) || IntegerType.Of(unary.Type) is not { } type)
        {
            return null;
        }

        Number operand = interpreter.NumberOf(unary.Operand);
        Arithmetic arithmetic = interpreter.At(unary);
        return unary.OperatorKind switch
        {
            UnaryOperatorKind.Plus => operand,
            UnaryOperatorKind.Minus =>
                arithmetic.Convert(Number.Of(0) - operand, type, IsChecked(unary.OperatorMethod, unary.IsChecked)),
            UnaryOperatorKind.BitwiseNegation =>
                Number.Of(type.Extent.IsNatural ? type.Modulus - 1 : -1) - operand,
            _ => interpreter.Unknown(unary),
        };
    }

    private Value? Binary(IBinaryOperation binary)
    {
        BinaryOperatorKind kind = binary.OperatorKind;
        if (Framework.IsBoolean(binary.LeftOperand.Type) && Framework.IsBoolean(binary.RightOperand.Type))
        {
            Condition first = interpreter.ConditionOf(binary.LeftOperand);
            return Logical(kind, first, interpreter.ConditionOf(binary.RightOperand)) ?? interpreter.Unknown(binary);
        }

        if (!IsInteger(binary.LeftOperand) || !IsInteger(binary.RightOperand))
        {
            return null;
        }

        Number left = interpreter.NumberOf(binary.LeftOperand);
        Number right = interpreter.NumberOf(binary.RightOperand);
        bool isChecked = IsChecked(binary.OperatorMethod, binary.IsChecked);
        Value? result = IntegerType.Of(binary.Type) is { } type
            ? interpreter.At(binary).Binary(kind, left, right, type, isChecked)
            : Condition.Compare(kind, left, right, binary.Syntax);
        return result ?? interpreter.Unknown(binary);
    }

    private Value CompareTuples(ITupleBinaryOperation tuples)
    {
        Value left = interpreter.Evaluate(tuples.LeftOperand);
        Value right = interpreter.Evaluate(tuples.RightOperand);
        if (AreEqual(left, right) is not { } equal)
        {
            return interpreter.Unknown(tuples);
        }

        return tuples.OperatorKind == BinaryOperatorKind.Equals ? equal : !equal;
    }

    private Value Match(Value value, IPatternOperation pattern)
    {
        Condition? Matches(IPatternOperation part) => part switch
        {
            IDiscardPatternOperation => new Truth(true),
            IConstantPatternOperation constant => AreEqual(value, interpreter.Evaluate(constant.Value)),
            IRelationalPatternOperation order when value is Number number =>
                Condition.Compare(order.OperatorKind, number, interpreter.NumberOf(order.Value), order.Syntax),
            INegatedPatternOperation not when Matches(not.Pattern) is { } inner => !inner,
            IBinaryPatternOperation pair when (Matches(pair.LeftPattern), Matches(pair.RightPattern)) is ({ } p, { } q)
                => Logical(pair.OperatorKind, p, q),
            _ => null,
        };

        return Matches(pattern) ?? interpreter.Unknown(pattern.Parent!);
    }
}
