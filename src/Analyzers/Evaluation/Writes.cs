namespace Kronecker.Analyzers;

/// <summary>Whether a mention of a variable may change it.</summary>
internal static class Writes
{
    public static bool MayWrite(SyntaxNode mention)
    {
        while (mention.Parent is ParenthesizedExpressionSyntax or PostfixUnaryExpressionSyntax { RawKind: (int)SyntaxKind.SuppressNullableWarningExpression }
            || (mention.Parent is MemberAccessExpressionSyntax access && access.Name == mention))
        {
            mention = mention.Parent;
        }

        return mention.Parent switch
        {
            AssignmentExpressionSyntax assignment => assignment.Left == mention,
            ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => MayWrite(tuple),
            ArgumentSyntax argument => !argument.RefKindKeyword.IsKind(SyntaxKind.None),
            RefExpressionSyntax or MakeRefExpressionSyntax or PostfixUnaryExpressionSyntax => true,
            PrefixUnaryExpressionSyntax unary =>
                unary.Kind() is SyntaxKind.PreIncrementExpression or SyntaxKind.PreDecrementExpression or SyntaxKind.AddressOfExpression,
            _ => false,
        };
    }
}
