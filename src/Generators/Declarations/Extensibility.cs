namespace Kronecker.Generators;

/// <summary>Whether generated code can join a type.</summary>
internal static class Extensibility
{
    /// <summary>The faults of a class that is to get a base class and the given members.</summary>
    public static IEnumerable<Fault> OfClass(INamedTypeSymbol type, IReadOnlyCollection<string> generatedMembers)
    {
        if (Obstacle(type, generatedMembers) is { } obstacle)
        {
            return [CannotExtend(FaultKind.Declaration, type, obstacle)];
        }

        return OfContainers(type);
    }

    /// <summary>The faults of a type and of those that it is nested in.</summary>
    public static IEnumerable<Fault> OfContainers(INamedTypeSymbol? type)
    {
        for (; type is not null; type = type.ContainingType)
        {
            if (type.IsFileLocal)
            {
                yield return CannotExtend(FaultKind.Declaration, type, "is file-local");
            }
            else if (Declarations(type).Any(declaration => !declaration.Modifiers.Any(SyntaxKind.PartialKeyword)))
            {
                yield return CannotExtend(FaultKind.NotPartial, type, "is not partial");
            }
        }
    }

    /// <summary>Analyzers see the generated part of a class too, and must not take it for the user's.</summary>
    public static bool IsWrittenByHand(ISymbol member) =>
        member.Locations.Any(location => location.SourceTree is { } tree && !IsOurs(tree));

    /// <summary>Whether the generator wrote the method, here or in another assembly.</summary>
    public static bool IsGenerated(ISymbol method) => method.GetAttributes().Any(IsOurMark);

    /// <summary>The first thing that keeps a class from being extended, as the end of a sentence.</summary>
    private static string? Obstacle(INamedTypeSymbol type, IReadOnlyCollection<string> generatedMembers)
    {
        return type switch
        {
            { IsStatic: true } => "is static",
            { IsAbstract: true } => "is abstract",
            { IsRecord: true } => "is a record",
            { Arity: > 0 } => "is generic",
            _ when HasOwnBase(type) => "has a base class",
            _ when type.InstanceConstructors.Any(IsOwnConstructor) => "has a constructor",
            _ when generatedMembers.Contains(type.Name) => "has the name of a member that it would get",
            _ when generatedMembers.FirstOrDefault(IsTaken) is { } name => $"already has a member '{name}'",
            _ => null,
        };

        bool IsTaken(string member) => type.GetMembers(member).Any(IsNoOverload);
    }

    private static Fault CannotExtend(FaultKind kind, INamedTypeSymbol type, string obstacle) =>
        new(kind, $"'{type.Name}' cannot be extended, as it {obstacle}.", Type: type);

    private static bool IsOurMark(AttributeData attribute) =>
        attribute.AttributeClass?.Name == "GeneratedCodeAttribute"
        && attribute.ConstructorArguments is [{ Value: "Kronecker" }, _];

    private static bool IsOurs(SyntaxTree tree) =>
        tree.FilePath.EndsWith(TypeModel.FileSuffix, StringComparison.Ordinal);

    private static bool IsOwnConstructor(IMethodSymbol constructor) =>
        !constructor.IsImplicitlyDeclared && IsWrittenByHand(constructor);

    private static bool IsNoOverload(ISymbol member) => member is not IMethodSymbol && IsWrittenByHand(member);

    private static bool HasOwnBase(INamedTypeSymbol type) =>
        type.BaseType is { SpecialType: not SpecialType.System_Object, TypeKind: not TypeKind.Error } parent
        && !parent.IsKronecker();

    private static IEnumerable<TypeDeclarationSyntax> Declarations(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax()).OfType<TypeDeclarationSyntax>();
}
