namespace Kronecker.Generators;

/// <summary>What the JSON support of a generated class depends on.</summary>
/// <param name="OpenName">The name for <c>typeof</c> in an attribute, which can hold no type parameter.</param>
/// <param name="IsInGenericType">Whether a type around it is generic.</param>
/// <param name="HasOwnConverter">Whether the user gave it a converter.</param>
internal sealed record JsonModel(string OpenName, bool IsInGenericType, bool HasOwnConverter)
{
    public const string Serialization = "System.Text.Json.Serialization";
    public const string Converter = "Kronecker.KroneckerJsonConverter";

    /// <summary>The attributes for the class, each ending its line.</summary>
    public string Attributes
    {
        get
        {
            string converter = $"[global::{Serialization}.JsonConverter(typeof(global::{Converter}))]\n";
            string keepProperties = $"[global::Kronecker.CompilerServices.KeepProperties(typeof({OpenName}))]\n";
            return HasOwnConverter ? keepProperties : converter + keepProperties;
        }
    }

    public static JsonModel? Of(INamedTypeSymbol type, Compilation compilation)
    {
        if (compilation.GetTypeByMetadataName(Converter) is not { BaseType.TypeKind: TypeKind.Class })
        {
            return null;
        }

        INamedTypeSymbol open = type.IsGenericType ? type.ConstructUnboundGenericType() : type;
        return new JsonModel(
            open.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
            type.IsGenericType,
            type.GetAttributes().Any(attribute => IsOrExtends(attribute.AttributeClass, "JsonConverterAttribute")));
    }

    /// <summary>Whether a type is, or derives from, the serializer's class of this name.</summary>
    public static bool IsOrExtends(INamedTypeSymbol? type, string name)
    {
        for (; type is not null; type = type.BaseType)
        {
            if (type.Name == name && type.ContainingNamespace?.ToDisplayString() == Serialization)
            {
                return true;
            }
        }

        return false;
    }
}
