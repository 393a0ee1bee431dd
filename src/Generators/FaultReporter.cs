using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Kronecker.Generators;

/// <summary>An error in a declaration. It holds no symbol or tree, so it compares by value.</summary>
internal sealed record FaultModel(FaultKind Kind, string Message, string Path, TextSpan Span);

/// <summary>Reports the errors in declarations from the generator; see <see cref="Host.IsBuild"/>.</summary>
internal static class FaultReporter
{
    public static void Register(IncrementalGeneratorInitializationContext context)
    {
        string[] attributes =
        [
            KnownNames.RingAttribute,
            KnownNames.ModuleAttribute,
            KnownNames.QuotientAttribute,
            KnownNames.IdealAttribute,
        ];
        IncrementalValuesProvider<FaultModel> faults = attributes
            .Select(attribute => FaultsUnder(context, attribute))
            .Aggregate((some, more) => some.Combine(more).Select(static (both, _) => both.Left.AddRange(both.Right)))
            .SelectMany(static (all, _) => all.Distinct())
            .WithTrackingName(nameof(FaultModel));

        // Only a location in a tree obeys #pragma and .editorconfig. With no faults this step has nothing to do.
        context.RegisterSourceOutput(
            faults.Combine(context.CompilationProvider),
            static (output, pair) => output.ReportDiagnostic(ToDiagnostic(pair.Left, pair.Right)));
    }

    /// <summary>The errors of all declarations that have this attribute.</summary>
    private static IncrementalValueProvider<ImmutableArray<FaultModel>> FaultsUnder(
        IncrementalGeneratorInitializationContext context, string attribute)
    {
        IncrementalValuesProvider<GeneratorAttributeSyntaxContext> declarations =
            context.SyntaxProvider.ForAttributeWithMetadataName(
                attribute,
                static (node, _) => node is MemberDeclarationSyntax or AccessorDeclarationSyntax,
                static (marked, _) => marked);
        return declarations
            .Combine(context.AnalyzerConfigOptionsProvider)
            .SelectMany(static (pair, cancellation) => Read(pair.Left.TargetSymbol, pair.Right, cancellation))
            .Collect();
    }

    private static List<FaultModel> Read(
        ISymbol symbol, AnalyzerConfigOptionsProvider settings, CancellationToken cancellation)
    {
        DeclarationFaults faults = new(settings, cancellation);
        List<FaultModel> errors = [];
        foreach ((Fault fault, Location location) in faults.Of(symbol))
        {
            if (fault.IsError)
            {
                string path = location.SourceTree?.FilePath ?? "";
                errors.Add(new FaultModel(fault.Kind, fault.Message, path, location.SourceSpan));
            }
        }

        return errors;
    }

    private static Diagnostic ToDiagnostic(FaultModel fault, Compilation compilation)
    {
        SyntaxTree? tree = compilation.SyntaxTrees.FirstOrDefault(
            candidate => candidate.FilePath == fault.Path && fault.Span.End <= candidate.Length);
        return Diagnostic.Create(Rules.Of(fault.Kind), tree?.GetLocation(fault.Span), fault.Message);
    }
}
