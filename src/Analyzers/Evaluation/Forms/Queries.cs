using System.Numerics;
using Kronecker.Limits;

namespace Kronecker.Analyzers;

/// <summary>
/// Evaluates Range, Select, ToArray and ToList. A query runs when it is enumerated, and may run many times. That makes
/// no difference here, as its source and what it captures are known only if they never change.
/// </summary>
internal sealed class Queries(Catalog catalog, Helpers helpers, LibraryCalls library, Budget budget)
{
    private const int StepsForAnItem = 8;

    public Recipe? RecipeFor(IOperation operation, Scope scope) => operation switch
    {
        ITranslatedQueryOperation query => Recipe.SameAs(query.Operation),
        IInvocationOperation { Instance: { } list } when ListTypes.IsCopy(operation) => new Recipe([list], Copy),
        IInvocationOperation call when ListTypes.IsLinq(call.TargetMethod.ContainingType) => Operator(call, scope),
        _ => null,
    };

    private static KnownList Sequence(object[] items) => new(items, isFrozen: true);

    private Recipe? Operator(IInvocationOperation call, Scope scope)
    {
        // An operator in the compilation itself only has the name of LINQ's.
        if (!call.TargetMethod.DeclaringSyntaxReferences.IsEmpty)
        {
            return null;
        }

        IOperation[] arguments = Recipe.InOrder(call.Arguments);
        return call.TargetMethod.Name switch
        {
            nameof(Enumerable.Range) => new Recipe(arguments, Range),
            nameof(Enumerable.ToArray) or nameof(Enumerable.ToList) => new Recipe(arguments, Copy),
            nameof(Enumerable.Select) when arguments is [var source, IDelegateCreationOperation selector] =>
                Select(source, selector.Target, scope),
            _ => null,
        };
    }

    private KnownList? Range(object[] values)
    {
        if (values is not [BigInteger start, BigInteger count])
        {
            return null;
        }

        IEnumerable<int> numbers = Enumerable.Range((int)start, (int)count);
        budget.Spend(StepsForAnItem * (long)count);
        return Sequence([.. numbers.Select(object (number) => new BigInteger(number))]);
    }

    private KnownList? Copy(object[] values) =>
        values is [var list] && ItemsOf(list) is { } items ? new KnownList(items, isFrozen: false) : null;

    private Recipe? Select(IOperation source, IOperation selector, Scope scope) => selector switch
    {
        IAnonymousFunctionOperation lambda => Select(source, catalog.FunctionOf(lambda), scope),

        // The receiver of such a group is the first argument, and the item the second.
        IMethodReferenceOperation { Method.IsExtensionMethod: true } => null,
        IMethodReferenceOperation { Method.Parameters.Length: 1 } group when Algebra.Owns(group.Method) =>
            SelectByLibrary(source, group),
        IMethodReferenceOperation group => Select(source, helpers.FunctionOf(group.Method), scope),
        _ => null,
    };

    private Recipe? Select(IOperation source, Function? function, Scope scope)
    {
        if (function is not { Symbol.Parameters.Length: 1 or 2 })
        {
            return null;
        }

        // A function with one parameter leaves the index unread.
        static object[] Arguments(object item, int index) => [item, new BigInteger(index)];

        return new Recipe([source], values => ItemsOf(values[0]) is { } items
            ? helpers.CallEach(function, [.. items.Select(Arguments)], scope, Sequence)
            : null);
    }

    private Recipe SelectByLibrary(IOperation source, IMethodReferenceOperation group)
    {
        KnownList? Project(object[] values)
        {
            if (ItemsOf(values[0]) is not { } items)
            {
                return null;
            }

            object? receiver = values.ElementAtOrDefault(1);
            List<object> results = [];
            foreach (object item in items)
            {
                if (library.Call(group.Method, receiver, [item], isRepeated: true) is not { } result)
                {
                    return null;
                }

                results.Add(result);
            }

            return Sequence([.. results]);
        }

        return new Recipe(group.Instance is { } instance ? [source, instance] : [source], Project);
    }

    private object[]? ItemsOf(object value)
    {
        object[]? items = (value as KnownList)?.Items;
        budget.Spend(StepsForAnItem * (long)(items?.Length ?? 0));
        return items;
    }
}
