using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Text;

namespace Kronecker.Generators;

/// <summary>An error in a declaration. It holds no symbol or tree, so it compares by value.</summary>
internal sealed record FaultModel(FaultKind Kind, string Message, string Path, TextSpan Span);

/// <summary>Reports KRN001 to KRN004 from the generator; see <see cref="Host.IsBuild"/>.</summary>
internal static class FaultReporter
{
    public static void Register(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<FaultModel> faults = Marked(context, KnownNames.RingAttribute)
            .Combine(Marked(context, KnownNames.ModuleAttribute))
            .Combine(Marked(context, KnownNames.IdealAttribute))
            .SelectMany(static (all, _) => all.Left.Left.Concat(all.Left.Right).Concat(all.Right).Distinct())
            .WithTrackingName(nameof(FaultModel));

        // Only a location in a tree obeys #pragma and .editorconfig. With no faults this step has nothing to do.
        context.RegisterSourceOutput(
            faults.Combine(context.CompilationProvider),
            static (output, pair) => output.ReportDiagnostic(ToDiagnostic(pair.Left, pair.Right)));
    }

    private static IncrementalValueProvider<ImmutableArray<FaultModel>> Marked(
        IncrementalGeneratorInitializationContext context, string attribute) => context.SyntaxProvider
        .ForAttributeWithMetadataName(
            attribute,
            static (node, _) => node is MemberDeclarationSyntax or AccessorDeclarationSyntax,
            static (marked, _) => marked)
        .Combine(context.AnalyzerConfigOptionsProvider)
        .SelectMany(static (pair, cancellation) => Read(pair.Left, new DeclarationFaults(pair.Right, cancellation)))
        .Collect();

    private static FaultModel[] Read(GeneratorAttributeSyntaxContext context, DeclarationFaults faults) =>
    [
        .. from found in faults.Of(context.TargetSymbol)
           where found.Fault.IsError
           let path = found.Location.SourceTree?.FilePath ?? ""
           select new FaultModel(found.Fault.Kind, found.Fault.Message, path, found.Location.SourceSpan),
    ];

    private static Diagnostic ToDiagnostic(FaultModel fault, Compilation compilation)
    {
        SyntaxTree? tree = compilation.SyntaxTrees.FirstOrDefault(
            candidate => candidate.FilePath == fault.Path && fault.Span.End <= candidate.Length);
        return Diagnostic.Create(Rules.Of(fault.Kind), tree?.GetLocation(fault.Span), fault.Message);
    }
}
