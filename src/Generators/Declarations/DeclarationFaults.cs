namespace Kronecker.Generators;

/// <summary>The faults to report for a marked symbol, and where, whether the generator or an analyzer asks.</summary>
internal static class DeclarationFaults
{
    public static IEnumerable<(Fault Fault, Location Location)> Of(ISymbol symbol, CancellationToken cancellation)
    {
        HashSet<Fault> seen = [];
        foreach ((Fault fault, AttributeData attribute) in Read(symbol, cancellation))
        {
            if (seen.Add(fault) && IsFirstToHave(symbol, fault, cancellation))
            {
                Location? location = fault.Type?.Locations[0]
                    ?? Argument(attribute, fault.Argument, cancellation)?.GetLocation();
                yield return (fault, location ?? symbol.Locations[0]);
            }
        }
    }

    private static List<(Fault Fault, AttributeData Attribute)> Read(ISymbol symbol, CancellationToken cancellation)
    {
        List<(Fault, AttributeData)> faults = [];
        if (symbol is INamedTypeSymbol type)
        {
            if (RingDeclaration.Read(type, cancellation) is { } ring)
            {
                faults.AddRange(ring.Faults.Select(fault => (fault, ring.Attribute)));
            }

            if (ModuleDeclaration.Read(type, cancellation) is { } module)
            {
                faults.AddRange(module.Faults.Select(fault => (fault, module.Attribute)));
            }
        }
        else if (IdealDeclaration.Read(symbol, cancellation) is { } ideal && Bears(symbol, ideal.Attribute))
        {
            faults.AddRange(ideal.Faults.Select(fault => (fault, ideal.Attribute)));
        }

        return faults;
    }

    // Both parts of a partial member have the attribute, but it is written on one.
    private static bool Bears(ISymbol member, AttributeData attribute) =>
        attribute.ApplicationSyntaxReference is { } site
        && member.DeclaringSyntaxReferences.Any(
            part => part.SyntaxTree == site.SyntaxTree && part.Span.Contains(site.Span));

    // A type that is not partial is a fault of every marked declaration in it, and is reported for the first.
    private static bool IsFirstToHave(ISymbol symbol, Fault fault, CancellationToken cancellation)
    {
        if (fault.Type is null)
        {
            return true;
        }

        ISymbol? first = SelfAndMembers(fault.Type)
            .FirstOrDefault(candidate => Read(candidate, cancellation).Any(found => found.Fault == fault));
        return first is null || SymbolEqualityComparer.Default.Equals(first, symbol);
    }

    private static IEnumerable<ISymbol> SelfAndMembers(ISymbol symbol) =>
        symbol is INamedTypeSymbol type ? type.GetMembers().SelectMany(SelfAndMembers).Prepend(type) : [symbol];

    private static SyntaxNode? Argument(AttributeData attribute, string? name, CancellationToken cancellation)
    {
        var syntax = attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) as AttributeSyntax;
        if (name is null || syntax?.ArgumentList?.Arguments is not { } arguments)
        {
            return syntax;
        }

        IParameterSymbol? parameter = attribute.AttributeConstructor?.Parameters.FirstOrDefault(p => p.Name == name);
        AttributeArgumentSyntax? argument =
            arguments.FirstOrDefault(a => (a.NameColon?.Name ?? a.NameEquals?.Name)?.Identifier.ValueText == name)
            ?? arguments.ElementAtOrDefault(parameter?.Ordinal ?? -1);
        return argument?.Expression ?? (SyntaxNode)syntax;
    }
}
