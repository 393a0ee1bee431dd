namespace Kronecker.Generators;

/// <summary>The operators and interfaces of an additive group, which every generated class is.</summary>
internal static class GenericMath
{
    public static string Interfaces(string self, string scalar) => $"""
        ,
            global::System.Numerics.IAdditionOperators<{self}, {self}, {self}>,
            global::System.Numerics.ISubtractionOperators<{self}, {self}, {self}>,
            global::System.Numerics.IMultiplyOperators<{self}, {scalar}, {self}>,
            global::System.Numerics.IUnaryNegationOperators<{self}, {self}>,
            global::System.Numerics.IUnaryPlusOperators<{self}, {self}>,
            global::System.Numerics.IEqualityOperators<{self}, {self}, bool>,
            global::System.Numerics.IAdditiveIdentity<{self}, {self}>
        """;

    public static void WriteShared(SourceWriter code, TypeModel type)
    {
        string self = type.FullName;
        string orNull = type.HasNullable ? "?" : "";
        string operands = $"{self}{orNull} left, {self}{orNull} right";
        code.Member("The value itself.", $"public static {self} operator +({self} value) => value;");
        code.Member(
            "Whether the values are equal.",
            $"public static bool operator ==({operands}) => object.Equals(left, right);");
        code.Member(
            "Whether the values differ.",
            $"public static bool operator !=({operands}) => !object.Equals(left, right);");
        code.Member($"/// <inheritdoc/>\npublic override bool Equals(object{orNull} obj) => base.Equals(obj);");
        code.Member("/// <inheritdoc/>\npublic override int GetHashCode() => base.GetHashCode();");
        if (type.HasGenericMath)
        {
            string contract = $"global::System.Numerics.IAdditiveIdentity<{self}, {self}>";
            code.Member($"static {self} {contract}.AdditiveIdentity => Zero;");
        }
    }
}
