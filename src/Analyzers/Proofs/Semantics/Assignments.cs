using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Kronecker.Analyzers.Proofs;

/// <summary>The operations that write. Each gives null, and evaluates nothing, if it is not modelled.</summary>
internal sealed class Assignments(Interpreter interpreter, Walk walk, Path path)
{
    public Value? Apply(IOperation operation) => operation switch
    {
        ISimpleAssignmentOperation { IsRef: false } assignment => Assign(assignment),
        IDeconstructionAssignmentOperation assignment => Assign(assignment),
        ICompoundAssignmentOperation compound when BuiltInOperators.IsStandard(compound.OperatorMethod) =>
            Update(compound),
        IIncrementOrDecrementOperation step when BuiltInOperators.IsStandard(step.OperatorMethod) => Step(step),
        _ => null,
    };

    private static IOperation Bare(IOperation target) =>
        target is IDeclarationExpressionOperation declaration ? declaration.Expression : target;

    private Value Assign(IAssignmentOperation assignment)
    {
        Locate(assignment.Target);
        return Store(assignment.Target, interpreter.Evaluate(assignment.Value));
    }

    /// <summary>Does what C# does to the targets before it evaluates the value.</summary>
    private void Locate(IOperation target)
    {
        switch (Bare(target))
        {
            case ITupleOperation tuple:
                Levels.Enter(walk.Budget);
                tuple.Elements.ToList().ForEach(Locate);
                break;
            case ILocalReferenceOperation or IParameterReferenceOperation or IFlowCaptureReferenceOperation:
            case IDiscardOperation or IFieldReferenceOperation { Instance: IInstanceReferenceOperation }:
                break;
            default:
                // A 'with' expression writes to the fields of a captured tuple.
                IEnumerable<IFlowCaptureReferenceOperation> captures =
                    target.Descendants().OfType<IFlowCaptureReferenceOperation>();
                path.Forget(captures.Select(capture => (object)capture.Id));
                interpreter.Skip(target);
                break;
        }
    }

    private Value Store(IOperation target, Value value)
    {
        target = Bare(target);
        if (target is ITupleOperation tuple)
        {
            // Anything but a tuple is taken apart by a method.
            Value[] parts = value is TupleValue given && given.Parts.Length == tuple.Elements.Length
                ? given.Parts
                : [.. tuple.Elements.Select(interpreter.Unknown)];
            return new TupleValue([.. tuple.Elements.Zip(parts, Store)]);
        }

        // The parts of a deconstruction are converted by code that the operations do not show.
        bool needsNoChange = target.Parent is IAssignmentOperation || BuiltInOperators.Fits(value, target.Type);
        Value stored = needsNoChange ? value : interpreter.Unknown(target);
        if (walk.Routine.Variables.Followed(target) is { } variable)
        {
            path.Values[variable] = stored;
        }

        return stored;
    }

    private Value? Update(ICompoundAssignmentOperation compound)
    {
        IOperation target = compound.Target;
        BinaryOperatorKind kind = compound.OperatorKind;
        if (walk.Routine.Variables.Followed(target) is null)
        {
            return null;
        }

        if (Framework.IsBoolean(target.Type) && Framework.IsBoolean(compound.Value.Type))
        {
            Condition before = interpreter.ConditionOf(target);
            Condition? after = BuiltInOperators.Logical(kind, before, interpreter.ConditionOf(compound.Value));
            return Store(target, after ?? interpreter.Unknown(compound));
        }

        if (IntegerType.Of(target.Type) is not { } type || IntegerType.Of(compound.Value.Type) is not { } given)
        {
            return null;
        }

        bool isShift = kind is BinaryOperatorKind.LeftShift or BinaryOperatorKind.RightShift
            or BinaryOperatorKind.UnsignedRightShift;
        bool isChecked = BuiltInOperators.IsChecked(compound.OperatorMethod, compound.IsChecked);
        Arithmetic arithmetic = interpreter.At(compound);
        Number left = interpreter.NumberOf(target);
        Number right = interpreter.NumberOf(compound.Value);
        if (arithmetic.Binary(kind, left, right, (isShift ? type : given).Promoted, isChecked) is not { } result)
        {
            return Store(target, interpreter.Unknown(compound));
        }

        // For an operator that cannot overflow, Roslyn does not say whether the narrowing after it is checked.
        bool isRing = kind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract or BinaryOperatorKind.Multiply;
        path.IsCertain &= isRing || type.Extent.Holds(result.Extent);
        return Store(target, arithmetic.Convert(result, type, isChecked));
    }

    private Number? Step(IIncrementOrDecrementOperation step)
    {
        if (walk.Routine.Variables.Followed(step.Target) is null || IntegerType.Of(step.Target.Type) is not { } type)
        {
            return null;
        }

        Number before = interpreter.NumberOf(step.Target);
        Number exact = before + Number.Of(step.Kind == OperationKind.Increment ? 1 : -1);
        bool isChecked = BuiltInOperators.IsChecked(step.OperatorMethod, step.IsChecked);
        Number after = interpreter.At(step).Convert(exact, type, isChecked);
        Store(step.Target, after);
        return step.IsPostfix ? before : after;
    }
}
