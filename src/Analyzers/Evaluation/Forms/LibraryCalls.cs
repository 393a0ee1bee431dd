using System.Numerics;
using Kronecker.Limits;

namespace Kronecker.Analyzers;

/// <summary>Evaluates the methods and properties of the runtime, of generated types and of BigInteger.</summary>
internal sealed class LibraryCalls(Catalog catalog, Algebra algebra, Budget budget, Reach reach)
{
    private readonly UntypedMembers? _untyped = reach == Reach.Full ? new(catalog, budget) : null;

    public Recipe? Property(IPropertyReferenceOperation reference, Scope scope)
    {
        IPropertySymbol property = reference.Property;
        bool isRepeated = !scope.IsRoot;
        switch (reference)
        {
            case { Property.IsIndexer: true, Instance: { } list, Arguments: [var index] }:
                return new Recipe([list, index.Value], values => Lists.Item(values[0], values[1]));
            case { Property.IsIndexer: true, Instance: { } map, Arguments: [_, _] }:
                return new Recipe([map, .. Recipe.InOrder(reference.Arguments)], Entry);
            case { Instance: { } owner } when Algebra.Owns(property):
                return new Recipe([owner], values => FromLibrary(Part(values[0], property.Name), isRepeated));
            default:
                object? value = algebra.Property(property) ?? algebra.BuiltIdeal(property) ?? _untyped?.Ring(property);
                return Recipe.Ready(FromLibrary(value, isRepeated));
        }
    }

    public Recipe? Method(
        IMethodSymbol method, IOperation? instance, ImmutableArray<IArgumentOperation> arguments, Scope scope)
    {
        if (!Algebra.Owns(method))
        {
            return null;
        }

        IOperation[] operands = Recipe.InOrder(arguments.Where(argument => !IsLimit(argument)));
        return new Recipe(instance is null ? operands : [.. operands, instance], values =>
        {
            object? receiver = instance is null ? null : values[operands.Length];
            return Call(method, receiver, [.. values.Take(operands.Length)], isRepeated: !scope.IsRoot);
        });
    }

    /// <param name="method">A method that <see cref="Algebra.Owns"/>.</param>
    /// <param name="receiver">The value that it is called on, if any.</param>
    /// <param name="arguments">The values of its arguments.</param>
    /// <param name="isRepeated">
    /// Whether the call may be evaluated many times. Then even copying is paid for, as the source does not bound it.
    /// </param>
    public object? Call(IMethodSymbol method, object? receiver, object[] arguments, bool isRepeated)
    {
        object[] given = Array.ConvertAll(arguments, value => value is KnownList list ? list.Items : value);
        if (isRepeated)
        {
            budget.Spend(given.Sum(SizeOf));
        }

        object? result = _untyped?.Call(method, receiver, given) ?? algebra.Call(method, receiver, given);
        return FromLibrary(result, isRepeated);
    }

    // Limits and cancellation change whether there is a value, but not which.
    private static bool IsLimit(IArgumentOperation argument) =>
        argument.Parameter?.Type.Name is nameof(SolverOptions) or nameof(CancellationToken);

    private static Polynomial? Entry(object[] values) =>
        values is [UntypedMap map, BigInteger row, BigInteger column] ? map[(int)row, (int)column] : null;

    private static long SizeOf(object? value) => value switch
    {
        Polynomial f => 1 + f.Numerator.Count,
        UntypedMap map => (long)map.RowCount * map.ColumnCount,
        object[] items => items.Sum(SizeOf),
        string text => text.Length,
        _ => 1,
    };

    private object? Part(object owner, string name) =>
        Algebra.Part(owner, name) ?? (_untyped is null ? null : UntypedMembers.Part(owner, name));

    // The library returns only frozen lists.
    private object? FromLibrary(object? value, bool isRepeated)
    {
        if (isRepeated)
        {
            budget.Spend(SizeOf(value));
        }

        return value switch
        {
            object[] items => new KnownList(items, isFrozen: true),
            ValueTuple<Polynomial, Polynomial> pair => new KnownList([pair.Item1, pair.Item2], isFrozen: true),
            _ => value,
        };
    }
}
