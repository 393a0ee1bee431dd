namespace Kronecker.Analyzers;

/// <summary>Explains why <c>x^2</c> does not compile, and rewrites it as its author meant.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class CaretAnalyzer : DiagnosticAnalyzer
{
    private static readonly SyntaxKind[] ArithmeticKinds =
    [
        SyntaxKind.ExclusiveOrExpression, SyntaxKind.ParenthesizedExpression,
        SyntaxKind.UnaryMinusExpression, SyntaxKind.UnaryPlusExpression,
        SyntaxKind.AddExpression, SyntaxKind.SubtractExpression,
        SyntaxKind.MultiplyExpression, SyntaxKind.DivideExpression,
        SyntaxKind.LeftShiftExpression, SyntaxKind.EqualsExpression, SyntaxKind.NotEqualsExpression,
    ];

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Descriptors.CaretIsNoPower);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        Catalog.OnStart(
            context,
            (start, catalog) => start.RegisterSyntaxNodeAction(node => Analyze(node, catalog), ArithmeticKinds));
    }

    // The fix must see all the arithmetic around a ^, or it would leave the 1/2 in 1/2*(x^2) to C#.
    private static void Analyze(SyntaxNodeAnalysisContext context, Catalog catalog)
    {
        var whole = (ExpressionSyntax)context.Node;
        if (FormulaReader.IsArithmetic(whole.Parent))
        {
            return;
        }

        SemanticModel model = context.SemanticModel;
        List<(SyntaxNode Chain, ITypeSymbol Ring)> faults = [];
        bool mayMeanXor = false;
        foreach (SyntaxNode chain in whole.DescendantNodesAndSelf(FormulaReader.IsArithmetic).Where(IsChainOfCarets))
        {
            if (model.GetSymbolInfo(chain, context.CancellationToken).Symbol is not null)
            {
                mayMeanXor |= !model.GetConstantValue(chain, context.CancellationToken).HasValue;
            }
            else if (RingIn(chain, model, catalog) is { } ring)
            {
                faults.Add((chain, ring));
            }
        }

        if (faults.Count == 0)
        {
            return;
        }

        // Which residues have an inverse is not known here.
        bool dividesResidues = faults[0].Ring.BaseType.IsKronecker(nameof(Residue))
            && whole.DescendantNodesAndSelf().Any(node => node.IsKind(SyntaxKind.DivideExpression));
        string? mended = mayMeanXor || dividesResidues
            ? null
            : PowerRewriter.Rewrite(whole, faults[0].Ring, model, catalog, context.CancellationToken);
        Edit[] edits = mended is null ? [] : [Edit.Replace(whole, mended)];
        foreach ((SyntaxNode chain, ITypeSymbol ring) in faults)
        {
            Location location = chain.GetLocation();
            context.ReportDiagnostic(Edit.Attach(Descriptors.CaretIsNoPower, location, "Use Pow", edits, ring.Name));
        }
    }

    private static bool IsChainOfCarets(SyntaxNode node) =>
        node.IsKind(SyntaxKind.ExclusiveOrExpression) && !node.Parent.IsKind(SyntaxKind.ExclusiveOrExpression);

    // The operator has failed to bind, which leaves no types but those of the innermost operands.
    private static ITypeSymbol? RingIn(SyntaxNode chain, SemanticModel model, Catalog catalog)
    {
        static bool HasOperands(SyntaxNode node) =>
            node is BinaryExpressionSyntax or ParenthesizedExpressionSyntax or PrefixUnaryExpressionSyntax;

        return chain.DescendantNodesAndSelf(HasOperands)
            .Select(node => model.GetTypeInfo(node).Type)
            .FirstOrDefault(type => catalog.CoverOf(type) is not null
                || type.IsKronecker(nameof(Polynomial))
                || type.IsKronecker(nameof(Residue)));
    }
}
