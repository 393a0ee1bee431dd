using Kronecker.Limits;
using Kronecker.Polynomials;

namespace Kronecker.Analyzers;

/// <summary>Parses constant strings with the runtime's parser, and reports on the ideals that are solved at build time.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class LiteralAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Descriptors.BadLiteral, Descriptors.SolvedAtRunTime);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        Catalog.OnStart(context, (start, catalog) =>
        {
            start.RegisterOperationAction(call => AnalyzeParse(call, catalog), OperationKind.Invocation);
            start.RegisterSyntaxNodeAction(AnalyzeIdeal, SyntaxKind.Attribute);
        });
    }

    private static void AnalyzeParse(OperationAnalysisContext context, Catalog catalog)
    {
        if (context.Operation is IInvocationOperation
            {
                TargetMethod: { Name: "Parse" or "ParseList" } method,
                Arguments: [{ Value: { ConstantValue.Value: string text, Syntax: ExpressionSyntax literal, SemanticModel: { } model } }],
            }
            && Extensibility.IsGenerated(method)
            && catalog.RingOf(method.ContainingType) is { } ring
            && Check(ring, text, method.Name == "ParseList", literal, model, context.CancellationToken) is { } fault)
        {
            context.ReportDiagnostic(fault);
        }
    }

    private static void AnalyzeIdeal(SyntaxNodeAnalysisContext context)
    {
        var syntax = (AttributeSyntax)context.Node;
        if (syntax.Parent?.Parent is not (PropertyDeclarationSyntax or MethodDeclarationSyntax)
            || context.SemanticModel.GetDeclaredSymbol(syntax.Parent.Parent, context.CancellationToken) is not { } member
            || IdealDeclaration.Read(member, cancellation: context.CancellationToken) is not { Ring: { } ring } ideal
            || ideal.Attribute.ApplicationSyntaxReference?.Span != syntax.Span)
        {
            return;
        }

        ExpressionSyntax[] literals = [.. syntax.ArgumentList?.DescendantNodes(node => !IsString(node, context))
            .Where(node => IsString(node, context)).Cast<ExpressionSyntax>() ?? []];
        ExpressionSyntax PlaceOf(int index) => literals.Length == ideal.Generators.Length ? literals[index] : syntax.Name;
        Diagnostic[] faults = [.. ideal.Generators
            .Select((text, i) => Check(ring, text, isList: false, PlaceOf(i), context.SemanticModel, context.CancellationToken))
            .OfType<Diagnostic>()];
        Array.ForEach(faults, context.ReportDiagnostic);

        long steps = Configuration.MaxSteps(context.Options.AnalyzerConfigOptionsProvider, syntax.SyntaxTree);
        if (faults.Length == 0 && BuiltBasis.Of(ring, BuiltBasis.Join(ideal.Generators), steps, context.CancellationToken) is null)
        {
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.SolvedAtRunTime, syntax.GetLocation(), member.Name, steps));
        }
    }

    private static bool IsString(SyntaxNode node, SyntaxNodeAnalysisContext context) =>
        node is ExpressionSyntax && context.SemanticModel.GetConstantValue(node, context.CancellationToken).Value is string;

    private static Diagnostic? Check(
        PolynomialRing ring, string text, bool isList, ExpressionSyntax literal, SemanticModel model, CancellationToken cancellation)
    {
        try
        {
            Parser parser = new(ring, text, new Budget(new SolverOptions { MaxSteps = Configuration.DefaultMaxSteps }, cancellation));
            _ = isList ? parser.ReadList() : [parser.ReadOne()];
            return null;
        }
        catch (LimitExceededException)
        {
            // Too long to expand while the user types, which is no fault.
            return null;
        }
        catch (ParseException fault)
        {
            Location? exact = StringLocator.Locate(literal, model, fault.Position, fault.Length);
            Edit[] edits = fault.Suggestion is { } name && exact?.SourceSpan.Length == fault.Length ? [new Edit(exact, name)] : [];
            return Edit.Attach(
                Descriptors.BadLiteral,
                exact ?? literal.GetLocation(),
                $"Change to '{fault.Suggestion}'",
                edits,
                exact is null ? fault.Message : fault.Reason);
        }
    }
}
