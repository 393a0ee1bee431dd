using Kronecker.Limits;

namespace Kronecker.Analyzers;

/// <summary>
/// Finds the first level of a <see cref="KnownList"/> that the uses of a variable may change, or hand to code that
/// may. Every use counts, before the call or after it, and one that is not known to only read exposes the list.
/// </summary>
/// <param name="catalog">What is known about the compilation.</param>
/// <param name="budget">What pays for the search.</param>
/// <param name="reach">Which uses are understood.</param>
/// <param name="function">
/// The variable's function, if a call of it is being evaluated. It may return the list, as the caller answers for that.
/// </param>
/// <param name="cancellation">Cancels the search.</param>
internal sealed class Exposure(
    Catalog catalog, Budget budget, Reach reach, Function? function, CancellationToken cancellation)
{
    private const int None = int.MaxValue;

    // Other operators, such as AsEnumerable, Cast and Concat, may return the very list that they were given.
    private static readonly string[] Projections =
        ["Select", "SelectMany", "Where", "Zip", "Index", "Distinct", "Reverse", "Append", "Prepend"];

    private readonly Stack<(IOperation? Use, int Level)> _pending = new();
    private readonly Dictionary<ISymbol, int> _aliases = new(SymbolEqualityComparer.Default);
    private bool _isReturned;
    private bool _isPassedToItsFunction;

    /// <summary>Whether the list in a local still has the items that it was made with, at every level.</summary>
    public bool Spares(KnownList list, ILocalSymbol local, Locals locals)
    {
        IEnumerable<IOperation> uses =
            locals.UsesOf(local).Where(use => use is not ILocalReferenceOperation { IsDeclaration: true });
        return Spares(list, uses, followsReaders: reach == Reach.Full || ListTypes.IsReadOnly(local.Type));
    }

    /// <summary>The same for a parameter.</summary>
    public bool Spares(KnownList list, IParameterSymbol parameter, Locals locals) =>
        Spares(list, locals.UsesOf(parameter), followsReaders: true);

    /// <summary>The same for a field or a property. One of a mutable type is there to be changed.</summary>
    public bool Spares(KnownList list, IMemberReferenceOperation member)
    {
        bool isReadOnly = ListTypes.IsReadOnly(member.Type) || member.Type is { IsTupleType: true };
        if (!isReadOnly || (list.HasMutablePart && IsVisibleElsewhere(member.Member)))
        {
            return false;
        }

        return Spares(list, catalog.UsesOf(member.Member, cancellation), followsReaders: true);
    }

    private static bool IsVisibleElsewhere(ISymbol member)
    {
        bool hasFriends = member.ContainingAssembly.GetAttributes()
            .Any(attribute => attribute.AttributeClass?.Name == "InternalsVisibleToAttribute");
        for (ISymbol? symbol = member; symbol is not null; symbol = symbol.ContainingType)
        {
            bool isInternal =
                symbol.DeclaredAccessibility is Accessibility.Internal or Accessibility.ProtectedAndInternal;
            if (symbol.DeclaredAccessibility == Accessibility.Private || (isInternal && !hasFriends))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The outermost expression that still stands for the same object.</summary>
    private static IOperation WithCasts(IOperation use)
    {
        while (use.Parent is IConversionOperation { OperatorMethod: null } cast
            && cast.GetConversion() is { IsIdentity: true } or { IsReference: true } or { IsBoxing: true })
        {
            use = cast;
        }

        return use;
    }

    private static bool IsSpread(IOperation use) => use.Syntax.Parent is SpreadElementSyntax;

    /// <summary>Whether the use hands out the items, but not the list.</summary>
    private static bool IsEnumerated(IOperation use)
    {
        if (use.Parent is IForEachLoopOperation)
        {
            // Anything else is enumerated by an extension method.
            return ListTypes.IsList(use.Type) || use.Type?.SpecialType == SpecialType.System_Collections_IEnumerable;
        }

        if (use.Parent is not IArgumentOperation { Parent: IInvocationOperation call, Parameter: { } parameter }
            || !ListTypes.IsList(parameter.OriginalDefinition.Type))
        {
            return false;
        }

        IMethodSymbol method = call.TargetMethod.OriginalDefinition;
        bool mayReturnIt = ListTypes.IsReadOnly(method.ReturnType) && !Projections.Contains(method.Name);
        return method.ContainingType.SpecialType == SpecialType.System_String
            || (ListTypes.IsLinq(method.ContainingType) && !mayReturnIt);
    }

    private static bool IsSingleItem(IOperation access) => access switch
    {
        IArrayElementReferenceOperation element => element.Indices is [{ Type.SpecialType: SpecialType.System_Int32 }],
        IPropertyReferenceOperation { Property: { IsIndexer: true } indexer } =>
            ListTypes.IsList(indexer.ContainingType),
        IImplicitIndexerReferenceOperation item =>
            item.Argument.Type?.Name == "Index" && ListTypes.IsList(item.Instance.Type),
        _ => false,
    };

    /// <summary>Whether the operation reads a part of a tuple, or an item of an array from its end.</summary>
    private static bool IsPartOrItemFromEnd(IOperation access) =>
        access
            is IFieldReferenceOperation { Field.CorrespondingTupleField: not null }
            or IArrayElementReferenceOperation { Indices: [{ Type.Name: "Index" }] };

    /// <summary>Whether the use copies the items to a new array, or the parts of a tuple to variables.</summary>
    private static bool IsCopied(IOperation use) =>
        ListTypes.IsCopy(use.Parent)
        || (use.Type is { IsTupleType: true } && use.Parent is IDeconstructionAssignmentOperation);

    private bool Spares(KnownList list, IEnumerable<IOperation?> uses, bool followsReaders)
    {
        bool hasLoopholes = catalog.Source.HasLoopholes;
        if (followsReaders && !hasLoopholes && !list.HasMutablePart)
        {
            return true;
        }

        int deepestAtRisk = hasLoopholes ? list.Deepest : Math.Max(list.DeepestMutable, 0);
        Follow(uses, level: 0);
        while (_pending.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            budget.Spend(1);
            (IOperation? use, int level) = _pending.Pop();
            int exposed = use is null ? level : ExposedBy(WithCasts(use), level, followsReaders);
            if (exposed <= deepestAtRisk)
            {
                return false;
            }
        }

        // An inner call would return it to a caller that is not being evaluated.
        return !(_isReturned && _isPassedToItsFunction);
    }

    private int ExposedBy(IOperation use, int level, bool followsReaders)
    {
        if (use.Parent is IArgumentOperation { Parameter.ContainingSymbol: { } method } && Algebra.Owns(method))
        {
            // A selector is handed the items.
            bool hasSelector = method is IMethodSymbol { Parameters: [.., { Type.TypeKind: TypeKind.Delegate }] };
            return hasSelector ? level + 1 : None;
        }

        if (IsSpread(use))
        {
            return level + 1;
        }

        if (!followsReaders || Writes.MayWrite(use))
        {
            return level;
        }

        bool isFull = reach == Reach.Full;
        if (IsEnumerated(use) || (isFull && IsCopied(use)))
        {
            return level + 1;
        }

        if (use.Parent is { } item && (IsSingleItem(item) || (isFull && IsPartOrItemFromEnd(item))))
        {
            Follow([item], level + 1);
            return Writes.MayWrite(item) ? level : None;
        }

        if (ListTypes.IsLength(use.Parent) || use.Parent is INameOfOperation)
        {
            return None;
        }

        if (use == function?.Result)
        {
            _isReturned = true;
            return None;
        }

        return TryFollowAlias(use, level) ? None : level;
    }

    private bool TryFollowAlias(IOperation use, int level)
    {
        switch (use.Parent)
        {
            case IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator }:
                FollowAlias(declarator.Symbol, use, level);
                return true;
            case IArgumentOperation { Parameter.OriginalDefinition: { } parameter }
                when parameter.ContainingSymbol is IMethodSymbol method
                && catalog.Source.BodyOf(method, cancellation) is { } body:
                _isPassedToItsFunction |= SymbolEqualityComparer.Default.Equals(method, function?.Symbol);
                FollowAlias(parameter, body, level);
                return true;
            default:
                return false;
        }
    }

    private void FollowAlias(ISymbol alias, IOperation place, int level)
    {
        if (!_aliases.TryGetValue(alias, out int earlier) || level < earlier)
        {
            _aliases[alias] = level;
            Follow(catalog.LocalsAround(place).UsesOf(alias), level);
        }
    }

    private void Follow(IEnumerable<IOperation?> uses, int level)
    {
        foreach (IOperation? use in uses)
        {
            _pending.Push((use, level));
        }
    }
}
