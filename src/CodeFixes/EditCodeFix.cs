using System.Collections.Immutable;
using System.Composition;
using Kronecker.Analyzers;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace Kronecker.CodeFixes;

/// <summary>Applies the edits that diagnostics carry, one diagnostic at a time or all at once.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(Kronecker))]
[Shared]
public sealed class EditCodeFix : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(
        Descriptors.CannotExtend.Id, Descriptors.BadLiteral.Id, Descriptors.CaretIsNoPower.Id, Descriptors.SpoiledCoefficient.Id,
        Descriptors.ExceedsGamma.Id);

    public override FixAllProvider GetFixAllProvider() => new AllAtOnce();

    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            if (diagnostic.Properties.TryGetValue(Edit.TitleKey, out string? title) && title is not null)
            {
                context.RegisterCodeFix(Action(title, context.Document.Project.Solution, [diagnostic], diagnostic.Id), diagnostic);
            }
        }

        return Task.CompletedTask;
    }

    private static CodeAction Action(string title, Solution solution, IEnumerable<Diagnostic> diagnostics, string? key) =>
        CodeAction.Create(title, cancellation => ApplyAsync(solution, diagnostics.SelectMany(Edit.Of), cancellation), key);

    private static async Task<Solution> ApplyAsync(Solution solution, IEnumerable<Edit> edits, CancellationToken cancellation)
    {
        Solution original = solution;
        foreach (IGrouping<DocumentId?, Edit> inFile in edits.GroupBy(edit => DocumentOf(edit.Location, original)))
        {
            if (original.GetDocument(inFile.Key) is { } document)
            {
                // Only calls that raise the same Gamma want the same place, and the largest number serves them all.
                IEnumerable<TextChange> changes = inFile.GroupBy(edit => edit.Location.SourceSpan)
                    .OrderBy(place => place.Key)
                    .Select(place =>
                        new TextChange(
                            place.Key,
                            place.Select(edit => edit.Text)
                                .OrderBy(text => text.Length)
                                .ThenBy(text => text, StringComparer.Ordinal)
                                .Last()));
                SourceText text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
                solution = solution.WithDocumentText(document.Id, text.WithChanges(Outermost(changes)));
            }
        }

        return solution;
    }

    // One formula may lie inside an operand of another. It keeps its diagnostic, for the next fix.
    private static IEnumerable<TextChange> Outermost(IEnumerable<TextChange> sortedChanges)
    {
        int end = 0;
        foreach (TextChange change in sortedChanges)
        {
            if (change.Span.Start >= end)
            {
                end = change.Span.End;
                yield return change;
            }
        }
    }

    // A diagnostic that came from another process has a path in place of a tree.
    private static DocumentId? DocumentOf(Location location, Solution solution) =>
        solution.GetDocumentId(location.SourceTree) ?? solution.GetDocumentIdsWithFilePath(location.GetLineSpan().Path).FirstOrDefault();

    private sealed class AllAtOnce : FixAllProvider
    {
        public override async Task<CodeAction?> GetFixAsync(FixAllContext context)
        {
            List<Diagnostic> diagnostics = [];
            if (context is { Scope: FixAllScope.Document, Document: { } document })
            {
                diagnostics.AddRange(await context.GetDocumentDiagnosticsAsync(document).ConfigureAwait(false));
            }
            else
            {
                foreach (Project project in context.Scope == FixAllScope.Solution ? context.Solution.Projects : [context.Project])
                {
                    diagnostics.AddRange(await context.GetAllDiagnosticsAsync(project).ConfigureAwait(false));
                }
            }

            return Action("Fix all", context.Solution, diagnostics, context.CodeActionEquivalenceKey);
        }
    }
}
