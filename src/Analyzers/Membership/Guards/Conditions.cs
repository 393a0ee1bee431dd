global using FlowState = System.Collections.Immutable.ImmutableDictionary<object, Kronecker.Analyzers.Outcome>;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Kronecker.Analyzers;

/// <summary>
/// Gives the <see cref="Outcome"/> of the expressions in the flow graph of one function. The state holds those of its
/// locals, and of the graph's captures.
/// </summary>
internal sealed class Conditions(
    IOperation function, Catalog catalog, FailingTests tests, CancellationToken cancellation)
{
    private const int MaxDepth = 64;

    private readonly Locals _locals = catalog.LocalsAround(function);
    private readonly Dictionary<IOperation, Outcome> _definitions = [];
    private int _depth;

    /// <summary>The state that a statement leaves.</summary>
    public FlowState After(IOperation statement, FlowState state)
    {
        if (statement is IFlowCaptureOperation capture)
        {
            return state.SetItem(capture.Id, Of(capture.Value, state));
        }

        IOperation effect = (statement as IExpressionStatementOperation)?.Operation ?? statement;
        if (effect is not ISimpleAssignmentOperation assignment)
        {
            return state;
        }

        // The graph captures the target when the value has branches.
        IOperation? target = assignment.Target is IFlowCaptureReferenceOperation
            ? Original(assignment.Target)
            : assignment.Target;
        if (target is not ILocalReferenceOperation reference || !_locals.IsAssignedPlainly(reference.Local, function))
        {
            return state;
        }

        return state.SetItem(reference.Local, Of(assignment.Value, state));
    }

    public Outcome Of(IOperation expression, FlowState state)
    {
        _depth++;
        Outcome? understood = _depth > MaxDepth ? null : Understand(expression, state);
        _depth--;
        if (understood is { } outcome)
        {
            return outcome;
        }

        return IsInfluenced(expression) ? Outcome.Doubtful : Outcome.Any;
    }

    private static bool IsVerdict(IOperation? member) =>
        member is IPropertyReferenceOperation { Property: { Name: "IsMember" or "IsSolvable" } property }
        && property.ContainingType.IsKronecker();

    private static Outcome? VerdictOf(Outcome answer) => answer switch
    {
        Outcome.Refusal or (Outcome.Refusal | Outcome.Null) => Outcome.False,
        _ => null,
    };

    private static Outcome? Match(Outcome value, IPatternOperation pattern)
    {
        switch (pattern)
        {
            case IDiscardPatternOperation or IDeclarationPatternOperation { MatchesNull: true }:
                return Outcome.True;
            case IConstantPatternOperation { Value.ConstantValue: { HasValue: true } constant }:
                return Outcomes.Equal(value, Outcomes.Of(constant.Value));
            case INegatedPatternOperation negation when Match(value, negation.Pattern) is { } inner:
                return Outcomes.Not(inner);
            case IRecursivePatternOperation { PropertySubpatterns: [var only] }
                when value == Outcome.Refusal && IsVerdict(only.Member):
                return Match(Outcome.False, only.Pattern);
            default:
                return null;
        }
    }

    private Outcome? Understand(IOperation expression, FlowState state) => expression switch
    {
        { ConstantValue: { HasValue: true } constant } => Outcomes.Of(constant.Value),
        IDefaultValueOperation { Type.OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } => Outcome.Null,
        IFlowCaptureReferenceOperation capture when state.TryGetValue(capture.Id, out Outcome held) => held,
        ILocalReferenceOperation reference when state.TryGetValue(reference.Local, out Outcome held) => held,
        IPropertyReferenceOperation { Instance: { } answer } when IsVerdict(expression) => VerdictOf(Of(answer, state)),
        ILocalReferenceOperation or IFieldReferenceOperation or IPropertyReferenceOperation => OfVariable(expression),
        IConversionOperation { OperatorMethod: null, IsTryCast: false } conversion => Of(conversion.Operand, state),
        IUnaryOperation { OperatorKind: UnaryOperatorKind.Not, OperatorMethod: null } negation =>
            Outcomes.Not(Of(negation.Operand, state)),
        IBinaryOperation { OperatorMethod: null } binary => OfBinary(binary, state),
        IIsNullOperation check => Outcomes.Equal(Of(check.Operand, state), Outcome.Null),
        IIsPatternOperation check => Match(Of(check.Value, state), check.Pattern),
        ISimpleAssignmentOperation assignment => Of(assignment.Value, state),
        IInvocationOperation call when FailingTests.IsTest(call) => OfTest(call),
        _ => null,
    };

    private Outcome? OfVariable(IOperation reference)
    {
        IOperation? definition = Original(reference) switch
        {
            ILocalReferenceOperation local => catalog.LocalsAround(local).ValueOf(local.Local),
            IMemberReferenceOperation member => catalog.DefinitionOf(member.Member, cancellation)?.Value,
            _ => null,
        };
        if (definition is null)
        {
            return null;
        }

        if (!_definitions.TryGetValue(definition, out Outcome outcome))
        {
            // This stands while the definition is read, which ends every cycle.
            _definitions[definition] = Outcome.Any;
            outcome = Of(definition, FlowState.Empty);
            _definitions[definition] = outcome;
        }

        return outcome;
    }

    private Outcome? OfBinary(IBinaryOperation binary, FlowState state)
    {
        if (binary.Type?.SpecialType != SpecialType.System_Boolean)
        {
            return null;
        }

        Outcome left = Of(binary.LeftOperand, state);
        Outcome right = Of(binary.RightOperand, state);
        return binary.OperatorKind switch
        {
            BinaryOperatorKind.And or BinaryOperatorKind.ConditionalAnd => Outcomes.And(left, right),
            BinaryOperatorKind.Or or BinaryOperatorKind.ConditionalOr => Outcomes.Or(left, right),
            BinaryOperatorKind.Equals => Outcomes.Equal(left, right),
            BinaryOperatorKind.NotEquals or BinaryOperatorKind.ExclusiveOr => Outcomes.Not(Outcomes.Equal(left, right)),
            _ => null,
        };
    }

    private Outcome? OfTest(IInvocationOperation call)
    {
        if (Original(call) is { } test && !tests.MayFail(test))
        {
            return Outcome.Any;
        }

        return call.TargetMethod.Name switch
        {
            "Contains" or "IsSubsetOf" or "RadicalContains" => Outcome.False,
            "Membership" or "Prove" or "Bezout" or "Solve" => Outcome.Refusal,
            _ => null,
        };
    }

    // What the graph makes up, such as the comparison in a switch, shows its origin only through its captures.
    private bool IsInfluenced(IOperation expression) => expression.Descendants()
        .OfType<IFlowCaptureReferenceOperation>()
        .Prepend(expression)
        .Any(part => Original(part) is { } original && tests.Influence(original));

    /// <summary>The operation in the body that one in the graph was copied from.</summary>
    private IOperation? Original(IOperation operation)
    {
        if (operation.SemanticModel is not null)
        {
            return operation;
        }

        SyntaxNode syntax = operation.Syntax;
        while (syntax is ParenthesizedExpressionSyntax parenthesized)
        {
            syntax = parenthesized.Expression;
        }

        return function.SemanticModel!.GetOperation(syntax, cancellation);
    }
}
