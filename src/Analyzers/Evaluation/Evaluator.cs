using System.Numerics;
using System.Runtime.CompilerServices;
using Kronecker.Limits;

namespace Kronecker.Analyzers;

/// <summary>
/// Computes the value that an expression has on every run, or null: it never guesses. Values are integers, strings, lists,
/// and the runtime's own untyped objects.
/// </summary>
internal sealed class Evaluator(Catalog catalog, Budget budget, CancellationToken cancellation)
{
    private readonly Algebra _algebra = new(catalog, budget);
    private readonly Dictionary<ISymbol, object?> _known = new(SymbolEqualityComparer.Default);
    private readonly List<(INamedTypeSymbol Type, Definition Definition)> _initializing = [];

    /// <exception cref="LimitExceededException">The value takes too long to compute.</exception>
    public object? Evaluate(IOperation? operation)
    {
        try
        {
            return operation is null ? null : Visit(operation);
        }
        catch (Exception fault) when (fault is ArgumentException or ArithmeticException or FormatException or InvalidCastException or InsufficientExecutionStackException)
        {
            // The program would throw here, or the expression is too deep to follow.
            _initializing.Clear();
            return null;
        }
    }

    /// <summary>The one expression that a local, a field or a property stands for.</summary>
    public IOperation? DefinitionOf(IOperation reference) => reference switch
    {
        ILocalReferenceOperation local => catalog.LocalsAround(local).ValueOf(local.Local),
        IMemberReferenceOperation member => catalog.DefinitionOf(member.Member, cancellation)?.Value,
        _ => null,
    };

    private static object? Item(object? list, object? index) => (list, index) switch
    {
        (object[] items, BigInteger i) when i >= 0 && i < items.Length => items[(int)i],
        (UntypedVector vector, BigInteger i) => vector[(int)i],
        _ => null,
    };

    private object? Visit(IOperation operation)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        budget.Spend(8);
        if (operation.ConstantValue.HasValue)
        {
            return WholeNumbers.FromConstant(operation.ConstantValue.Value);
        }

