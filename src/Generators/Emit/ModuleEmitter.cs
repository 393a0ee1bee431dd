namespace Kronecker.Generators;

/// <summary>Writes a free module's class: typed members that forward to the runtime.</summary>
internal sealed class ModuleEmitter(ModuleModel module)
{
    private const string Runtime = "global::Kronecker.CompilerServices.GeneratedCode";
    private const string Collections = "global::System.Collections.Generic";

    private readonly SourceWriter _code = new(module.Type);
    private readonly string _self = module.Type.FullName;
    private readonly string _ring = module.Ring;

    public static string Emit(ModuleModel module)
    {
        ModuleEmitter emitter = new(module);
        emitter.Header();
        emitter.Values();
        emitter.Operators();
        emitter.SpansAndMaps();
        emitter.Plumbing();
        return emitter._code.Finish();
    }

    /// <summary>A list with an item for each component.</summary>
    private string Each(Func<int, string> write, string separator = ", ") =>
        string.Join(separator, Enumerable.Range(0, module.Rank).Select(write));

    private void Header()
    {
        string summary = $"A vector of {module.Rank} components in <c>{module.RingName}</c>. "
            + "Immutable, thread-safe and equal by value.";
        string interfaces = module.Type.HasGenericMath ? GenericMath.Interfaces(_self, scalar: _ring) : "";
        _code.Open(module.Type.Preamble(summary) + $"""
            sealed partial class {module.Type.Name} : global::Kronecker.PolynomialVector<{_self}, {_ring}>{interfaces}
            """);
    }

    private void Values()
    {
        _code.Member("The vector with these components.", $$"""
            public {{module.Type.Name}}({{Each(i => $"{_ring} c{i}")}})
                : base({{_ring}}.Zero, new[] { {{Each(i => $"c{i}")}} }) { }
            """);
        _code.Member("The zero vector.", $"public static {_self} Zero => new {_self}({Each(_ => "0")});");
        _code.Member(
            "The basis vectors.",
            $"public static {Collections}.IReadOnlyList<{_self}> Basis => {Runtime}.Basis<{_self}, {_ring}>(Zero);");
        _code.Member("The components.", $$"""
            public void Deconstruct({{Each(i => $"out {_ring} c{i}")}})
            {
            {{Each(i => $"    c{i} = this[{i}];", separator: "\n")}}
            }
            """);
    }

    private void Operators()
    {
        string head = $"public static {_self} operator";
        _code.Member(
            "The sum.",
            $"{head} +({_self} left, {_self} right) => {Runtime}.Add<{_self}, {_ring}>(left, right);");
        _code.Member("The difference.", $"{head} -({_self} left, {_self} right) => left + -right;");
        _code.Member("The negative.", $"{head} -({_self} value) => -1 * value;");
        _code.Member(
            "The scalar multiple.",
            $"{head} *({_ring} factor, {_self} vector) => {Runtime}.Scale(factor, vector);");
        _code.Member("The scalar multiple.", $"{head} *({_self} vector, {_ring} factor) => factor * vector;");
        GenericMath.WriteShared(_code, module.Type);
    }

    private void SpansAndMaps()
    {
        string[] listTypes = [$"params {_self}[]", $"{Collections}.IEnumerable<{_self}>"];
        foreach (string listType in listTypes)
        {
            _code.Member("The submodule with these generators. They are kept as given, so cofactors line up.", $"""
                public static global::Kronecker.Submodule<{_self}, {_ring}> Span({listType} generators) =>
                    {Runtime}.Span<{_self}, {_ring}>(Zero, generators);
                """);
        }

        string parameters = Each(i => $"TTarget image{i}");
        _code.Member("The linear map that takes the basis vectors to these images.", $$"""
            public static global::Kronecker.LinearMap<{{_self}}, TTarget, {{_ring}}> MapTo<TTarget>({{parameters}})
                where TTarget : global::Kronecker.PolynomialVector<TTarget, {{_ring}}> =>
                {{Runtime}}.MapTo<{{_self}}, TTarget, {{_ring}}>(Zero, new[] { {{Each(i => $"image{i}")}} });
            """);
    }

    private void Plumbing()
    {
        _code.Member($"""
            /// <inheritdoc/>
            protected override {_self} Wrap({_ring}[] components) => new {_self}({Each(i => $"components[{i}]")});
            """);
    }
}
