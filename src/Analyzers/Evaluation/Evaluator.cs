using System.Numerics;
using Kronecker.Limits;

namespace Kronecker.Analyzers;

/// <summary>
/// Computes the value that an expression has on every run, or null: it never guesses. Values are integers, strings,
/// lists, and the runtime's own untyped objects. It keeps a stack of its own, so no depth can overflow the thread's.
/// </summary>
internal sealed class Evaluator(Catalog catalog, Budget budget, CancellationToken cancellation)
{
    private const int StepsForAnOperation = 2;

    private readonly Algebra _algebra = new(catalog, budget);
    private readonly Dictionary<ISymbol, object?> _known = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, Locals> _localsByOwner = new(SymbolEqualityComparer.Default);

    /// <exception cref="LimitExceededException">The value takes too long to compute.</exception>
    public object? Evaluate(IOperation? operation)
    {
        try
        {
            return operation is null ? null : Compute(operation);
        }
        catch (Exception fault)
            when (fault is ArgumentException or ArithmeticException or FormatException or InvalidCastException)
        {
            // The program would throw here.
            return null;
        }
    }

    /// <summary>The one expression that a local, a field or a property stands for.</summary>
    public IOperation? DefinitionOf(IOperation reference) => reference switch
    {
        ILocalReferenceOperation local => LocalsAround(local).ValueOf(local.Local),
        IMemberReferenceOperation member => catalog.DefinitionOf(member.Member, cancellation)?.Value,
        _ => null,
    };

    private static object? Item(object list, object index) => (list, index) switch
    {
        (KnownList known, BigInteger i) when i >= 0 && i < known.Items.Length => known.Items[(int)i],
        (UntypedVector vector, BigInteger i) => vector[(int)i],
        _ => null,
    };

    private static Polynomial? Entry(object[] values) =>
        values is [UntypedMap map, BigInteger row, BigInteger column] ? map[(int)row, (int)column] : null;

    // The library returns only frozen lists.
    private static object? FromLibrary(object? value) =>
        value is object[] items ? new KnownList(items, isFrozen: true) : value;

    private static object ForLibrary(object value) => value is KnownList list ? list.Items : value;

    private object? Compute(IOperation whole)
    {
        // The root takes no running sums, so the value that it hands back is added up.
        Recipe root = new([whole], values => values[0]);
        Stack<Frame> frames = new([new Frame(root)]);
        while (true)
        {
            Frame top = frames.Peek();
            if (top.NextOperand is { } operand)
            {
                if (RecipeFor(operand) is not { } recipe)
                {
                    return null;
                }

                frames.Push(new Frame(recipe));
                continue;
            }

            frames.Pop();
            object? value = top.Recipe.Combine([.. top.Values]);
            if (value is null || frames.Count == 0)
            {
                return value;
            }

            Frame waiting = frames.Peek();
            waiting.Values.Add(waiting.Recipe.TakesRunningSums ? value : RunningSum.Total(value, budget));
        }
    }

    private Recipe? RecipeFor(IOperation operation)
    {
        budget.Spend(StepsForAnOperation);
        if (operation.ConstantValue.HasValue)
        {
            return Recipe.Ready(WholeNumbers.FromConstant(operation.ConstantValue.Value));
        }

        return operation switch
        {
            IConversionOperation { OperatorMethod: not null } conversion => Convert(conversion),
            { Syntax: CollectionExpressionSyntax collection } and not IArrayCreationOperation =>
                new CollectionLiteral(_algebra, budget, cancellation).RecipeFor(collection, operation),
            IConversionOperation conversion => Convert(conversion),
            IParenthesizedOperation inner => Recipe.SameAs(inner.Operand),
            IUnaryOperation unary => Unary(unary),
            IBinaryOperation binary => Binary(binary),
            ILocalReferenceOperation local => Local(local),
            IFieldReferenceOperation { Field.CorrespondingTupleField: { } item, Instance: { } pair } =>
                new Recipe([pair], values => Algebra.Part(values[0], item.Name)),
            IFieldReferenceOperation field => Member(field),
            IPropertyReferenceOperation property => Property(property),
            IArrayCreationOperation { Initializer: { } items } =>
                new Recipe(items.ElementValues, values => new KnownList(values, isFrozen: false)),
            IInvocationOperation call =>
                Recipe.Ready(_algebra.BuiltIdeal(call.TargetMethod))
                ?? Call(call.TargetMethod, call.Instance, call.Arguments),
            IObjectCreationOperation { Constructor: { } constructor, Initializer: null } creation =>
                Call(constructor, instance: null, creation.Arguments),
            _ => null,
        };
    }