        return operation switch
        {
            IConversionOperation conversion => Convert(conversion),
            { Syntax: CollectionExpressionSyntax collection } when operation is not IArrayCreationOperation =>
                Collect(collection, operation),
            IParenthesizedOperation inner => Visit(inner.Operand),
            IUnaryOperation unary => Visit(unary.Operand) is { } operand ? _algebra.Unary(unary, operand) : null,
            IBinaryOperation binary => VisitChain(binary),
            ILocalReferenceOperation local => Local(local),
            IFieldReferenceOperation field => Member(field.Field),
            IPropertyReferenceOperation { Property.IsIndexer: true, Instance: { } list, Arguments: [var index] } =>
                Item(Visit(list), Visit(index.Value)),
            IPropertyReferenceOperation { Property: var property } =>
                _algebra.Property(property) ?? _algebra.BuiltIdeal(property) ?? Member(property),
            IArrayCreationOperation { Initializer: { } items } => All(items.ElementValues),
            IInvocationOperation call => _algebra.BuiltIdeal(call.TargetMethod) ?? Call(call.TargetMethod, call.Instance, call.Arguments),
            IObjectCreationOperation { Constructor: { } constructor, Initializer: null } creation =>
                Call(constructor, null, creation.Arguments),
            _ => null,
        };
    }

    private object? Convert(IConversionOperation conversion) =>
        (conversion.Syntax is CollectionExpressionSyntax collection
            ? Collect(collection, conversion)
            : Visit(conversion.Operand)) is { } value
            ? _algebra.Convert(conversion, value)
            : null;

    /// <summary>A long sum is a tree that leans left, so this walks down it without recursion.</summary>
    private object? VisitChain(IBinaryOperation binary)
    {
        Stack<IBinaryOperation> chain = new([binary]);
        while (chain.Peek().LeftOperand is IBinaryOperation { ConstantValue.HasValue: false } left)
        {
            chain.Push(left);
        }

        object? value = Visit(chain.Peek().LeftOperand);
        while (value is not null && chain.Count > 0)
        {
            IBinaryOperation next = chain.Pop();
            value = Visit(next.RightOperand) is { } right ? _algebra.Binary(next, value, right) : null;
        }

        return value;
    }

    private object? Call(IMethodSymbol method, IOperation? instance, ImmutableArray<IArgumentOperation> arguments)
    {
        if (!Algebra.Owns(method) || (instance is null ? "" : Visit(instance)) is not { } receiver)
        {
            return null;
        }

        // Limits and cancellation change whether there is a value, but not which.
        IEnumerable<IOperation> operands = arguments
            .Where(argument => argument.Parameter?.Type.Name is not (nameof(SolverOptions) or nameof(CancellationToken)))
            .OrderBy(argument => argument.Parameter?.Ordinal)
            .Select(argument => argument.Value);
        return All(operands) is { } values ? _algebra.Call(method, receiver, values) : null;
    }

    private object[]? All(IEnumerable<IOperation> operations)
    {
        List<object> values = [];
        foreach (IOperation operation in operations)
        {
            if (Visit(operation) is not { } value)
            {
                return null;
            }

            values.Add(value);
        }

        return [.. values];
    }

    // Roslyn 4.8 has no operation for a collection expression, so this reads the syntax.
    private object[]? Collect(CollectionExpressionSyntax collection, IOperation context)
    {
        // Another kind of collection, such as a set, may drop or reorder items.
        if (context.Type is not (IArrayTypeSymbol or { Name: "IEnumerable" or "IReadOnlyList" or "IReadOnlyCollection" or "List" or "ImmutableArray" }))
        {
            return null;
        }

        List<object> items = [];
        foreach (CollectionElementSyntax element in collection.Elements)
        {
            ExpressionSyntax? expression = (element as SpreadElementSyntax)?.Expression ?? (element as ExpressionElementSyntax)?.Expression;
            while (expression is ParenthesizedExpressionSyntax parenthesized)
            {
                expression = parenthesized.Expression;
            }

            IOperation? operation = expression is null ? null : context.SemanticModel?.GetOperation(expression, cancellation);
            object? value = operation is null ? null : Visit(operation);
            if ((element is SpreadElementSyntax ? value as object[] : value is null ? null : [value]) is not { } values)
            {
                return null;
            }

            items.AddRange(values);
        }

        return [.. items];
    }

    private object? Local(ILocalReferenceOperation reference)
    {
        Locals locals = catalog.LocalsAround(reference);
        object? value = locals.ValueOf(reference.Local) is { } assigned ? Once(reference.Local, assigned) : null;
        return value is object[] && IsMutable(reference.Type) && locals.Escapes(reference.Local) ? null : value;
    }

    private object? Member(ISymbol member)
    {
        if (catalog.DefinitionOf(member, cancellation) is not { } definition)
        {
            return null;
        }

        if (!definition.IsInitializer)
        {
            return Once(member, definition.Value);
        }

        // An initialiser that runs early reads a default. For a class that throws, but for a number it is a quiet 0.
        bool IsEarly((INamedTypeSymbol Type, Definition Definition) reader) =>
            SymbolEqualityComparer.Default.Equals(reader.Type, member.ContainingType)
                ? !definition.Precedes(reader.Definition)
                : definition.Value.Type?.IsValueType == true;
        if (_initializing.Exists(IsEarly))
        {
            return null;
        }

        _initializing.Add((member.ContainingType, definition));
        object? value = Once(member, definition.Value);
        _initializing.RemoveAt(_initializing.Count - 1);
        return value is object[] && IsMutable(definition.Value.Type) ? null : value;
    }

    private static bool IsMutable(ITypeSymbol? type) =>
        type?.Name is not (nameof(ImmutableArray) or "IReadOnlyList" or "IReadOnlyCollection" or "IEnumerable");

    /// <summary>A symbol is unknown while its own value is being computed, which ends every cycle.</summary>
    private object? Once(ISymbol symbol, IOperation definition)
    {
        if (!_known.TryGetValue(symbol, out object? value))
        {
            _known[symbol] = null;
            _known[symbol] = value = Visit(definition);
        }

        return value;
    }
}
