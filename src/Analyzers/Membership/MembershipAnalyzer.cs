namespace Kronecker.Analyzers;

/// <summary>Runs the solver on membership calls whose operands are known.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class MembershipAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(
        Descriptors.ExceedsGamma, Descriptors.MayExceedGamma, Descriptors.ConstantVerdict, Descriptors.RequireFails,
        Descriptors.GammaNotChecked);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        Catalog.OnStart(context, (start, catalog) =>
            start.RegisterOperationAction(call => Analyze(call, catalog), OperationKind.Invocation));
    }

    private static void Analyze(OperationAnalysisContext context, Catalog catalog)
    {
        IMethodSymbol method = ((IInvocationOperation)context.Operation).TargetMethod;
        bool asksMembership = method.Name is "Contains" or "Membership" or "Require" or "Solve" or "Bezout";
        if (!asksMembership || !method.ContainingType.IsKronecker())
        {
            return;
        }

        ITypeSymbol? ringType = method.ContainingType.TypeArguments.LastOrDefault();
        if (ringType is null || (catalog.RingOf(ringType) is null && !ringType.IsKronecker(nameof(Polynomial))))
        {
            return;
        }

        MembershipCall call = new(context, catalog, ringType);
        if (call.Diagnose() is { } diagnostic)
        {
            context.ReportDiagnostic(diagnostic);
        }
    }
}
