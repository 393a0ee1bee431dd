namespace Kronecker.Generators;

/// <summary>All that the code of a free module depends on.</summary>
internal sealed record ModuleModel(TypeModel Type, string Ring, string RingName, int Rank);

/// <summary>Writes a free module's class: typed members that forward to the runtime.</summary>
internal static class ModuleEmitter
{
    private const string Runtime = "global::Kronecker.CompilerServices.GeneratedCode";

    public static string Emit(ModuleModel module)
    {
        (string self, string ring) = (module.Type.FullName, module.Ring);
        string Each(Func<int, string> write, string separator = ", ") =>
            string.Join(separator, Enumerable.Range(0, module.Rank).Select(write));

        SourceWriter code = new(module.Type);
        string summary = $"A vector of {module.Rank} components in <c>{module.RingName}</c>. "
            + "Immutable, thread-safe and equal by value.";
        code.Open(module.Type.Preamble(summary) + $"""
            sealed partial class {module.Type.Name} : global::Kronecker.PolynomialVector<{self}, {ring}>{(module.Type.HasGenericMath ? GenericMath.Interfaces(self, ring) : "")}
            """);
        code.Member("The vector with these components.",
            $"public {module.Type.Name}({Each(i => $"{ring} c{i}")})\n    : base({ring}.Zero, new[] {{ {Each(i => $"c{i}")} }}) {{ }}");
        code.Member("The zero vector.", $"public static {self} Zero => new {self}({Each(_ => "0")});");
        code.Member("The basis vectors.",
            $"public static global::System.Collections.Generic.IReadOnlyList<{self}> Basis => {Runtime}.Basis<{self}, {ring}>(Zero);");
        code.Member("The components.",
            $"public void Deconstruct({Each(i => $"out {ring} c{i}")})\n{{\n{Each(i => $"    c{i} = this[{i}];", "\n")}\n}}");

        code.Member("The sum.",
            $"public static {self} operator +({self} left, {self} right) => {Runtime}.Add<{self}, {ring}>(left, right);");
        code.Member("The difference.", $"public static {self} operator -({self} left, {self} right) => left + -right;");
        code.Member("The negative.", $"public static {self} operator -({self} value) => -1 * value;");
        code.Member("The scalar multiple.",
            $"public static {self} operator *({ring} factor, {self} vector) => {Runtime}.Scale(factor, vector);");
        code.Member("The scalar multiple.", $"public static {self} operator *({self} vector, {ring} factor) => factor * vector;");
        GenericMath.WriteShared(code, module.Type);

        foreach (string parameter in (string[])[$"params {self}[]", $"global::System.Collections.Generic.IEnumerable<{self}>"])
        {
            code.Member(
                "The submodule with these generators. They are kept as given, so cofactors line up.",
                $"public static global::Kronecker.Submodule<{self}, {ring}> Span({parameter} generators) =>\n    {Runtime}.Span<{self}, {ring}>(Zero, generators);");
        }

        code.Member("The linear map that takes the basis vectors to these images.", $$"""
            public static global::Kronecker.LinearMap<{{self}}, TTarget, {{ring}}> MapTo<TTarget>({{Each(i => $"TTarget image{i}")}})
                where TTarget : global::Kronecker.PolynomialVector<TTarget, {{ring}}> =>
                {{Runtime}}.MapTo<{{self}}, TTarget, {{ring}}>(Zero, new[] { {{Each(i => $"image{i}")}} });
            """);
        code.Member($"/// <inheritdoc/>\nprotected override {self} Wrap({ring}[] components) => new {self}({Each(i => $"components[{i}]")});");
        return code.Finish();
    }
}
