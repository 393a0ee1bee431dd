using System.Numerics;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Kronecker.Analyzers.Proofs;

/// <summary>
/// Evaluates expressions on one path, which their assignments change. What it does not model is a fresh unknown.
/// </summary>
/// <param name="walk">The walk.</param>
/// <param name="path">The path.</param>
/// <param name="isRun">Whether the program evaluates them here; see <see cref="Arithmetic"/>.</param>
internal sealed class Interpreter(Walk walk, Path path, bool isRun = true)
{
    private FollowedVariables Variables => walk.Routine.Variables;

    public Value Evaluate(IOperation operation)
    {
        Levels.Enter(walk.Budget);
        return Modelled(operation) ?? Skip(operation);
    }

    public Number NumberOf(IOperation operation) => Evaluate(operation) as Number ?? Unknown(operation, Extent.All);

    public Condition ConditionOf(IOperation operation) =>
        Evaluate(operation) as Condition
        ?? new Inequality(Unknown(operation, Extent.All), Number.Of(0), Gap: 0, operation.Syntax);

    public Arithmetic At(IOperation operation) => new(walk, path, operation.Syntax, isRun);

    /// <summary>Any value of the operation's type. It may also have thrown.</summary>
    public Value Unknown(IOperation operation)
    {
        path.IsCertain = false;
        return walk.Unknowns.Fresh(UnknownKind.Opaque, operation.Syntax, operation.Type);
    }

    /// <summary>Passes over an operation that is not modelled, and its operands.</summary>
    public Value Skip(IOperation operation)
    {
        path.Forget(Variables.WrittenIn(operation, walk.Budget));
        return Unknown(operation);
    }

    private static Value Constant(object? constant, ITypeSymbol? type) => constant switch
    {
        bool truth => new Truth(truth),
        _ when IntegerType.Of(type) is null => Value.Other,
        char character => Number.Of(character),
        _ => WholeNumbers.FromConstant(constant) is BigInteger value ? Number.Of(value) : Value.Other,
    };

    private Number Unknown(IOperation operation, Extent extent) =>
        walk.Unknowns.Fresh(UnknownKind.Opaque, operation.Syntax, extent);

    /// <summary>Null if the operation is not modelled, and then nothing of it has been evaluated.</summary>
    private Value? Modelled(IOperation operation) => operation switch
    {
        { ConstantValue.HasValue: true } => Constant(operation.ConstantValue.Value, operation.Type),
        IExpressionStatementOperation statement => Evaluate(statement.Operation),
        ILocalReferenceOperation or IParameterReferenceOperation => Read(operation),
        IInstanceReferenceOperation or IDiscardOperation or IFlowAnonymousFunctionOperation => Value.Other,
        IFlowCaptureOperation capture => Capture(capture),
        IFlowCaptureReferenceOperation capture => Recall(capture.Id, UnknownKind.Opaque, capture),
        ITupleOperation tuple => new TupleValue([.. tuple.Elements.Select(Evaluate)]),
        IFieldReferenceOperation { Instance.Type.IsTupleType: true } part => PartOf(part),
        IConditionalOperation choice => Chosen(choice),
        IAssignmentOperation or IIncrementOrDecrementOperation => new Assignments(this, walk, path).Apply(operation),
        IConversionOperation or IUnaryOperation or IBinaryOperation or ITupleBinaryOperation or IIsPatternOperation =>
            new BuiltInOperators(this).Apply(operation),
        _ => new KnownMembers(this).Apply(operation),
    };

    private Value Read(IOperation reference) => Variables.Followed(reference) is { } variable
        ? Recall(variable, UnknownKind.Variable, reference)
        : walk.Unknowns.Fresh(UnknownKind.Opaque, reference.Syntax, reference.Type);

    private Value Recall(object key, UnknownKind kind, IOperation reference)
    {
        if (!path.Values.TryGetValue(key, out Value? value))
        {
            value = walk.Unknowns.Fresh(kind, reference.Syntax, reference.Type);
            path.Values.Add(key, value);
        }

        return value;
    }

    private Value Capture(IFlowCaptureOperation capture)
    {
        Value value = Evaluate(capture.Value);
        path.Values[capture.Id] = value;
        return value;
    }

    private Value? PartOf(IFieldReferenceOperation part)
    {
        IFieldSymbol? field = part.Field.CorrespondingTupleField;
        ImmutableArray<IFieldSymbol> elements = ((INamedTypeSymbol)part.Instance!.Type!).TupleElements;
        int index = elements.Select(element => element.CorrespondingTupleField?.Name).ToList().IndexOf(field?.Name);
        if (index < 0)
        {
            return null;
        }

        return Evaluate(part.Instance) is TupleValue tuple ? tuple.Parts[index] : Unknown(part);
    }

    /// <summary>The graph has no such operation. In an <see cref="Invariant"/>, its test has been decided.</summary>
    private Value? Chosen(IConditionalOperation choice)
    {
        bool isDecided = path.Values.TryGetValue(choice, out Value? decision);
        return isDecided ? Evaluate(decision is Truth { Holds: true } ? choice.WhenTrue : choice.WhenFalse!) : null;
    }
}
