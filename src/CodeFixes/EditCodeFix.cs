using System.Collections.Immutable;
using System.Composition;
using Kronecker.Analyzers;
using Kronecker.Generators;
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
        Rules.CannotExtend.Id,
        Descriptors.BadLiteral.Id,
        Descriptors.CaretIsNoPower.Id,
        Descriptors.SpoiledCoefficient.Id,
        Descriptors.ExceedsGamma.Id);

    public override FixAllProvider GetFixAllProvider() => new AllAtOnce();

    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            if (diagnostic.Properties.TryGetValue(Edit.TitleKey, out string? title) && title is not null)
            {
                CodeAction fix = Action(title, context.Document.Project.Solution, [diagnostic], diagnostic.Id);
                context.RegisterCodeFix(fix, diagnostic);
            }
        }

        return Task.CompletedTask;
    }

    private static CodeAction Action(string title, Solution solution, IEnumerable<Diagnostic> diagnostics, string? key)
    {
        IEnumerable<Edit> edits = diagnostics.SelectMany(Edit.Of);
        return CodeAction.Create(title, cancellation => ApplyAsync(solution, edits, cancellation), key);
    }

    private static async Task<Solution> ApplyAsync(
        Solution original, IEnumerable<Edit> edits, CancellationToken cancellation)
    {
        Solution changed = original;
        foreach (IGrouping<DocumentId?, Edit> inFile in edits.GroupBy(edit => DocumentOf(edit.Location, original)))
        {
            if (original.GetDocument(inFile.Key) is not { } document)
            {
                continue;
            }

            IEnumerable<TextChange> changes = inFile
                .GroupBy(edit => edit.Location.SourceSpan)
                .OrderBy(place => place.Key)
                .Select(place => new TextChange(place.Key, LargestText(place)));
            SourceText text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
            changed = changed.WithDocumentText(document.Id, text.WithChanges(Outermost(changes)));
        }

        return changed;
    }

    // Only calls that raise the same Gamma want the same place, and the largest number serves them all.
    private static string LargestText(IEnumerable<Edit> rivals) => rivals
        .Select(edit => edit.Text)
        .OrderBy(text => text.Length)
        .ThenBy(text => text, StringComparer.Ordinal)
        .Last();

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
        solution.GetDocumentId(location.SourceTree)
        ?? solution.GetDocumentIdsWithFilePath(location.GetLineSpan().Path).FirstOrDefault();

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
                IEnumerable<Project> projects =
                    context.Scope == FixAllScope.Solution ? context.Solution.Projects : [context.Project];
                foreach (Project project in projects)
                {
                    diagnostics.AddRange(await context.GetAllDiagnosticsAsync(project).ConfigureAwait(false));
                }
            }

            return Action("Fix all", context.Solution, diagnostics, context.CodeActionEquivalenceKey);
        }
    }
}
