using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Kronecker.Analyzers.Proofs;

/// <summary>Finds the assertions in code that is marked [Prove], and sees that each gets a diagnostic.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class ProveAnalyzer : DiagnosticAnalyzer
{
    private static readonly ConditionalWeakTable<SyntaxTree, StrongBox<bool>> MentionsByTree = new();

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Descriptors.NotProved, Descriptors.Refuted, Descriptors.Proved);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        Catalog.OnStart(context, (start, catalog) =>
            start.RegisterOperationBlockAction(blocks => Analyze(blocks, catalog.Source)));
    }

    private static void Analyze(OperationBlockAnalysisContext context, SourceIndex source)
    {
        // A local function or a lambda may be marked, and then its file has the word.
        bool mayBeMarked = IsMarked(context.OwningSymbol) || context.OperationBlocks.Any(MayHoldMark);
        if (!mayBeMarked)
        {
            return;
        }

        foreach (IOperation root in context.OperationBlocks.Select(Locals.RootOf).Distinct())
        {
            HashSet<SyntaxNode> open = [.. root.Descendants()
                .Where(operation => Assertion.Is(operation) && IsMarked(SymbolOf(operation, context.OwningSymbol)))
                .Select(call => call.Syntax)];
            if (open.Count > 0)
            {
                Prove(context, root, open, source);
            }
        }
    }

    private static void Prove(
        OperationBlockAnalysisContext context, IOperation root, HashSet<SyntaxNode> open, SourceIndex source)
    {
        long steps = Configuration.MaxSteps(context.Options.AnalyzerConfigOptionsProvider, root.Syntax.SyntaxTree);
        IOperation block = context.OperationBlocks.First(candidate => Locals.RootOf(candidate) == root);
        CancellationToken cancellation = context.CancellationToken;
        ControlFlowGraph graph = context.GetControlFlowGraph(block);
        foreach (Routine routine in Routines.In(context.OwningSymbol, root, graph, source, cancellation))
        {
            SyntaxNode[] assertions = [.. routine.Assertions.Select(call => call.Syntax)];
            if (open.Overlaps(assertions))
            {
                open.ExceptWith(assertions);
                new Prover(routine, steps, cancellation).Verdicts().ForEach(context.ReportDiagnostic);
            }
        }

        foreach (SyntaxNode assertion in open)
        {
            const string Reason = "the code around it is not understood";
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.NotProved, assertion.GetLocation(), Reason));
        }
    }

    private static bool IsMarked(ISymbol? symbol)
    {
        for (; symbol is not (null or INamespaceSymbol); symbol = symbol.ContainingSymbol)
        {
            ISymbol? property = (symbol as IMethodSymbol)?.AssociatedSymbol;
            if (symbol.FindAttribute(nameof(ProveAttribute)) is not null
                || property?.FindAttribute(nameof(ProveAttribute)) is not null)
            {
                return true;
            }
        }

        return false;
    }

    // Searching the text spares most files a walk over their operations.
    private static bool MayHoldMark(IOperation block) =>
        MentionsByTree.GetValue(block.Syntax.SyntaxTree, tree => new(tree.ToString().Contains("Prove"))).Value;

    private static ISymbol SymbolOf(IOperation operation, ISymbol owner) =>
        Routines.SymbolOf(Locals.FunctionAround(operation)) ?? owner;
}
