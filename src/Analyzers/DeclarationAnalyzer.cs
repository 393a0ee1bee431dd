namespace Kronecker.Analyzers;

/// <summary>Says why a marked declaration gets no generated code.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class DeclarationAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(
        Descriptors.UnknownCoefficients, Descriptors.BadVariable, Descriptors.CannotExtend, Descriptors.BadModule,
        Descriptors.BadConfiguration);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        Catalog.OnStart(context, (start, _) =>
        {
            start.RegisterSymbolAction(AnalyzeType, SymbolKind.NamedType);
            start.RegisterSymbolAction(AnalyzeMember, SymbolKind.Property, SymbolKind.Method);
        });
    }

    private static void AnalyzeType(SymbolAnalysisContext context)
    {
        if (RingDeclaration.Read((INamedTypeSymbol)context.Symbol) is { } ring)
        {
            Report(context, ring.Attribute, ring.Faults);
        }

        if (ModuleDeclaration.Read((INamedTypeSymbol)context.Symbol) is { } module)
        {
            Report(context, module.Attribute, module.Faults);
        }
    }

    private static void AnalyzeMember(SymbolAnalysisContext context)
    {
        // The part that the generator wrote has the attribute too.
        if (Extensibility.IsWrittenByHand(context.Symbol) && IdealDeclaration.Read(context.Symbol) is { } ideal)
        {
            Report(context, ideal.Attribute, ideal.Faults);
        }
    }

    private static Edit[] AddPartial(INamedTypeSymbol type, CancellationToken cancellation) => [.. type.DeclaringSyntaxReferences
        .Select(reference => reference.GetSyntax(cancellation))
        .OfType<TypeDeclarationSyntax>()
        .Where(declaration => !declaration.Modifiers.Any(SyntaxKind.PartialKeyword))
        .Select(declaration =>
            Edit.Replace(declaration.SyntaxTree, declaration.Keyword.SpanStart, declaration.Keyword.SpanStart, "partial "))];

    private static void Report(SymbolAnalysisContext context, AttributeData attribute, IEnumerable<Fault> faults)
    {
        foreach (Fault fault in faults)
        {
            DiagnosticDescriptor descriptor = fault.Kind switch
            {
                FaultKind.Coefficients => Descriptors.UnknownCoefficients,
                FaultKind.Variable => Descriptors.BadVariable,
                FaultKind.Module => Descriptors.BadModule,
                FaultKind.Configuration => Descriptors.BadConfiguration,
                _ => Descriptors.CannotExtend,
            };
            Location? location = fault.Type?.Locations[0] ?? Argument(attribute, fault.Argument, context.CancellationToken)?.GetLocation();
            Edit[] edits = fault is { Kind: FaultKind.NotPartial, Type: { } type } ? AddPartial(type, context.CancellationToken) : [];
            context.ReportDiagnostic(Edit.Attach(descriptor, location, "Add 'partial'", edits, fault.Message));
        }
    }

    private static SyntaxNode? Argument(AttributeData attribute, string? name, CancellationToken cancellation)
    {
        var syntax = attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) as AttributeSyntax;
        IReadOnlyList<AttributeArgumentSyntax> arguments = syntax?.ArgumentList?.Arguments ?? default;
        int position = attribute.AttributeConstructor?.Parameters.FirstOrDefault(parameter => parameter.Name == name)?.Ordinal ?? -1;
        AttributeArgumentSyntax? argument = arguments.FirstOrDefault(
            a => name is not null && (a.NameColon?.Name ?? a.NameEquals?.Name)?.Identifier.ValueText == name)
            ?? arguments.ElementAtOrDefault(position);
        return argument?.Expression ?? (SyntaxNode?)syntax;
    }
}
