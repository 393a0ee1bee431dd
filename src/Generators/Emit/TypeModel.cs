using System.Globalization;

namespace Kronecker.Generators;

/// <summary>
/// Where generated code goes, and what it may use there. Only strings and flags, so it compares by value.
/// </summary>
/// <param name="Namespace">The namespace; empty for the global one.</param>
/// <param name="Containers">The headers of the enclosing types, outermost first, one a line.</param>
/// <param name="Name">The type's name.</param>
/// <param name="FullName">The name from <c>global::</c>, which no name of the user's can hide.</param>
/// <param name="HasNullable">Whether the language version has nullable annotations.</param>
/// <param name="HasNotNullWhen">Whether the target has the nullable attributes.</param>
/// <param name="HasGenericMath">Whether the target and the language version have static interface members.</param>
internal sealed record TypeModel(
    string Namespace,
    string Containers,
    string Name,
    string FullName,
    bool HasNullable,
    bool HasNotNullWhen,
    bool HasGenericMath)
{
    public const string FileSuffix = ".Kronecker.g.cs";

    /// <summary>Whether the user gave the type a summary, which a generated one would repeat.</summary>
    public bool IsDocumented { get; private init; }

    /// <summary>How the type is to meet System.Text.Json; null if the target has no converter for it.</summary>
    public JsonModel? Json { get; private init; }

    /// <summary>File names ignore case and C# does not, so a hash tells <c>ring</c> from <c>Ring</c>.</summary>
    public string FileName => $"{Name.TrimStart('@')}.{Hash(FullName)}{FileSuffix}";

    public static TypeModel Of(INamedTypeSymbol type, Compilation compilation)
    {
        List<string> containers = [];
        for (INamedTypeSymbol? outer = type.ContainingType; outer is not null; outer = outer.ContainingType)
        {
            containers.Insert(0, Header(outer));
        }

        LanguageVersion version = ((CSharpCompilation)compilation).LanguageVersion;
        bool Has(string name) => compilation.GetTypeByMetadataName(name)?.DeclaredAccessibility == Accessibility.Public;
        return new TypeModel(
            Namespace: type.ContainingNamespace.IsGlobalNamespace ? "" : type.ContainingNamespace.ToDisplayString(),
            Containers: string.Join("\n", containers),
            Name: Escape(type.Name),
            FullName: type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
            HasNullable: version >= LanguageVersion.CSharp8,
            HasNotNullWhen: Has("System.Diagnostics.CodeAnalysis.NotNullWhenAttribute"),
            HasGenericMath: version >= LanguageVersion.CSharp11 && Has("System.Numerics.IAdditionOperators`3"))
        {
            IsDocumented = type.DeclaringSyntaxReferences.Any(part => HasSummary(part.GetSyntax())),
            Json = JsonModel.Of(type, compilation),
        };
    }

    /// <summary>The lines that go above the generated part of a ring or a module.</summary>
    public string Preamble(string summary) =>
        (IsDocumented ? "" : $"/// <summary>{summary}</summary>\n") + Json?.Attributes;

    public static string Escape(string name)
    {
        bool isKeyword = SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None
            || SyntaxFacts.GetContextualKeywordKind(name) != SyntaxKind.None;
        return isKeyword ? "@" + name : name;
    }

    public static string Header(INamedTypeSymbol type)
    {
        string keyword = (type.TypeKind, type.IsRecord) switch
        {
            (TypeKind.Struct, true) => "record struct",
            (TypeKind.Struct, false) => "struct",
            (TypeKind.Interface, _) => "interface",
            (_, true) => "record",
            _ => "class",
        };
        IEnumerable<string> parameters = type.TypeParameters.Select(parameter => Escape(parameter.Name));
        string parameterList = type.Arity == 0 ? "" : $"<{string.Join(", ", parameters)}>";
        return $"partial {keyword} {Escape(type.Name)}{parameterList}";
    }

    /// <summary>The 32-bit FNV-1a hash in hexadecimal. Unlike a string's own, it is the same in every build.</summary>
    private static string Hash(string text)
    {
        const uint OffsetBasis = 2166136261;
        const uint Prime = 16777619;
        uint hash = OffsetBasis;
        foreach (char character in text)
        {
            hash = (hash ^ character) * Prime;
        }

        return hash.ToString("x8", CultureInfo.InvariantCulture);
    }

    private static bool HasSummary(SyntaxNode declaration) => declaration.GetLeadingTrivia()
        .Select(trivia => trivia.GetStructure())
        .OfType<DocumentationCommentTriviaSyntax>()
        .SelectMany(comment => comment.Content)
        .Any(GivesSummary);

    private static bool GivesSummary(XmlNodeSyntax element)
    {
        XmlNameSyntax? tag = element switch
        {
            XmlElementSyntax full => full.StartTag.Name,
            XmlEmptyElementSyntax empty => empty.Name,
            _ => null,
        };
        return tag?.LocalName.Text is "summary" or "inheritdoc" or "include";
    }
}
