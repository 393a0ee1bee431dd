namespace Kronecker.Analyzers;

/// <summary>Explains why <c>x^2</c> does not compile, and rewrites it as its author meant.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class CaretAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Descriptors.CaretIsNoPower);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        Catalog.OnStart(
            context, (start, catalog) => start.RegisterSyntaxNodeAction(node => Analyze(node, catalog), SyntaxKind.ExclusiveOrExpression));
    }

    private static void Analyze(SyntaxNodeAnalysisContext context, Catalog catalog)
    {
        var whole = (BinaryExpressionSyntax)context.Node;
        SemanticModel model = context.SemanticModel;
        if (whole.Parent.IsKind(SyntaxKind.ExclusiveOrExpression) || model.GetSymbolInfo(whole).Symbol is not null)
        {
            return;
        }

        // The operator has failed to bind, which leaves no types but those of the innermost operands.
        ITypeSymbol? RingIn(ExpressionSyntax expression) => expression
            .DescendantNodesAndSelf(node => node is BinaryExpressionSyntax or ParenthesizedExpressionSyntax or PrefixUnaryExpressionSyntax)
            .Select(node => model.GetTypeInfo(node).Type)
            .FirstOrDefault(type => catalog.RingOf(type) is not null || type.IsKronecker(nameof(Polynomial)));
        if (RingIn(whole) is not { } ring)
        {
            return;
        }

        List<Edit> edits = [];
        bool ambiguous = false;
        for (var caret = whole; caret.IsKind(SyntaxKind.ExclusiveOrExpression); caret = caret.Left as BinaryExpressionSyntax)
        {
            // ^ binds so loosely that its operands are whole sums. The base and the exponent are their nearest ends.
            (ExpressionSyntax radix, ExpressionSyntax exponent) = (LastFactor(caret.Left), FirstFactor(caret.Right));
            ambiguous |= radix.Parent is BinaryExpressionSyntax earlier && earlier.IsKind(SyntaxKind.ExclusiveOrExpression)
                && earlier.Right == radix;
            string power = exponent is ParenthesizedExpressionSyntax ? exponent.ToString() : $"({exponent})";
            bool isNumber = RingIn(radix) is null;
            if (isNumber || radix is CastExpressionSyntax)
            {
                edits.Add(Edit.Replace(
                    whole.SyntaxTree, radix.SpanStart, radix.SpanStart, isNumber ? "System.Numerics.BigInteger.Pow(" : "("));
            }

            string tail = isNumber ? $", {exponent})" : $"{(radix is CastExpressionSyntax ? ")" : "")}.Pow{power}";
            edits.Add(Edit.Replace(whole.SyntaxTree, radix.Span.End, exponent.Span.End, tail));
        }

        context.ReportDiagnostic(
            Edit.Attach(Descriptors.CaretIsNoPower, whole.GetLocation(), "Use Pow", ambiguous ? [] : edits, ring.Name));
    }

    private static ExpressionSyntax LastFactor(ExpressionSyntax expression) => expression switch
    {
        BinaryExpressionSyntax binary => LastFactor(binary.Right),
        PrefixUnaryExpressionSyntax unary => LastFactor(unary.Operand),
        _ => expression,
    };

    private static ExpressionSyntax FirstFactor(ExpressionSyntax expression)
    {
        while (expression is BinaryExpressionSyntax binary)
        {
            expression = binary.Left;
        }

        return expression;
    }
}
