using System.Numerics;

namespace Kronecker.Analyzers;

/// <summary>Evaluates <c>new List&lt;T&gt; { ... }</c>, the length of a list, and an item of an array.</summary>
internal static class Lists
{
    public static Recipe? RecipeFor(IOperation operation) => operation switch
    {
        IObjectCreationOperation { Arguments: [] } creation when ListTypes.IsGrowable(creation.Type) =>
            Initialized(creation),
        IArrayElementReferenceOperation { Indices: [var index] } element =>
            new Recipe([element.ArrayReference, index], values => Item(values[0], values[1])),
        IPropertyReferenceOperation { Instance: { } list } when ListTypes.IsLength(operation) =>
            new Recipe([list], values => values[0] is KnownList known ? new BigInteger(known.Items.Length) : null),
        _ => null,
    };

    /// <summary>An item of a list, or a component of a vector.</summary>
    public static object? Item(object list, object index) => (list, index) switch
    {
        (KnownList known, BigInteger i) when i >= 0 && i < known.Items.Length => known.Items[(int)i],
        (UntypedVector vector, BigInteger i) => vector[(int)i],
        _ => null,
    };

    private static Recipe? Initialized(IObjectCreationOperation creation)
    {
        List<IOperation> items = [];
        foreach (IOperation step in creation.Initializer?.Initializers ?? ImmutableArray<IOperation>.Empty)
        {
            // An extension method that is named Add may do anything.
            if (step is not IInvocationOperation { Arguments: [var item] } add
                || !ListTypes.IsGrowable(add.TargetMethod.ContainingType))
            {
                return null;
            }

            items.Add(item.Value);
        }

        return new Recipe(items, values => new KnownList(values, isFrozen: false));
    }
}
