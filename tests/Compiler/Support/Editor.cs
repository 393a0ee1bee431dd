using System.Collections.Immutable;
using Kronecker.CodeFixes;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace Kronecker.Tests;

/// <summary>Applies code fixes to a build, as an editor does.</summary>
internal static class Editor
{
    /// <summary>
    /// The build after the fix for its first diagnostic with this id, or for all of them; null if none is offered.
    /// </summary>
    public static async Task<Build?> Fix(this Build build, string id, bool all = false)
    {
        using AdhocWorkspace workspace = new();
        Project project = workspace.AddProject(build.Name, LanguageNames.CSharp);
        foreach ((int i, string source) in Enumerable.Range(0, build.Sources.Length).Zip(build.Sources))
        {
            project = project.AddDocument($"File{i}.cs", SourceText.From(source), filePath: $"File{i}.cs").Project;
        }

        Diagnostic[] diagnostics = [.. build.Diagnostics().Where(diagnostic => diagnostic.Id == id)];
        string path = diagnostics[0].Location.SourceTree!.FilePath;
        Document document = project.Documents.Single(candidate => candidate.FilePath == path);
        EditCodeFix provider = new();
        CodeAction? action = null;
        CodeFixContext first = new(document, diagnostics[0], (offered, _) => action = offered, default);
        await provider.RegisterCodeFixesAsync(first);
        if (all && action is not null)
        {
            FixAllContext everywhere = new(
                document, provider, FixAllScope.Solution, action.EquivalenceKey, [id], new Known(diagnostics), default);
            action = await provider.GetFixAllProvider().GetFixAsync(everywhere);
        }

        if (action is null)
        {
            return null;
        }

        ImmutableArray<CodeActionOperation> operations = await action.GetOperationsAsync(default);
        Solution changed = operations.OfType<ApplyChangesOperation>().Single().ChangedSolution;
        IEnumerable<Document> files = changed.Projects.Single().Documents;
        SourceText[] texts = await Task.WhenAll(files.Select(file => file.GetTextAsync()));
        return build with { Sources = Array.ConvertAll(texts, text => text.ToString()) };
    }

    private sealed class Known(IEnumerable<Diagnostic> diagnostics) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(
            Project project, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics);

        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(
            Document document, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics);

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(
            Project project, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics);
    }
}
