namespace Kronecker.Analyzers;

/// <summary>Writes the code that replaces a spoiled constant, in a type that the constant's place accepts.</summary>
internal static class ExactConstant
{
    /// <summary>The code; null if the place cannot hold the value, or would spoil it again.</summary>
    public static string? Write(IOperation constant, Rational value, Catalog catalog)
    {
        IOperation outermost = constant;
        bool isBranch = false;
        while (outermost.Parent is { } parent && (IsWidening(parent) || IsChoice(parent)))
        {
            isBranch |= IsChoice(parent);
            outermost = parent;
        }

        // The branches of a choice need a common type, which only literals are sure to have.
        if (FeedsMachineArithmetic(outermost) || (isBranch && !NumberWriter.IsLiteral(value)))
        {
            return null;
        }

        // The constructor has an overload for every literal.
        if (outermost.Parent?.Parent is IObjectCreationOperation creation && WholeNumbers.IsBigInteger(creation.Type))
        {
            return NumberWriter.IsLiteral(value) ? value.ToString() : null;
        }

        ITypeSymbol? type = outermost.Type.WithoutNullable();
        NumberWriter writer = new(constant.SemanticModel!, constant.Syntax.SpanStart);
        if (outermost.Parent is IConversionOperation conversion)
        {
            type = conversion.Type.WithoutNullable();
            if (catalog.RingOf(type) is not null)
            {
                return writer.InRing(value, type!);
            }

            if (!type.IsInteger() && !type.IsRational())
            {
                type = conversion.OperatorMethod?.Parameters[0].Type;
            }
        }

        bool fits = type.IsRational() || (value.IsInteger && WholeNumbers.Fit(value.Numerator, type) is not null);
        bool needsLiteral = type.IsMachineInteger() && !NumberWriter.IsLiteral(value);
        return fits && !needsLiteral ? writer.Number(value) : null;
    }

    private static bool IsWidening(IOperation operation) =>
        operation is IConversionOperation { IsImplicit: true, OperatorMethod: null };

    private static bool IsChoice(IOperation operation) => operation
        is IConditionalOperation or ICoalesceOperation or ISwitchExpressionArmOperation or ISwitchExpressionOperation;

    private static bool FeedsMachineArithmetic(IOperation value)
    {
        IOperation? user = value.Parent;
        while (user is IConversionOperation && user.Type.WithoutNullable().IsMachineInteger())
        {
            user = user.Parent;
        }

        return user is IBinaryOperation { OperatorMethod: null } or IUnaryOperation { OperatorMethod: null };
    }
}
