namespace Kronecker.Analyzers;

/// <summary>Says why a marked declaration gets no generated code.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class DeclarationAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(
        Rules.UnknownCoefficients, Rules.BadVariable, Rules.CannotExtend, Rules.BadModule,
        Rules.BadConfiguration, Rules.BadQuotient);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(
            GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        Catalog.OnStart(context, (start, _) =>
            start.RegisterSymbolAction(Analyze, SymbolKind.NamedType, SymbolKind.Property, SymbolKind.Method));
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        DeclarationFaults faults = new(context.Options.AnalyzerConfigOptionsProvider, context.CancellationToken);
        foreach ((Fault fault, Location location) in faults.Of(context.Symbol))
        {
            if (fault.IsError && Host.IsBuild)
            {
                // The generator has reported it.
                continue;
            }

            Edit[] edits = fault is { Kind: FaultKind.NotPartial, Type: { } type }
                ? AddPartial(type, context.CancellationToken)
                : [];
            context.ReportDiagnostic(
                Edit.Attach(Rules.Of(fault.Kind), location, "Add 'partial'", edits, fault.Message));
        }
    }

    private static Edit[] AddPartial(INamedTypeSymbol type, CancellationToken cancellation)
    {
        List<Edit> edits = [];
        foreach (SyntaxNode part in SourceIndex.Declarations(type, cancellation))
        {
            if (part is TypeDeclarationSyntax declaration && !declaration.Modifiers.Any(SyntaxKind.PartialKeyword))
            {
                edits.Add(Edit.Insert(declaration.SyntaxTree, declaration.Keyword.SpanStart, "partial "));
            }
        }

        return [.. edits];
    }
}
