namespace Kronecker.Analyzers.Proofs;

/// <summary>Recognises the types of .NET. One of the same name in the user's source may do anything.</summary>
internal static class Framework
{
    public static bool Is(ITypeSymbol? type, string space, string name) =>
        type?.MetadataName == name
        && type.DeclaringSyntaxReferences.IsEmpty
        && type.ContainingNamespace?.ToDisplayString() == space;

    public static bool IsBoolean(ITypeSymbol? type) => type?.SpecialType == SpecialType.System_Boolean;
}
