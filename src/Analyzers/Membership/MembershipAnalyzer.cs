using Kronecker.Limits;

namespace Kronecker.Analyzers;

/// <summary>Runs the solver on membership calls whose operands are known, and reports those that exceed γ.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class MembershipAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Descriptors.ExceedsGamma);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        Catalog.OnStart(context, (start, catalog) => start.RegisterOperationAction(call => Analyze(call, catalog), OperationKind.Invocation));
    }

    private static void Analyze(OperationAnalysisContext context, Catalog catalog)
    {
        var call = (IInvocationOperation)context.Operation;
        if (call.TargetMethod is not { Name: "Contains" or "Membership" } method || !method.ContainingType.IsKronecker("LinearSpan")
            || catalog.RingOf(method.ContainingType.TypeArguments[2])?.Gamma is not { } gamma)
        {
            return;
        }

        SolverOptions limit = new() { MaxSteps = Configuration.MaxSteps(context.Options.AnalyzerConfigOptionsProvider, call.Syntax.SyntaxTree) };
        Budget budget = new(limit, context.CancellationToken);
        Evaluator evaluator = new(catalog, budget, context.CancellationToken);
        try
        {
            if (evaluator.Evaluate(call.Instance) is Ideal<Polynomial> ideal
                && evaluator.Evaluate(call.Arguments.First(argument => argument.Parameter?.Ordinal == 0).Value) is Polynomial target
                && ideal.Solver.LeastDegree([target.Value], int.MaxValue, budget) is { } degree && degree > gamma)
            {
                context.ReportDiagnostic(Diagnostic.Create(Descriptors.ExceedsGamma, call.Syntax.GetLocation(), degree, gamma));
            }
        }
        catch (LimitExceededException)
        {
            // Nothing was proved.
        }
    }
}
