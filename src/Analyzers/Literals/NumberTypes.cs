namespace Kronecker.Analyzers;

/// <summary>Tells the types that hold exact numbers.</summary>
internal static class NumberTypes
{
    public static bool IsMachineInteger(this ITypeSymbol? type) =>
        type?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64;

    public static bool IsInteger(this ITypeSymbol? type) => type.IsMachineInteger() || WholeNumbers.IsBigInteger(type);

    public static bool IsRational(this ITypeSymbol? type) => type.IsKronecker(nameof(Rational));

    /// <summary>The type of the value in a nullable type; any other type as it is.</summary>
    public static ITypeSymbol? WithoutNullable(this ITypeSymbol? type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type;
}
