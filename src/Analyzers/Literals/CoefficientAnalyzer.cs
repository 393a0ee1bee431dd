using System.Numerics;
using Kronecker.Limits;
using Kronecker.Numbers;
using Kronecker.Polynomials;

namespace Kronecker.Analyzers;

/// <summary>Finds constants that C#'s integer arithmetic spoils before they become coefficients: 1 / 2, 2 ^ 10, 1 &lt;&lt; 40.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class CoefficientAnalyzer : DiagnosticAnalyzer
{
    private const int MaxDepth = 64;

    private static readonly PolynomialRing Fractions = new(CoefficientRing.Q, new Symbols([]), default);

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(
        Descriptors.SpoiledCoefficient);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        Catalog.OnStart(
            context,
            (start, catalog) => start.RegisterOperationAction(conversion => Analyze(conversion, catalog), OperationKind.Conversion));
    }

    private static void Analyze(OperationAnalysisContext context, Catalog catalog)
    {
        var conversion = (IConversionOperation)context.Operation;
        if (conversion.Operand is not { Syntax: BinaryExpressionSyntax or PrefixUnaryExpressionSyntax { Operand: not LiteralExpressionSyntax } } operand
            || WholeNumbers.FromConstant(operand.ConstantValue.Value) is not BigInteger computed
            || catalog.RingOf(conversion.Type) is not { } ring
            || ExactValue(operand, context.CancellationToken) is not { } exact
            || exact == computed)
        {
            return;
        }

        bool fits = ring.Coefficients.Admits(exact.Denominator);
        string text = exact.IsInteger && exact.Numerator.BitLength() < 64
            ? exact.ToString()
            : $"{conversion.Type!.ToMinimalDisplayString(conversion.SemanticModel!, operand.Syntax.SpanStart)}.Parse(\"{exact}\")";
        context.ReportDiagnostic(Edit.Attach(
            Descriptors.SpoiledCoefficient,
            operand.Syntax.GetLocation(),
            "Use the exact value",
            fits ? [new Edit(operand.Syntax.GetLocation(), text)] : [],
            operand.Syntax,
            computed.ToInvariant(),
            Printer.Shorten(exact.ToString()) + (fits ? "" : $", which is not in {ring.Coefficients}")));
    }

    /// <summary>What the expression would be on paper.</summary>
    private static Rational? ExactValue(IOperation constant, CancellationToken cancellation)
    {
        try
        {
            Budget budget = new(new SolverOptions { MaxSteps = 100_000 }, cancellation);
            return AsFormula((ExpressionSyntax)constant.Syntax, constant.SemanticModel!, 0) is { } formula
                && new Parser(Fractions, formula, budget).ReadOne() is var value
                    ? new Rational(value.Numerator.Lead, value.Denominator)
                    : null;
        }
        catch (Exception fault) when (fault is ParseException or LimitExceededException)
        {
            return null;
        }
    }

    // No brackets are added, so that the parser gives ^ the precedence that it has on paper.
    private static string? AsFormula(ExpressionSyntax expression, SemanticModel model, int depth)
    {
        string? Join(ExpressionSyntax left, string between, ExpressionSyntax right) =>
            AsFormula(left, model, depth + 1) is { } a && AsFormula(right, model, depth + 1) is { } b ? a + between + b : null;

        return expression switch
        {
            _ when depth > MaxDepth => null,
            ParenthesizedExpressionSyntax inner => AsFormula(inner.Expression, model, depth + 1) is { } text ? $"({text})" : null,
            PrefixUnaryExpressionSyntax { OperatorToken.Text: "-" } negated =>
                AsFormula(negated.Operand, model, depth + 1) is { } text ? $"-{text}" : null,
            BinaryExpressionSyntax { OperatorToken.Text: "^" } binary when binary.DescendantTokens().Any(IsBitPattern) => null,
            BinaryExpressionSyntax { OperatorToken.Text: "+" or "-" or "*" or "/" or "^" } binary =>
                Join(binary.Left, binary.OperatorToken.Text, binary.Right),
            BinaryExpressionSyntax { OperatorToken.Text: "<<" } shift =>
                AsFormula(shift.Left, model, depth + 1) is { } text ? $"(({text})*2^{Constant(shift.Right, model)})" : null,
            _ => Constant(expression, model),
        };
    }

    private static string? Constant(ExpressionSyntax expression, SemanticModel model) =>
        WholeNumbers.FromConstant(model.GetConstantValue(expression).Value) is BigInteger value ? $"({value.ToInvariant()})" : null;

    // Whoever writes 0xFF ^ 0x0F means the bits.
    private static bool IsBitPattern(SyntaxToken token) =>
        token.IsKind(SyntaxKind.NumericLiteralToken) && token.Text is ['0', 'x' or 'X' or 'b' or 'B', ..];
}
