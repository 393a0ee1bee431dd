using Kronecker.Polynomials;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Kronecker.Generators;

/// <summary>A class marked as a quotient ring, read once for the generator and the analyzers alike.</summary>
/// <param name="Attribute">The attribute.</param>
/// <param name="RingType">The class of the polynomials; null if the argument names no usable ring.</param>
/// <param name="Ring">Its ring; null likewise.</param>
/// <param name="Relations">The text of each relation.</param>
/// <param name="Faults">Why the class gets no code.</param>
internal sealed record QuotientDeclaration(
    AttributeData Attribute,
    INamedTypeSymbol? RingType,
    PolynomialRing? Ring,
    string[] Relations,
    IReadOnlyList<Fault> Faults)
{
    private static readonly string[] GeneratedMembers =
        ["Zero", "One", "UntypedRing", "From", "Parse", "TryParse", "ParseList", "Ideal", "Wrap", "__Ring"];

    private static readonly string[] InheritedMembers = ["Lift", "Inverse", "TryInvert"];

    /// <summary>The declaration, or null if the type is not marked.</summary>
    public static QuotientDeclaration? Read(
        INamedTypeSymbol type, AnalyzerConfigOptionsProvider? settings = null, CancellationToken cancellation = default)
    {
        if (type.FindAttribute(nameof(QuotientRingAttribute)) is not { } attribute)
        {
            return null;
        }

        List<Fault> faults = [.. Extensibility.OfClass(type, GeneratedMembers)];
        AttributeArguments arguments = new(attribute, type, settings);

        // The compiler itself reports arguments of any other kind.
        if (arguments.Positional() is not [var argument, var given] || !RingArgument.IsTypeOrNull(argument))
        {
            return new QuotientDeclaration(attribute, null, null, [], faults);
        }

        var ring = RingArgument.Read(argument, type, settings, cancellation);
        if ((ring.Complaint ?? ComplaintAboutNames(ring.Ring!, type)) is { } complaint)
        {
            faults.Add(new Fault(FaultKind.Quotient, complaint, "ring"));
        }

        string[] relations = Array.ConvertAll(given as object?[] ?? [], text => text as string ?? "");
        if (relations.Length == 0)
        {
            faults.Add(new Fault(FaultKind.Quotient, "A quotient needs at least one relation, such as \"x^2 + 1\"."));
        }

        return new QuotientDeclaration(attribute, ring.Type, ring.Ring, relations, faults);
    }

    /// <summary>The ring has already refused the names that residues share with polynomials.</summary>
    private static string? ComplaintAboutNames(PolynomialRing ring, INamedTypeSymbol type)
    {
        bool Clashes(string name) => name == type.Name
            || InheritedMembers.Contains(name)
            || type.GetMembers(name).Any(Extensibility.IsWrittenByHand);

        IEnumerable<string> names = ring.Variables.Append(ring.Symbols.Root).OfType<string>();
        string? clash = names.FirstOrDefault(name => Clashes(Symbols.Identifier(name)!));
        return clash is null ? null : $"The variable '{clash}' clashes with a name in '{type.Name}'.";
    }
}
