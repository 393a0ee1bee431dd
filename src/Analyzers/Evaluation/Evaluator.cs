using Kronecker.Limits;

namespace Kronecker.Analyzers;

/// <summary>
/// Computes the value that an expression has on every run, or null: it never guesses. Values are integers, Booleans,
/// strings, lists, and the runtime's own untyped objects. It keeps a stack of its own, so no depth can overflow the
/// thread's. The classes in Forms each give the <see cref="Recipe"/> for one kind of expression.
/// </summary>
internal sealed class Evaluator
{
    private const int StepsForAnOperation = 2;

    private readonly Scope _root = new();
    private readonly Budget _budget;
    private readonly Reach _reach;
    private readonly Algebra _algebra;
    private readonly CollectionLiteral _collections;
    private readonly CreatedRings _rings;
    private readonly Helpers _helpers;
    private readonly LibraryCalls _library;
    private readonly Operators _operators;
    private readonly Queries _queries;
    private readonly Tuples _tuples;
    private readonly Variables _variables;

    /// <param name="catalog">What is known about the compilation.</param>
    /// <param name="steps">The configured steps for a call.</param>
    /// <param name="reach">Which forms to follow.</param>
    /// <param name="cancellation">Cancels the evaluation.</param>
    public Evaluator(Catalog catalog, long steps, Reach reach, CancellationToken cancellation)
    {
        // With no steps for solving, the operands are still evaluated for the a-priori bound.
        SolverOptions limits = new() { MaxSteps = Math.Max(steps, Configuration.DefaultMaxSteps) };
        _budget = new Budget(limits, cancellation);
        _reach = reach;
        _algebra = new Algebra(catalog, _budget);
        _collections = new CollectionLiteral(_algebra, _budget, cancellation);
        _rings = new CreatedRings(_budget);
        _helpers = new Helpers(catalog, _budget, cancellation);
        _library = new LibraryCalls(catalog, _algebra, _budget, reach);
        _operators = new Operators(_algebra, reach);
        _queries = new Queries(catalog, _helpers, _library, _budget);
        _tuples = new Tuples(_algebra);
        _variables = new Variables(catalog, _tuples, _budget, reach, cancellation);
    }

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

    /// <summary>The one expression that a variable stands for, or that a helper returns.</summary>
    public IOperation? DefinitionOf(IOperation reference) =>
        reference is IInvocationOperation call && _reach == Reach.Full
            ? _helpers.FunctionOf(call.TargetMethod)?.Result
            : _variables.DefinitionOf(reference);

    /// <inheritdoc cref="CreatedRings.OriginOf"/>
    public RingOrigin? OriginOf(PolynomialRing ring) => _rings.OriginOf(ring);

    private object? Compute(IOperation whole)
    {
        // The first frame takes no running sums, so the value that it hands back is added up.
        Stack<Frame> frames = new([new Frame(new Recipe([whole], values => values[0]), _root)]);
        while (true)
        {
            Frame top = frames.Peek();
            if (top.NextOperand is { } operand)
            {
                Scope scope = top.Recipe.ScopeOf?.Invoke(top.Values.Count) ?? top.Scope;
                if (RecipeFor(operand, scope) is not { } recipe)
                {
                    return null;
                }

                frames.Push(new Frame(recipe, scope));
                continue;
            }

            frames.Pop();
            object? value = top.Recipe.Combine([.. top.Values]);
            if (value is Recipe further)
            {
                frames.Push(new Frame(further, top.Scope));
                continue;
            }

            if (value is null || frames.Count == 0)
            {
                return value;
            }

            Frame waiting = frames.Peek();
            waiting.Values.Add(waiting.Recipe.TakesRunningSums ? value : RunningSum.Total(value, _budget));
        }
    }

    private Recipe? RecipeFor(IOperation operation, Scope scope)
    {
        _budget.Spend(StepsForAnOperation);
        if (operation.ConstantValue is { HasValue: true, Value: var constant })
        {
            return Recipe.Ready(constant is bool ? constant : WholeNumbers.FromConstant(constant));
        }

        Recipe? indirect = _reach == Reach.Full ? IndirectRecipeFor(operation, scope) : null;
        return indirect ?? DirectRecipeFor(operation, scope);
    }

    private Recipe? IndirectRecipeFor(IOperation operation, Scope scope) =>
        Choices.RecipeFor(operation)
        ?? Lists.RecipeFor(operation)
        ?? _tuples.RecipeFor(operation)
        ?? _rings.RecipeFor(operation, scope)
        ?? _queries.RecipeFor(operation, scope)
        ?? _helpers.RecipeFor(operation, scope);

    private Recipe? DirectRecipeFor(IOperation operation, Scope scope) => operation switch
    {
        IConversionOperation { OperatorMethod: not null } conversion => _operators.Convert(conversion),
        { Syntax: CollectionExpressionSyntax collection } and not IArrayCreationOperation =>
            _collections.RecipeFor(collection, operation),
        IConversionOperation conversion => _operators.Convert(conversion),
        IParenthesizedOperation inner => Recipe.SameAs(inner.Operand),
        IUnaryOperation unary => _operators.Unary(unary),
        IBinaryOperation binary => _operators.Binary(binary),
        ILocalReferenceOperation local => _variables.Local(local, scope),
        IParameterReferenceOperation reference => _variables.Parameter(reference.Parameter, scope),
        IFieldReferenceOperation { Field.CorrespondingTupleField: { } part, Instance: IInvocationOperation call } =>
            Tuples.Part(call, part),
        IFieldReferenceOperation field => _variables.Member(field, scope),
        IPropertyReferenceOperation property =>
            _library.Property(property, scope) ?? _variables.Member(property, scope),
        IArrayCreationOperation { Initializer: { } items } =>
            new Recipe(items.ElementValues, values => new KnownList(values, isFrozen: false)),
        IInvocationOperation call =>
            Recipe.Ready(_algebra.BuiltIdeal(call.TargetMethod))
            ?? _library.Method(call.TargetMethod, call.Instance, call.Arguments, scope),
        IObjectCreationOperation { Constructor: { } constructor, Initializer: null } creation =>
            _library.Method(constructor, instance: null, creation.Arguments, scope),
        _ => null,
    };

    private sealed record Frame(Recipe Recipe, Scope Scope)
    {
        public List<object> Values { get; } = [];

        public IOperation? NextOperand => Values.Count < Recipe.Operands.Count ? Recipe.Operands[Values.Count] : null;
    }
}
