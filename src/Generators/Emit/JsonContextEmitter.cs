using System.Collections.Immutable;

namespace Kronecker.Generators;

/// <summary>Makes the classes of a project work in its own <c>JsonSerializerContext</c>s.</summary>
/// <remarks>
/// The JSON source generator does not see our output. It takes such a class for an empty one, calls a constructor
/// without arguments, and writes <c>{}</c>. So each context gets overloads that outrank the two methods by which its
/// code reaches the class, and the class gets that constructor, which is then never called. Where the overloads might
/// miss, naming the constructor is a compile error that says what to do.
/// </remarks>
internal static class JsonContextEmitter
{
    private const string Json = "global::System.Text.Json";
    private const string Marker = "global::Kronecker.CompilerServices.IHasUnseenJsonConverter";
    private const string Priority = "[global::System.Runtime.CompilerServices.OverloadResolutionPriority(1)]";

    public static void Register(
        IncrementalGeneratorInitializationContext generator,
        IncrementalValuesProvider<RingModel> rings,
        IncrementalValuesProvider<ModuleModel> modules,
        IncrementalValuesProvider<QuotientModel> quotients)
    {
        IncrementalValuesProvider<JsonContextModel> contexts = generator.SyntaxProvider
            .ForAttributeWithMetadataName(
                JsonContextModel.Attribute,
                static (node, _) => node is ClassDeclarationSyntax,
                static (context, _) => JsonContextModel.Of(context))
            .Where(static context => context is not null)!;
        IncrementalValuesProvider<GeneratedFile> files = contexts.Collect()
            .Combine(rings.Collect().Combine(modules.Collect()).Combine(quotients.Collect()))
            .SelectMany(static (all, _) =>
                Files([.. all.Left.Distinct()], all.Right.Left.Left, all.Right.Left.Right, all.Right.Right));
        generator.RegisterSourceOutput(files, GeneratedFile.Write);
    }

    private static List<GeneratedFile> Files(
        JsonContextModel[] contexts,
        ImmutableArray<RingModel> rings,
        ImmutableArray<ModuleModel> modules,
        ImmutableArray<QuotientModel> quotients)
    {
        List<GeneratedFile> files = [];
        if (contexts.Length == 0)
        {
            return files;
        }

        IEnumerable<(TypeModel Type, string BaseArguments)> classes = rings
            .Select(ring => (ring.Type, "UntypedRing.Zero"))
            .Concat(quotients.Select(quotient => (quotient.Type, "UntypedRing.Zero")))
            .Concat(modules.Select(module => (module.Type, $"{module.Ring}.Zero, Zero.Components")));
        bool canJoin = contexts.All(context => context.CanBeJoined);
        List<string> names = [];
        foreach ((TypeModel type, string baseArguments) in classes)
        {
            if (type.Json is not { HasOwnConverter: false } json)
            {
                continue;
            }

            // In a generic type the class has another name for each argument.
            bool isServed = canJoin && !json.IsInGenericType;
            files.Add(FileFor(type, ClassPart(type, baseArguments, isServed)));
            if (isServed)
            {
                names.Add(type.Name.TrimStart('@'));
            }
        }

        if (names.Count > 0)
        {
            files.AddRange(contexts.Select(context => FileFor(context.Type, ContextPart(context, names))));
        }

        return files;
    }

    private static GeneratedFile FileFor(TypeModel type, string source) => new("Json." + type.FileName, source);

    private static string ClassPart(TypeModel type, string baseArguments, bool isServed)
    {
        string advice = SourceWriter.Literal(
            $"For the value 0 use {type.Name}.Zero. To use {type.Name} in a JsonSerializerContext, put "
            + $"[JsonConverter(typeof({JsonModel.Converter}))] on your part of the class.");
        SourceWriter code = new(type);
        code.Open($"partial class {type.Name}" + (isServed ? $" : {Marker}" : ""));
        code.Member($$"""
            [global::System.Obsolete({{advice}}, {{(isServed ? "false" : "true")}})]
            [global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]
            internal {{type.Name}}() : base({{baseArguments}}) =>
                throw new global::System.NotSupportedException({{advice}});
            """);
        return code.Finish();
    }

    private static string ContextPart(JsonContextModel context, List<string> classNames)
    {
        SourceWriter code = new(context.Type);
        code.Open(context.Header);
        code.Member($$"""
            {{Priority}}
            private static bool TryGetTypeInfoForRuntimeCustomConverter<TKronecker>(
                {{Json}}.JsonSerializerOptions options,
                out {{Json}}.Serialization.Metadata.JsonTypeInfo<TKronecker> typeInfo,
                bool isOverload = true)
                where TKronecker : {{Marker}}
            {
                typeInfo = global::Kronecker.CompilerServices.GeneratedJson.TypeInfo<TKronecker>(options);
                return true;
            }
            """);

        string[] givenNames = context.GivenNames.Split([','], StringSplitOptions.RemoveEmptyEntries);
        foreach (string name in classNames.Union(givenNames))
        {
            code.Member($"""
                {Priority}
                private void {name}SerializeHandler<TKronecker>({Json}.Utf8JsonWriter writer, TKronecker? value)
                    where TKronecker : class, {Marker} =>
                    {Json}.JsonSerializer.Serialize(writer, value, typeof(TKronecker), this);
                """);
        }

        return code.Finish();
    }
}
