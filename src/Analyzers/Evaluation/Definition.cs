namespace Kronecker.Analyzers;

/// <summary>The one expression that a static read-only field or a get-only property stands for.</summary>
/// <param name="Value">The expression.</param>
/// <param name="IsInitializer">Whether it runs once, with the type's other initialisers, rather than at each use.</param>
internal sealed record Definition(IOperation Value, bool IsInitializer)
{
    public static Definition? Of(ISymbol member, Func<SyntaxNode, IOperation?> bind, CancellationToken cancellation)
    {
        if (member is not (IFieldSymbol { IsStatic: true, IsReadOnly: true }
            or IPropertySymbol { IsReadOnly: true, IsVirtual: false, IsOverride: false, IsAbstract: false, IsIndexer: false }))
        {
            return null;
        }

        SyntaxNode? syntax = member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation) switch
        {
            VariableDeclaratorSyntax field => field.Initializer,
            PropertyDeclarationSyntax { ExpressionBody: { } body } => body,
            PropertyDeclarationSyntax { AccessorList.Accessors: [var getter] } property =>
                getter.ExpressionBody ?? getter.Body ?? (SyntaxNode?)(member.IsStatic ? property.Initializer : null),
            _ => null,
        };
        return (syntax is null ? null : bind(syntax)) switch
        {
            ISymbolInitializerOperation initializer when !IsReassigned(member, cancellation) =>
                new Definition(initializer.Value, IsInitializer: true),
            IBlockOperation { Operations: [IReturnOperation { ReturnedValue: { } value }] } => new Definition(value, IsInitializer: false),
            _ => null,
        };
    }

    /// <summary>Whether this initialiser has surely run by the time that another of the same type does.</summary>
    public bool Precedes(Definition other) =>
        Value.Syntax.SyntaxTree == other.Value.Syntax.SyntaxTree && Value.Syntax.SpanStart < other.Value.Syntax.SpanStart;

    // Only the type's own constructors and initialisers may write to a read-only member.
    private static bool IsReassigned(ISymbol member, CancellationToken cancellation) => member.ContainingType.DeclaringSyntaxReferences
        .Select(reference => reference.GetSyntax(cancellation))
        .SelectMany(type =>
            type.DescendantNodes(node => node is not (MethodDeclarationSyntax or OperatorDeclarationSyntax or GlobalStatementSyntax)))
        .Any(node => node is IdentifierNameSyntax name && name.Identifier.ValueText == member.Name && Writes.MayWrite(name));
}