    private Recipe Convert(IConversionOperation cast)
    {
        if (cast.Conversion is { IsIdentity: true } or { IsReference: true, IsImplicit: true })
        {
            return Recipe.SameAs(cast.Operand);
        }

        return new Recipe([cast.Operand], values => _algebra.Convert(cast.Conversion, cast.Type, values[0]));
    }

    private Recipe Unary(IUnaryOperation unary) =>
        new([unary.Operand], values => _algebra.Unary(unary, values[0])) { TakesRunningSums = true };

    private Recipe Binary(IBinaryOperation binary) =>
        new([binary.LeftOperand, binary.RightOperand], values => _algebra.Binary(binary, values[0], values[1]))
        {
            TakesRunningSums = true,
        };

    private Recipe? Property(IPropertyReferenceOperation reference)
    {
        if (reference is { Property.IsIndexer: true, Instance: { } list, Arguments: [var index] })
        {
            return new Recipe([list, index.Value], values => Item(values[0], values[1]));
        }

        if (reference is { Property.IsIndexer: true, Instance: { } map, Arguments: [_, _] })
        {
            IEnumerable<IOperation> place = reference.Arguments.OrderBy(a => a.Parameter?.Ordinal).Select(a => a.Value);
            return new Recipe([map, .. place], Entry);
        }

        if (reference.Instance is { } owner && Algebra.Owns(reference.Property))
        {
            return new Recipe([owner], values => FromLibrary(Algebra.Part(values[0], reference.Property.Name)));
        }

        object? value = _algebra.Property(reference.Property) ?? _algebra.BuiltIdeal(reference.Property);
        return Recipe.Ready(FromLibrary(value)) ?? Member(reference);
    }

    private Recipe? Call(IMethodSymbol method, IOperation? instance, ImmutableArray<IArgumentOperation> arguments)
    {
        if (!Algebra.Owns(method))
        {
            return null;
        }

        // Limits and cancellation change whether there is a value, but not which.
        IOperation[] operands =
        [
            .. arguments
                .Where(given => given.Parameter?.Type.Name is not (nameof(SolverOptions) or nameof(CancellationToken)))
                .OrderBy(given => given.Parameter?.Ordinal)
                .Select(given => given.Value),
        ];
        return new Recipe(instance is null ? operands : [.. operands, instance], values =>
        {
            object? receiver = instance is null ? null : values[operands.Length];
            object[] given = [.. values.Take(operands.Length).Select(ForLibrary)];
            return FromLibrary(_algebra.Call(method, receiver, given));
        });
    }

    private Recipe? Local(ILocalReferenceOperation reference)
    {
        Locals locals = LocalsAround(reference);
        return locals.ValueOf(reference.Local) is { } assigned
            ? Once(reference.Local, assigned, list => Exposure.IsIntact(list, reference, catalog, cancellation))
            : null;
    }

    private Recipe? Member(IMemberReferenceOperation reference)
    {
        if (catalog.DefinitionOf(reference.Member, cancellation) is not { } definition)
        {
            return null;
        }

        // A getter makes its list anew, or takes it from a member that is checked in its turn.
        return Once(
            reference.Member,
            definition.Value,
            list => !definition.IsInitializer || Exposure.IsIntact(list, reference, catalog, cancellation));
    }

    /// <summary>A symbol is unknown while its own value is being computed, which ends every cycle.</summary>
    private Recipe? Once(ISymbol symbol, IOperation definition, Predicate<KnownList> isIntact)
    {
        if (_known.TryGetValue(symbol, out object? known))
        {
            return Recipe.Ready(known);
        }

        object? Remember(object[] values)
        {
            // The parts of a pair can be assigned, wherever it is kept.
            bool mayChange = values[0] is ValueTuple<Polynomial, Polynomial>
                || (values[0] is KnownList list && !isIntact(list));
            object? value = mayChange ? null : values[0];
            _known[symbol] = value;
            return value;
        }

        _known[symbol] = null;
        return new Recipe([definition], Remember) { TakesRunningSums = true };
    }

    // Finding the body takes a step for each level, and a long sum has a level for each term.
    private Locals LocalsAround(ILocalReferenceOperation reference)
    {
        ISymbol owner = reference.Local.ContainingSymbol;
        if (!_localsByOwner.TryGetValue(owner, out Locals? locals) || locals.ValueOf(reference.Local) is null)
        {
            locals = catalog.LocalsAround(reference);
            _localsByOwner[owner] = locals;
        }

        return locals;
    }

    private sealed record Frame(Recipe Recipe)
    {
        public List<object> Values { get; } = [];

        public IOperation? NextOperand => Values.Count < Recipe.Operands.Count ? Recipe.Operands[Values.Count] : null;
    }
}
