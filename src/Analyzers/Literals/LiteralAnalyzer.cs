namespace Kronecker.Analyzers;

/// <summary>
/// Checks the constant strings that are given to Parse, [Ideal] or [QuotientRing], and says which ideals are left to
/// run time.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class LiteralAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Descriptors.BadLiteral, Descriptors.SolvedAtRunTime, Descriptors.ZeroRing);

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
        var call = (IInvocationOperation)context.Operation;
        IMethodSymbol method = call.TargetMethod;
        if (method.Name is not ("Parse" or "ParseList") || call.Arguments.Length != 1)
        {
            return;
        }

        IOperation argument = call.Arguments[0].Value;
        if (argument is not { ConstantValue.Value: string text, Syntax: ExpressionSyntax literal }
            || argument.SemanticModel is not { } model)
        {
            return;
        }

        if (!Extensibility.IsGenerated(method) || catalog.CoverOf(method.ContainingType) is not { } ring)
        {
            return;
        }

        LiteralChecker checker = new(ring, model, context.CancellationToken)
        {
            IsReduced = catalog.RingOf(method.ContainingType) is null,
        };
        if (checker.Check(text, literal, isList: method.Name == "ParseList") is { } fault)
        {
            context.ReportDiagnostic(fault);
        }
    }

    private static void AnalyzeIdeal(SyntaxNodeAnalysisContext context)
    {
        var attribute = (AttributeSyntax)context.Node;
        CancellationToken cancellation = context.CancellationToken;
        SyntaxNode? declaration = attribute.Parent?.Parent;
        if (declaration is not (PropertyDeclarationSyntax or MethodDeclarationSyntax or ClassDeclarationSyntax)
            || context.SemanticModel.GetDeclaredSymbol(declaration, cancellation) is not { } member)
        {
            return;
        }

        // The member may have other attributes, and each of them comes here too.
        if (IdealOf(member, cancellation) is not ({ } mark, { } ring, { } generators)
            || mark.ApplicationSyntaxReference is not { } site
            || site.Span != attribute.Span
            || site.SyntaxTree != attribute.SyntaxTree)
        {
            return;
        }

        List<Diagnostic> faults = CheckGenerators(generators, ring, attribute, context);
        if (faults.Count > 0)
        {
            faults.ForEach(context.ReportDiagnostic);
            return;
        }

        long steps = Configuration.MaxSteps(context.Options.AnalyzerConfigOptionsProvider, attribute.SyntaxTree);
        string[]? basis = BuiltBasis.Of(ring, BuiltBasis.Join(generators), steps, cancellation);
        Location location = attribute.GetLocation();
        if (basis is null)
        {
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.SolvedAtRunTime, location, member.Name, steps));
        }
        else if (member is ITypeSymbol && basis.Contains("1"))
        {
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.ZeroRing, location, member.Name));
        }
    }

    private static (AttributeData? Mark, PolynomialRing? Ring, string[]? Generators) IdealOf(
        ISymbol member, CancellationToken cancellation)
    {
        if (member is INamedTypeSymbol type)
        {
            QuotientDeclaration? quotient = QuotientDeclaration.Read(type, cancellation: cancellation);
            return (quotient?.Attribute, quotient?.Ring, quotient?.Relations);
        }

        IdealDeclaration? ideal = IdealDeclaration.Read(member, cancellation: cancellation);
        return (ideal?.Attribute, ideal?.Ring, ideal?.Generators);
    }

    private static List<Diagnostic> CheckGenerators(
        string[] generators, PolynomialRing ring, AttributeSyntax attribute, SyntaxNodeAnalysisContext context)
    {
        ExpressionSyntax[] literals = StringsIn(attribute, context);
        LiteralChecker checker = new(ring, context.SemanticModel, context.CancellationToken);
        List<Diagnostic> faults = [];
        for (int i = 0; i < generators.Length; i++)
        {
            ExpressionSyntax place = literals.Length == generators.Length ? literals[i] : attribute.Name;
            if (checker.Check(generators[i], place, isList: false) is { } fault)
            {
                faults.Add(fault);
            }
        }

        return faults;
    }

    /// <summary>The outermost constant strings among the arguments.</summary>
    private static ExpressionSyntax[] StringsIn(AttributeSyntax attribute, SyntaxNodeAnalysisContext context)
    {
        if (attribute.ArgumentList is not { } arguments)
        {
            return [];
        }

        bool IsString(SyntaxNode node) =>
            node is ExpressionSyntax
            && context.SemanticModel.GetConstantValue(node, context.CancellationToken).Value is string;

        IEnumerable<SyntaxNode> nodes = arguments.DescendantNodes(descendIntoChildren: node => !IsString(node));
        return [.. nodes.Where(IsString).Cast<ExpressionSyntax>()];
    }
}
