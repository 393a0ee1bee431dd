using System.Numerics;
using Kronecker.Numbers;
using Kronecker.Polynomials;

namespace Kronecker.Analyzers;

/// <summary>
/// Finds constants that C#'s integer arithmetic spoils before they enter the library: 1 / 2, 2 ^ 10, 1 &lt;&lt; 40.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class CoefficientAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(
        Descriptors.SpoiledCoefficient);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        Catalog.OnStart(context, (start, catalog) => start.RegisterOperationAction(
            operation => Analyze(operation, catalog), OperationKind.Binary, OperationKind.Unary));
    }

    private static void Analyze(OperationAnalysisContext context, Catalog catalog)
    {
        IOperation constant = context.Operation;
        if (WholeNumbers.FromConstant(constant.ConstantValue.Value) is not BigInteger computed
            || !constant.Type.IsMachineInteger()
            || IsPartOfConstant(constant)
            || Destination.Of(constant, catalog) is not { } destination)
        {
            return;
        }

        if (constant.Syntax is not ExpressionSyntax syntax
            || FormulaReader.Read(syntax, constant.SemanticModel!)?.Value is not { } exact
            || IsHarmless(computed, exact, destination))
        {
            return;
        }

        CoefficientRing? ring = destination.Ring?.Coefficients;
        bool isInRing = ring is null || ring.Admits(exact.Denominator);
        string? mended = isInRing ? ExactConstant.Write(constant, exact, catalog) : null;
        Edit[] edits = mended is null ? [] : [Edit.Replace(syntax, mended)];
        string onPaper = Printer.Shorten(exact.ToString());
        if (!isInRing)
        {
            onPaper += $", which is not in {ring}";
        }

        context.ReportDiagnostic(Edit.Attach(
            Descriptors.SpoiledCoefficient,
            syntax.GetLocation(),
            "Use the exact value",
            edits,
            syntax,
            computed.ToInvariant(),
            onPaper));
    }

    private static bool IsPartOfConstant(IOperation constant)
    {
        IOperation? user = constant.Parent;
        while (user is IConversionOperation { IsImplicit: true })
        {
            user = user.Parent;
        }

        return user is IBinaryOperation or IUnaryOperation && user.ConstantValue.HasValue;
    }

    private static bool IsHarmless(BigInteger computed, Rational exact, Destination destination)
    {
        // Nobody means a third of a step.
        if (exact == computed || (destination.IsSetting && !exact.IsInteger))
        {
            return true;
        }

        if (destination.Ring?.Coefficients is not { Characteristic.IsZero: false } residues)
        {
            return false;
        }

        Rational error = exact - computed;
        return residues.Admits(error.Denominator) && residues.Characteristic.Divides(error.Numerator);
    }
}
