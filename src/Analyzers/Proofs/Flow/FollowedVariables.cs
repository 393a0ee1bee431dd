using Kronecker.Limits;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Kronecker.Analyzers.Proofs;

/// <summary>
/// The locals and parameters of a function that can be followed: those that only its own statements change, by name.
/// </summary>
internal sealed class FollowedVariables
{
    private readonly ISymbol _routine;
    private readonly HashSet<ISymbol> _lost = new(SymbolEqualityComparer.Default);

    /// <summary>The graph captures a variable that is written after a branch in the same statement.</summary>
    private readonly Dictionary<CaptureId, ISymbol> _capturedTargets = [];

    public FollowedVariables(ISymbol routine, IOperation body, ControlFlowGraph graph, SourceIndex source)
    {
        _routine = routine;
        foreach (IOperation operation in body.Descendants())
        {
            if (NamedBy(operation) is { } variable && IsLostBy(operation, body, source))
            {
                _lost.Add(variable);
            }
        }

        IEnumerable<IOperation> statements = graph.Blocks.SelectMany(block => block.Operations);
        foreach (IFlowCaptureOperation capture in statements.OfType<IFlowCaptureOperation>())
        {
            if (IsWrite(capture.Value) && Followed(capture.Value) is { } variable)
            {
                _capturedTargets[capture.Id] = variable;
            }
        }
    }

    public bool IsFollowed(ISymbol variable) =>
        variable is ILocalSymbol { RefKind: RefKind.None } or IParameterSymbol { RefKind: RefKind.None }
        && SymbolEqualityComparer.Default.Equals(variable.ContainingSymbol, _routine)
        && !_lost.Contains(variable);

    /// <summary>The variable that an operation refers to, if it is followed.</summary>
    public ISymbol? Followed(IOperation reference)
    {
        if (reference is IFlowCaptureReferenceOperation capture)
        {
            return _capturedTargets.TryGetValue(capture.Id, out ISymbol? target) ? target : null;
        }

        return NamedBy(reference) is { } variable && IsFollowed(variable) ? variable : null;
    }

    /// <summary>The variables that an operation or its operands may change.</summary>
    public List<ISymbol> WrittenIn(IOperation whole, Budget budget)
    {
        List<ISymbol> written = [];
        foreach (IOperation part in whole.DescendantsAndSelf())
        {
            budget.Spend(1);
            ISymbol? variable = part switch
            {
                IDeclarationPatternOperation pattern => pattern.DeclaredSymbol,
                IRecursivePatternOperation pattern => pattern.DeclaredSymbol,
                IFlowCaptureReferenceOperation => Followed(part),
                _ => IsWrite(part) ? Followed(part) : null,
            };
            if (variable is not null)
            {
                written.Add(variable);
            }
        }

        return written;
    }

    public IEnumerable<ISymbol> WrittenIn(IEnumerable<BasicBlock> blocks, Budget budget) =>
        blocks.SelectMany(Routine.OperationsOf).SelectMany(operation => WrittenIn(operation, budget));

    private static ISymbol? NamedBy(IOperation reference) => reference switch
    {
        ILocalReferenceOperation local => local.Local,
        IParameterReferenceOperation parameter => parameter.Parameter,
        _ => null,
    };

    private static bool IsWrite(IOperation reference) => reference switch
    {
        not (ILocalReferenceOperation or IParameterReferenceOperation) => false,
        ILocalReferenceOperation { IsDeclaration: true } => true,
        { Parent: IAssignmentOperation assignment } when assignment.Target == reference => true,
        _ => Writes.MayWrite(reference),
    };

    private static bool IsLostBy(IOperation reference, IOperation body, SourceIndex source) => IsWrite(reference)
        && (Locals.FunctionAround(reference) != body || MayBeOmitted(reference) || !IsPlainWrite(reference, source));

    /// <summary>Whether it is in a call that the compiler may leave out, arguments and all.</summary>
    private static bool MayBeOmitted(IOperation operation)
    {
        for (IOperation? around = operation; around is { Syntax: not StatementSyntax }; around = around.Parent)
        {
            if (around is IInvocationOperation { TargetMethod: var method }
                && (method.IsConditional || (method.IsPartialDefinition && method.PartialImplementationPart is null)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether the write is over when its statement is, and leaves no reference behind.</summary>
    private static bool IsPlainWrite(IOperation reference, SourceIndex source)
    {
        IOperation target = reference;
        while (target.Parent is ITupleOperation or IDeclarationExpressionOperation)
        {
            target = target.Parent;
        }

        return target.Parent switch
        {
            IAssignmentOperation assignment => assignment.Target == target,
            IIncrementOrDecrementOperation or IForEachLoopOperation => true,
            IArgumentOperation { Parent: IInvocationOperation call } => !MayKeepReference(call) && !source.HasLoopholes,
            _ => false,
        };
    }

    private static bool MayKeepReference(IInvocationOperation call)
    {
        static bool MayHoldOne(ITypeSymbol? type) =>
            type is { IsRefLikeType: true } or IPointerTypeSymbol or ITypeParameterSymbol;

        IMethodSymbol method = call.TargetMethod;
        return method.RefKind != RefKind.None
            || MayHoldOne(method.ReturnType)
            || MayHoldOne(call.Instance?.Type)
            || method.Parameters.Any(parameter => MayHoldOne(parameter.Type));
    }
}
