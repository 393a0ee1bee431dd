namespace Kronecker.Generators;

/// <summary>How the runtime's types look to the compiler.</summary>
internal static class KnownNames
{
    public const string RingAttribute = "Kronecker." + nameof(PolynomialRingAttribute);
    public const string ModuleAttribute = "Kronecker." + nameof(FreeModuleAttribute);
    public const string QuotientAttribute = "Kronecker." + nameof(QuotientRingAttribute);
    public const string IdealAttribute = "Kronecker." + nameof(Kronecker.IdealAttribute);

    public static bool IsKronecker(this ITypeSymbol? type, string name) => type?.Name == name && type.IsKronecker();

    public static bool IsKronecker(this ITypeSymbol? type) =>
        type?.ContainingNamespace is { Name: "Kronecker", ContainingNamespace.IsGlobalNamespace: true }
            && type.ContainingAssembly?.Name == "Kronecker";

    public static AttributeData? FindAttribute(this ISymbol symbol, string name) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass.IsKronecker(name));
}
