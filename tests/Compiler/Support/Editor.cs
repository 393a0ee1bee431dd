using System.Collections.Immutable;
using Kronecker.CodeFixes;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace Kronecker.Tests;

/// <summary>Applies code fixes to a build, as an editor does.</summary>
internal static class Editor
{
    /// <summary>The build after the fix for its first diagnostic with this id, or for all of them; null if none is offered.</summary>
    public static async Task<Build?> Fix(this Build build, string id, bool all = false)
    {
        using AdhocWorkspace workspace = new();
        Project project = workspace.AddProject(build.Name, LanguageNames.CSharp);
        foreach ((int i, string source) in Enumerable.Range(0, build.Sources.Length).Zip(build.Sources))
        {
            project = project.AddDocument($"File{i}.cs", SourceText.From(source), filePath: $"File{i}.cs").Project;
        }

        Diagnostic[] diagnostics = [.. build.Diagnostics().Where(diagnostic => diagnostic.Id == id)];
        Document document = project.Documents.Single(candidate => candidate.FilePath == diagnostics[0].Location.SourceTree!.FilePath);
        EditCodeFix provider = new();
        CodeAction? action = null;
        await provider.RegisterCodeFixesAsync(new CodeFixContext(document, diagnostics[0], (offered, _) => action = offered, default));
        if (all && action is not null)
        {
            action = await provider.GetFixAllProvider().GetFixAsync(
                new FixAllContext(document, provider, FixAllScope.Solution, action.EquivalenceKey, [id], new Known(diagnostics), default));
        }

        if (action is null)
        {
            return null;
        }

        ImmutableArray<CodeActionOperation> operations = await action.GetOperationsAsync(default);
        IEnumerable<Document> changed = operations.OfType<ApplyChangesOperation>().Single().ChangedSolution.Projects.Single().Documents;
        return build with { Sources = await Task.WhenAll(changed.Select(async file => (await file.GetTextAsync()).ToString())) };
    }

    private sealed class Known(IEnumerable<Diagnostic> diagnostics) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics);

        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics);

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics);
    }
}
