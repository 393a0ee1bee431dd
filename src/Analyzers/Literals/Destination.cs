namespace Kronecker.Analyzers;

/// <summary>Where an integer goes in the library.</summary>
/// <param name="Ring">The ring that it becomes a coefficient of; null if that is unknown, or it becomes none.</param>
/// <param name="IsSetting">Whether it is assigned to a property, such as a limit.</param>
internal sealed record Destination(PolynomialRing? Ring = null, bool IsSetting = false)
{
    /// <summary>Follows a value outwards through its expression; null if it never enters the library.</summary>
    public static Destination? Of(IOperation value, Catalog catalog)
    {
        Destination? reached = null;
        bool keepsResidue = true;
        while (value.Parent is { } user)
        {
            if (RingEntered(user, value, catalog) is { } ring)
            {
                return new Destination(keepsResidue ? ring : null);
            }

            if (IsInLibrary(Receiver(user, value)))
            {
                reached ??= new Destination(IsSetting: user is IAssignmentOperation);
            }

            if (!PassesOn(user, value))
            {
                break;
            }

            keepsResidue &= KeepsResidue(user);
            value = user;
        }

        return reached;
    }

    private static PolynomialRing? RingEntered(IOperation user, IOperation value, Catalog catalog) => user switch
    {
        IConversionOperation => catalog.CoverOf(user.Type),
        IInvocationOperation { TargetMethod: { Name: nameof(Polynomial.Evaluate) } method }
            when value is IArgumentOperation && Extensibility.IsGenerated(method) =>
            catalog.RingOf(method.ContainingType),
        _ => null,
    };

    /// <summary>The member that is given the value. An operator on a library type has a conversion before it.</summary>
    private static ISymbol? Receiver(IOperation user, IOperation value) => user switch
    {
        IConversionOperation conversion => conversion.OperatorMethod,
        IBinaryOperation binary => binary.OperatorMethod,
        IInvocationOperation call when value is IArgumentOperation => call.TargetMethod,
        IObjectCreationOperation creation when value is IArgumentOperation => creation.Constructor,
        IPropertyReferenceOperation indexer when value is IArgumentOperation => indexer.Property,
        IAssignmentOperation { Target: IPropertyReferenceOperation target } => target.Property,
        _ => null,
    };

    private static bool IsInLibrary(ISymbol? member) =>
        member is not null && (member.ContainingType.IsKronecker() || Extensibility.IsGenerated(member));

    private static bool PassesOn(IOperation user, IOperation value) => user switch
    {
        IArgumentOperation or IArrayInitializerOperation or ICoalesceOperation => true,
        IArrayCreationOperation => value is IArrayInitializerOperation,
        ISwitchExpressionOperation => value is ISwitchExpressionArmOperation,
        ISwitchExpressionArmOperation arm => value == arm.Value,
        IConditionalOperation choice => value != choice.Condition,
        IConversionOperation conversion => PassesOn(conversion),
        IUnaryOperation unary => unary.OperatorKind is UnaryOperatorKind.Minus or UnaryOperatorKind.Plus,
        IBinaryOperation binary => IsNumber(binary.Type) && !IsBitwise(binary.OperatorKind),
        IInvocationOperation call => IsBigIntegerArithmetic(call.TargetMethod, call),
        IObjectCreationOperation creation => IsBigIntegerArithmetic(creation.Constructor, creation),

        // Roslyn 4.8 has no interface for a collection expression.
        _ => user.Syntax is CollectionExpressionSyntax,
    };

    // A cast to int or less says that the machine's arithmetic is meant.
    private static bool PassesOn(IConversionOperation conversion)
    {
        ITypeSymbol? type = conversion.Type.WithoutNullable();
        if (!conversion.IsImplicit && type.IsMachineInteger())
        {
            return type!.SpecialType is SpecialType.System_Int64 or SpecialType.System_UInt64;
        }

        return IsNumber(type) || !IsNumber(conversion.Operand.Type);
    }

    /// <summary>Whether numbers that agree modulo n still do after this step.</summary>
    private static bool KeepsResidue(IOperation step) => step switch
    {
        IBinaryOperation binary =>
            binary.OperatorKind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract or BinaryOperatorKind.Multiply,
        _ => step is not IInvocationOperation,
    };

    private static bool IsBitwise(BinaryOperatorKind kind) =>
        kind is BinaryOperatorKind.And or BinaryOperatorKind.Or or BinaryOperatorKind.ExclusiveOr;

    private static bool IsBigIntegerArithmetic(IMethodSymbol? method, IOperation call) =>
        WholeNumbers.IsBigInteger(method?.ContainingType) && WholeNumbers.IsBigInteger(call.Type);

    private static bool IsNumber(ITypeSymbol? type) =>
        type.WithoutNullable().IsInteger() || type.WithoutNullable().IsRational();
}
