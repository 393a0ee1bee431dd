namespace Kronecker.Analyzers;

/// <summary>The collections that are followed. Another kind, such as a set, may drop or reorder items.</summary>
internal static class ListTypes
{
    public static bool IsList(ITypeSymbol? type) =>
        type is IArrayTypeSymbol { Rank: 1 } || IsReadOnly(type) || IsGrowable(type);

    /// <summary>Whether the type is <see cref="List{T}"/>.</summary>
    public static bool IsGrowable(ITypeSymbol? type) => Is(type, "System.Collections.Generic", "List`1");

    /// <summary>Whether the type offers no changes. A collection expression of that type is frozen.</summary>
    public static bool IsReadOnly(ITypeSymbol? type) =>
        type?.OriginalDefinition.SpecialType
            is SpecialType.System_Collections_Generic_IEnumerable_T
            or SpecialType.System_Collections_Generic_IReadOnlyCollection_T
            or SpecialType.System_Collections_Generic_IReadOnlyList_T
        || Is(type, "System.Collections.Immutable", "ImmutableArray`1");

    public static ITypeSymbol? ItemType(ITypeSymbol? type) => type switch
    {
        IArrayTypeSymbol array => array.ElementType,
        INamedTypeSymbol { TypeArguments: [var item] } => item,
        _ => null,
    };

    /// <summary>Whether the type is LINQ's class of operators.</summary>
    public static bool IsLinq(ITypeSymbol? type) =>
        Is(type, "System.Linq", nameof(Enumerable)) || Is(type, "System.Linq", nameof(ImmutableArrayExtensions));

    /// <summary>Whether the operation reads the number of items in a list.</summary>
    public static bool IsLength(IOperation? access)
    {
        if (access is not IPropertyReferenceOperation { Property: { Name: "Count" or "Length" } property })
        {
            return false;
        }

        INamedTypeSymbol owner = property.ContainingType;
        return IsList(owner) || owner.SpecialType == SpecialType.System_Array;
    }

    /// <summary>Whether the operation is a call of <see cref="List{T}.ToArray"/>, which hides LINQ's.</summary>
    public static bool IsCopy(IOperation? access) =>
        access is IInvocationOperation { TargetMethod: { Name: "ToArray" } method }
        && IsGrowable(method.ContainingType);

    private static bool Is(ITypeSymbol? type, string space, string name) =>
        type?.MetadataName == name && type.ContainingNamespace.ToDisplayString() == space;
}
