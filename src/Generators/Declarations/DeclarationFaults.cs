using Microsoft.CodeAnalysis.Diagnostics;

namespace Kronecker.Generators;

/// <summary>The faults to report for a marked symbol, and where, whether the generator or an analyzer asks.</summary>
internal sealed class DeclarationFaults(AnalyzerConfigOptionsProvider settings, CancellationToken cancellation)
{
    public IEnumerable<(Fault Fault, Location Location)> Of(ISymbol symbol)
    {
        HashSet<Fault> seen = [];
        foreach ((Fault fault, AttributeData attribute) in Read(symbol))
        {
            if (seen.Add(fault) && IsFirstToHave(symbol, fault))
            {
                Location? location = fault.Type?.Locations[0] ?? Argument(attribute, fault.Argument)?.GetLocation();
                yield return (fault, location ?? symbol.Locations[0]);
            }
        }
    }

    private List<(Fault Fault, AttributeData Attribute)> Read(ISymbol symbol)
    {
        List<(Fault, AttributeData)> faults = [];
        void Add(AttributeData attribute, IEnumerable<Fault> own)
        {
            AttributeArguments arguments = new(attribute, symbol, settings);
            faults.AddRange(own.Concat(arguments.Faults()).Select(fault => (fault, attribute)));
        }

        if (symbol is INamedTypeSymbol type)
        {
            if (RingDeclaration.Read(type, settings, cancellation) is { } ring)
            {
                Add(ring.Attribute, ring.Faults);
            }

            if (ModuleDeclaration.Read(type, settings, cancellation) is { } module)
            {
                Add(module.Attribute, module.Faults);
            }

            if (QuotientDeclaration.Read(type, settings, cancellation) is { } quotient)
            {
                Add(quotient.Attribute, quotient.Faults);
            }
        }
        else if (IdealDeclaration.Read(symbol, settings, cancellation) is { } ideal && Bears(symbol, ideal.Attribute))
        {
            Add(ideal.Attribute, ideal.Faults);
        }

        return faults;
    }

    // Both parts of a partial member have the attribute, but it is written on one.
    private static bool Bears(ISymbol member, AttributeData attribute) =>
        attribute.ApplicationSyntaxReference is { } site
        && member.DeclaringSyntaxReferences.Any(
            part => part.SyntaxTree == site.SyntaxTree && part.Span.Contains(site.Span));

    // A type that is not partial is a fault of every marked declaration in it, and is reported for the first.
    private bool IsFirstToHave(ISymbol symbol, Fault fault)
    {
        if (fault.Type is null)
        {
            return true;
        }

        ISymbol? first = SelfAndMembers(fault.Type)
            .FirstOrDefault(candidate => Read(candidate).Any(found => found.Fault == fault));
        return first is null || SymbolEqualityComparer.Default.Equals(first, symbol);
    }

    private static IEnumerable<ISymbol> SelfAndMembers(ISymbol symbol) =>
        symbol is INamedTypeSymbol type ? type.GetMembers().SelectMany(SelfAndMembers).Prepend(type) : [symbol];

    private SyntaxNode? Argument(AttributeData attribute, string? name)
    {
        var syntax = attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) as AttributeSyntax;
        if (name is null || syntax?.ArgumentList?.Arguments is not { } arguments)
        {
            return syntax;
        }

        AttributeArgumentSyntax? argument = arguments.FirstOrDefault(given => AttributeArguments.NameOf(given) == name);
        IParameterSymbol? parameter = attribute.AttributeConstructor?.Parameters.FirstOrDefault(p => p.Name == name);
        if (argument is null && parameter is not null)
        {
            argument = arguments.ElementAtOrDefault(parameter.Ordinal);
        }

        return argument?.Expression ?? (SyntaxNode)syntax;
    }
}
