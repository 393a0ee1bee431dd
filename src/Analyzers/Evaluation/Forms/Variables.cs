using Kronecker.Limits;

namespace Kronecker.Analyzers;

/// <summary>Evaluates the locals, parameters, fields and properties that only ever have one value.</summary>
internal sealed class Variables(
    Catalog catalog, Tuples tuples, Budget budget, Reach reach, CancellationToken cancellation)
{
    private readonly Dictionary<ISymbol, Locals> _localsByOwner = new(SymbolEqualityComparer.Default);

    /// <summary>The one expression that a local, a field or a property stands for.</summary>
    public IOperation? DefinitionOf(IOperation reference) => reference switch
    {
        ILocalReferenceOperation local => LocalsAround(local).ValueOf(local.Local),
        IMemberReferenceOperation member => DefinitionOf(member.Member)?.Value,
        _ => null,
    };

    public Recipe? Local(ILocalReferenceOperation reference, Scope scope)
    {
        ILocalSymbol local = reference.Local;
        Scope owner = scope.Of(local);
        if (owner.Variables.TryGetValue(local, out object? known))
        {
            return Recipe.Ready(known);
        }

        Locals locals = owner.Function?.Locals ?? LocalsAround(reference);
        bool IsIntact(KnownList list) => NewExposure(owner).Spares(list, local, locals);

        if (locals.ValueOf(local) is { } assigned)
        {
            return Once(local, owner, Recipe.SameAs(assigned), IsIntact);
        }

        if (reach == Reach.Full && locals.DeconstructionOf(local) is { } deconstruction)
        {
            return Once(local, owner, Part(deconstruction, owner), IsIntact);
        }

        return null;
    }

    public Recipe? Parameter(IParameterSymbol parameter, Scope scope)
    {
        Scope owner = scope.Of(parameter);
        if (owner.Function is not { } function || !function.Keeps(parameter))
        {
            return null;
        }

        if (owner.Variables.TryGetValue(parameter, out object? known))
        {
            return Recipe.Ready(known);
        }

        bool IsIntact(KnownList list) => NewExposure(owner).Spares(list, parameter, function.Locals);

        return Once(parameter, owner, Recipe.Ready(owner.Arguments[parameter.Ordinal]), IsIntact);
    }

    public Recipe? Member(IMemberReferenceOperation reference, Scope scope)
    {
        ISymbol member = reference.Member;
        if (DefinitionOf(member) is not { } definition)
        {
            return null;
        }

        // An earlier initialiser may have called this function, and kept the null that it found.
        if (!scope.IsRoot && member.IsStatic && catalog.MayBeReadEarlyByCalls(member, cancellation))
        {
            return null;
        }

        if (scope.Root.Variables.TryGetValue(member, out object? known))
        {
            return Recipe.Ready(known);
        }

        // A getter makes its list anew, or takes it from a member that is checked in its turn.
        bool IsIntact(KnownList list) => !definition.IsInitializer || NewExposure(scope.Root).Spares(list, reference);

        return Once(member, scope.Root, Recipe.SameAs(definition.Value), IsIntact);
    }

    /// <summary>A symbol is unknown while its own value is being computed, which ends every cycle.</summary>
    private static Recipe? Once(ISymbol symbol, Scope owner, Recipe? definition, Predicate<KnownList> isIntact)
    {
        owner.Variables[symbol] = null;
        if (definition is null)
        {
            return null;
        }

        object? Remember(object[] values)
        {
            object? value = definition.Combine(values);
            if (value is KnownList list && !isIntact(list))
            {
                return null;
            }

            owner.Variables[symbol] = value;
            return value;
        }

        return definition with { Combine = Remember, ScopeOf = _ => owner };
    }

    // The locals of one declaration share its source, which a recursion would otherwise compute exponentially often.
    private Recipe? Part(Deconstruction deconstruction, Scope owner)
    {
        SyntaxNode source = deconstruction.Source.Syntax;
        if (owner.Deconstructed.TryGetValue(source, out object? whole))
        {
            return whole is null ? null : Recipe.Ready(tuples.Take(deconstruction, whole));
        }

        owner.Deconstructed[source] = null;
        return new Recipe([deconstruction.Source], values =>
        {
            owner.Deconstructed[source] = values[0];
            return tuples.Take(deconstruction, values[0]);
        });
    }

    private Definition? DefinitionOf(ISymbol member)
    {
        Definition? definition = catalog.DefinitionOf(member, cancellation);
        return reach == Reach.Full ? definition ?? catalog.InstanceDefinitionOf(member, cancellation) : definition;
    }

    private Exposure NewExposure(Scope owner) => new(catalog, budget, reach, owner.Function, cancellation);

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
}
