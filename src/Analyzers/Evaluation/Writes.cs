namespace Kronecker.Analyzers;

/// <summary>Whether a mention of a variable may change it.</summary>
internal static class Writes
{
    public static bool MayWrite(IOperation mention)
    {
        while (!IsWrittenInSyntax(mention.Syntax) && !IsTakenByReference(mention))
        {
            // A tuple changes with its parts.
            if (mention is not { Type.IsTupleType: true, Parent: IFieldReferenceOperation part })
            {
                return false;
            }

            mention = part;
        }

        return true;
    }

    private static bool IsWrittenInSyntax(SyntaxNode mention)
    {
        while (mention.Parent is ParenthesizedExpressionSyntax or CheckedExpressionSyntax
            || mention.Parent.IsKind(SyntaxKind.SuppressNullableWarningExpression))
        {
            mention = mention.Parent!;
        }

        return mention.Parent switch
        {
            AssignmentExpressionSyntax assignment => assignment.Left == mention,
            ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => IsWrittenInSyntax(tuple),
            ArgumentSyntax argument => !argument.RefKindKeyword.IsKind(SyntaxKind.None),
            RefExpressionSyntax or MakeRefExpressionSyntax or PostfixUnaryExpressionSyntax => true,
            PrefixUnaryExpressionSyntax unary => unary.Kind()
                is SyntaxKind.PreIncrementExpression
                or SyntaxKind.PreDecrementExpression
                or SyntaxKind.AddressOfExpression,
            _ => false,
        };
    }

    // An 'in' parameter counts too, as Unsafe.AsRef makes it writable.
    private static bool IsTakenByReference(IOperation mention)
    {
        while (mention.Parent is IConversionOperation { Conversion.IsIdentity: true } conversion)
        {
            mention = conversion;
        }

        bool isValue = mention.Type is { IsValueType: true };
        return mention.Parent switch
        {
            IArgumentOperation argument => argument.Parameter is not { RefKind: RefKind.None },
            IInvocationOperation call => isValue && MayTakeReceiverByReference(call.TargetMethod),
            IPropertyReferenceOperation { Property: { } property } =>
                isValue && MayTakeReceiverByReference(property.GetMethod ?? property.SetMethod),

            // These call extension methods that the tree does not show. A tuple needs none to be taken apart.
            IDeconstructionAssignmentOperation when mention.Type is { IsTupleType: true } => false,
            IDeconstructionAssignmentOperation or IAwaitOperation => isValue,
            IBinaryOperation or IUnaryOperation or IConversionOperation =>
                SourceIndex.MemberUsedBy(mention.Parent) is IMethodSymbol method
                && method.Parameters.Any(parameter => parameter.RefKind != RefKind.None),
            _ => false,
        };
    }

    // Roslyn 4.8 has no name for an extension block. Its members are implemented by static methods beside it.
    private static bool MayTakeReceiverByReference(IMethodSymbol? method)
    {
        if (method?.ContainingType is not { ContainingType: { } owner } block
            || block.TypeKind is TypeKind.Class or TypeKind.Struct or TypeKind.Interface or TypeKind.Enum)
        {
            return false;
        }

        IMethodSymbol[] implementations = [.. owner.GetMembers(method.Name).OfType<IMethodSymbol>()];
        return implementations.Length == 0
            || implementations.Any(candidate => candidate.Parameters is [{ RefKind: not RefKind.None }, ..]);
    }
}
