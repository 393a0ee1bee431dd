namespace Kronecker.Generators;

/// <summary>A user's <c>JsonSerializerContext</c>.</summary>
/// <param name="Type">The class.</param>
/// <param name="Header">Its header.</param>
/// <param name="GivenNames">The names that its attributes give to types, split by commas.</param>
/// <param name="CanBeJoined">Whether <see cref="JsonContextEmitter"/> knows the code that it gets.</param>
internal sealed record JsonContextModel(TypeModel Type, string Header, string GivenNames, bool CanBeJoined)
{
    public const string Attribute = JsonModel.Serialization + ".JsonSerializableAttribute";

    /// <summary>The System.Text.Json whose generated code is known. Any other may name things anew.</summary>
    private const int KnownJsonVersion = 10;

    /// <summary>The first with priorities for overloads. The oldest compiler has no name for it.</summary>
    private const LanguageVersion CSharp13 = (LanguageVersion)1300;

    public static JsonContextModel? Of(GeneratorAttributeSyntaxContext context)
    {
        if (context.TargetSymbol is not INamedTypeSymbol type
            || !JsonModel.IsOrExtends(type, "JsonSerializerContext")
            || Extensibility.OfContainers(type).Any())
        {
            return null;
        }

        IEnumerable<string> names = type.GetAttributes()
            .SelectMany(attribute => attribute.NamedArguments)
            .Where(argument => argument is { Key: "TypeInfoPropertyName", Value.Kind: TypedConstantKind.Primitive })
            .Select(argument => argument.Value.Value)
            .OfType<string>()
            .Where(SyntaxFacts.IsValidIdentifier);
        var compilation = (CSharpCompilation)context.SemanticModel.Compilation;
        int? version = context.Attributes[0].AttributeClass?.ContainingAssembly.Identity.Version.Major;

        // In an old compiler "preview" is above that number too.
        bool hasPriorities =
            compilation.LanguageVersion >= CSharp13 && Enum.IsDefined(typeof(LanguageVersion), CSharp13);
        return new JsonContextModel(
            TypeModel.Of(type, compilation),
            TypeModel.Header(type),
            string.Join(",", names),
            version == KnownJsonVersion && hasPriorities);
    }
}
