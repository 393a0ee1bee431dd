namespace Kronecker.Analyzers;

/// <summary>The one expression that a read-only field or a get-only property stands for.</summary>
/// <param name="Value">The expression.</param>
/// <param name="IsInitializer">Whether it runs once, with the type's other initialisers, and not at each use.</param>
internal sealed record Definition(IOperation Value, bool IsInitializer)
{
    public static Definition? Of(ISymbol member, Catalog catalog, CancellationToken cancellation)
    {
        if (!IsFixed(member) || SyntaxOf(member, cancellation) is not { } syntax)
        {
            return null;
        }

        switch (catalog.Source.Bind(syntax, cancellation))
        {
            case ISymbolInitializerOperation initializer:
                bool mayDiffer = catalog.MayBeReadEarly(member, initializer.Value.Type, cancellation)
                    || IsReassigned(member, catalog, cancellation);
                return mayDiffer ? null : new Definition(initializer.Value, IsInitializer: true);
            case IBlockOperation { Operations: [IReturnOperation { ReturnedValue: { } value }] }:
                return new Definition(value, IsInitializer: false);
            default:
                return null;
        }
    }

    /// <summary>
    /// The initialiser of an instance field or auto-property, if every object keeps its value. None is read early: the
    /// initialisers of a class cannot see the object, and run before any constructor.
    /// </summary>
    public static Definition? OfInstance(ISymbol member, Catalog catalog, CancellationToken cancellation)
    {
        bool isReadOnly = member is IFieldSymbol { IsReadOnly: true } || (member is IPropertySymbol && IsFixed(member));

        // Reflection can write to it. An attribute may ask a serialiser to, or lay another field over it.
        bool mayBeOverwritten = catalog.Source.HasLoopholes || !member.GetAttributes().IsEmpty;
        if (member.IsStatic || !isReadOnly || mayBeOverwritten || MaySkipInitializers(member))
        {
            return null;
        }

        SyntaxNode? syntax = SourceIndex.Declarations(member, cancellation).FirstOrDefault() switch
        {
            VariableDeclaratorSyntax field => field.Initializer,
            PropertyDeclarationSyntax property when IsAutomatic(property) => property.Initializer,
            _ => null,
        };
        if (syntax is null
            || catalog.Source.Bind(syntax, cancellation) is not ISymbolInitializerOperation initializer
            || IsReassigned(member, catalog, cancellation))
        {
            return null;
        }

        return new Definition(initializer.Value, IsInitializer: true);
    }

    // The default of a struct runs none, and nor does a record's own copy constructor or a deserialiser.
    private static bool MaySkipInitializers(ISymbol member)
    {
        INamedTypeSymbol type = member.ContainingType;

        bool CopiesByHand(IMethodSymbol constructor) =>
            constructor is { IsImplicitlyDeclared: false, Parameters: [var original] }
            && SymbolEqualityComparer.Default.Equals(original.Type, type);

        return type.TypeKind != TypeKind.Class
            || (type.IsRecord && type.InstanceConstructors.Any(CopiesByHand))
            || type.IsSerializable
            || type.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "DataContractAttribute");
    }

    private static bool IsAutomatic(PropertyDeclarationSyntax property) =>
        property is { AccessorList.Accessors: [{ Body: null, ExpressionBody: null }] } && IsPlain(property);

    private static bool IsFixed(ISymbol member) => member switch
    {
        // Only the first thread sees the initial value of a field that each thread has its own of.
        IFieldSymbol { IsStatic: true, IsReadOnly: true } =>
            !member.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == nameof(ThreadStaticAttribute)),
        IPropertySymbol { IsReadOnly: true, IsIndexer: false } =>
            member is { IsVirtual: false, IsOverride: false, IsAbstract: false },
        _ => false,
    };

    private static SyntaxNode? SyntaxOf(ISymbol member, CancellationToken cancellation)
    {
        SyntaxNode? declaration = SourceIndex.Declarations(member, cancellation).FirstOrDefault();
        return declaration switch
        {
            VariableDeclaratorSyntax field => field.Initializer,
            PropertyDeclarationSyntax { ExpressionBody: { } body } => body,
            PropertyDeclarationSyntax { AccessorList.Accessors: [{ ExpressionBody: { } body }] } => body,
            PropertyDeclarationSyntax { AccessorList.Accessors: [{ Body: { } body }] } => body,
            PropertyDeclarationSyntax property when member.IsStatic && IsPlain(property) => property.Initializer,
            _ => null,
        };
    }

    // A partial property has its getter elsewhere, and an attribute on the backing field may be ThreadStatic.
    private static bool IsPlain(PropertyDeclarationSyntax property) =>
        !property.Modifiers.Any(SyntaxKind.PartialKeyword)
        && !property.AttributeLists.Any(list => list.Target?.Identifier.ValueText == "field");

    private static bool IsReassigned(ISymbol member, Catalog catalog, CancellationToken cancellation)
    {
        // Short of a loophole, only the type's own constructors and initialisers may write to a read-only member.
        IEnumerable<IOperation?> uses = catalog.Source.HasLoopholes
            ? catalog.UsesOf(member, cancellation)
            : catalog.Source.UsesAmong(catalog.NamesInConstructors(member, cancellation), member, cancellation);
        return uses.Any(use => use is null || Writes.MayWrite(use));
    }
}
