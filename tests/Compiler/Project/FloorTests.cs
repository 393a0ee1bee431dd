using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Kronecker.Tests;

/// <summary>Compiles the runtime's source, and sees which folder uses a name that is declared in which.</summary>
public class FloorTests
{
    private static readonly string[][] Floors =
    [
        ["Support", "Options", "Properties"],
        ["Limits"],
        ["Numbers"],
        ["Polynomials"],
        ["Engine", "Certificates", "Bounds", "Determinants", "Classical"],
        ["Circuits", "Factoring"],
        ["Ideals", "Exports"],
        ["Quotients"],
        ["NumberFields", "Primality"],
        ["Solutions"],
        ["Creation", "Attributes"],
        ["CompilerServices"],
        ["Json"],
    ];

    private static readonly string[] GlobalUsings =
    [
        "System", "System.Collections.Generic", "System.Linq", "System.Numerics", "System.Threading",
        "System.Threading.Tasks", "Kronecker.Limits", "Kronecker.Numbers", "Kronecker.Polynomials", "Kronecker.Support",
    ];

    private static readonly Lazy<(string User, string Used, string Place)[]> Uses = new(FindUses);

    [Fact]
    public void Each_folder_uses_only_the_floors_below_it() =>
        Assert.Empty(Uses.Value.Where(use => FloorOf(use.Used) >= FloorOf(use.User)).Select(use => use.Place));

    [Theory]
    [InlineData("Certificates")]
    [InlineData("Classical")]
    public void What_gives_a_second_opinion_shares_only_arithmetic_with_the_engine(string folder)
    {
        IEnumerable<string> used = Uses.Value.Where(use => use.User == folder).Select(use => use.Used);
        Assert.Equal(["Limits", "Numbers", "Polynomials"], used.Except(Floors[0]).Order());
    }

    private static int FloorOf(string folder) => Floors.Index().Single(floor => floor.Item.Contains(folder)).Index;

    private static string FolderOf(SyntaxTree tree) => tree.FilePath.Split('/', '\\')[0];

    private static (string, string, string)[] FindUses()
    {
        string root = Repository.PathOf("src/Runtime");
        CSharpParseOptions options = new(preprocessorSymbols: ["NET"]);
        SyntaxTree Parse(string path) =>
            CSharpSyntaxTree.ParseText(File.ReadAllText(path), options, Path.GetRelativePath(root, path));
        SyntaxTree[] trees = [.. Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories).Select(Parse)];
        string usings = string.Concat(GlobalUsings.Select(name => $"global using {name};"));
        var compilation = CSharpCompilation.Create(
            "Runtime",
            [.. trees, CSharpSyntaxTree.ParseText(usings, options)],
            Build.Framework,
            new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true));
        Assert.DoesNotContain(
            compilation.GetDeclarationDiagnostics(), diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);

        // A partial type belongs to the lowest floor that declares it.
        return [.. (
            from tree in trees.AsParallel()
            let model = compilation.GetSemanticModel(tree)
            from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            let symbol = model.GetSymbolInfo(name).Symbol
            where symbol is not (null or INamespaceSymbol) && !symbol.DeclaringSyntaxReferences.IsEmpty
                && symbol.ContainingType?.IsTupleType != true
                && symbol is not INamedTypeSymbol { IsTupleType: true }
            let folders = symbol.DeclaringSyntaxReferences.Select(reference => FolderOf(reference.SyntaxTree))
            let used = folders.MinBy(FloorOf)
            where used != FolderOf(tree)
            select (FolderOf(tree), used, $"{tree.FilePath} uses {name} of {used}")).Distinct()];
    }
}
