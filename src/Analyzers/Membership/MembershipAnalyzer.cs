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
        Catalog.OnStart(
            context, (start, catalog) => start.RegisterOperationAction(call => Analyze(call, catalog), OperationKind.Invocation));
    }

    private static void Analyze(OperationAnalysisContext context, Catalog catalog)
    {
        if (context.Operation is IInvocationOperation { TargetMethod: { Name: "Contains" or "Membership" or "Require" or "Solve" or "Bezout" } method }
            && method.ContainingType.IsKronecker()
            && method.ContainingType.TypeArguments is [.., var ringType]
            && catalog.RingOf(ringType) is { } ring
            && new MembershipCall(context, catalog, ringType, ring).Diagnose() is { } diagnostic)
        {
            context.ReportDiagnostic(diagnostic);
        }
    }
}
