using Kronecker.Limits;

namespace Kronecker.Analyzers;

/// <summary>Evaluates a collection expression. Roslyn 4.8 has no operation for one, so this reads the syntax.</summary>
internal sealed class CollectionLiteral(Algebra algebra, Budget budget, CancellationToken cancellation)
{
    private const int CopiesInAStep = 4;

    public Recipe? RecipeFor(CollectionExpressionSyntax collection, IOperation context)
    {
        if (!ListTypes.IsList(context.Type) || context.SemanticModel is not { } model)
        {
            return null;
        }

        ITypeSymbol itemType = ListTypes.ItemType(context.Type)!;
        List<Element> elements = [];
        foreach (CollectionElementSyntax syntax in collection.Elements)
        {
            if (Read(syntax, itemType, model) is not { } element)
            {
                return null;
            }

            elements.Add(element);
        }

        bool isFrozen = ListTypes.IsReadOnly(context.Type);
        return new Recipe(
            elements.ConvertAll(element => element.Operation),
            values => Collect(elements, values, itemType) is { } items ? new KnownList(items, isFrozen) : null);
    }

    private Element? Read(CollectionElementSyntax syntax, ITypeSymbol itemType, SemanticModel model)
    {
        bool isSpread = syntax is SpreadElementSyntax;
        ExpressionSyntax? expression = syntax switch
        {
            SpreadElementSyntax spread => spread.Expression,
            ExpressionElementSyntax single => single.Expression,
            _ => null,
        };
        while (expression is ParenthesizedExpressionSyntax parenthesized)
        {
            expression = parenthesized.Expression;
        }

        if (expression is null || model.GetOperation(expression, cancellation) is not { } operation)
        {
            return null;
        }

        ITypeSymbol? given = isSpread ? ListTypes.ItemType(operation.Type) : operation.Type;
        if (given is null)
        {
            return null;
        }

        CommonConversion conversion = model.Compilation.ClassifyCommonConversion(given, itemType);
        return new Element(operation, isSpread, conversion);
    }

    private object[]? Collect(List<Element> elements, object[] values, ITypeSymbol itemType)
    {
        List<object> items = [];
        for (int i = 0; i < values.Length; i++)
        {
            object[]? given = elements[i].IsSpread ? (values[i] as KnownList)?.Items : [values[i]];
            if (given is null)
            {
                return null;
            }

            budget.Spend(given.Length / CopiesInAStep);
            CommonConversion conversion = elements[i].Conversion;
            foreach (object value in given)
            {
                object? item = conversion.IsIdentity ? value : algebra.Convert(conversion, itemType, value);
                if (item is null)
                {
                    return null;
                }

                items.Add(item);
            }
        }

        return [.. items];
    }

    private sealed record Element(IOperation Operation, bool IsSpread, CommonConversion Conversion);
}
