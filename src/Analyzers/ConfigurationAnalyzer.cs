namespace Kronecker.Analyzers;

/// <summary>
/// Reports each invalid value in .editorconfig or MSBuild once. The compiler does not say where it was written.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class ConfigurationAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(
        Rules.BadConfiguration);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationAction(Analyze);
    }

    private static void Analyze(CompilationAnalysisContext context)
    {
        AnalyzerConfigOptionsProvider settings = context.Options.AnalyzerConfigOptionsProvider;
        foreach (string complaint in Configuration.Complaints(settings, context.Compilation.SyntaxTrees))
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.BadConfiguration, location: null, complaint));
        }
    }
}
