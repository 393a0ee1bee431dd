using Microsoft.CodeAnalysis.Diagnostics;

namespace Kronecker.Generators;

/// <summary>A class marked as a free module, read once for the generator and the analyzers alike.</summary>
/// <param name="Attribute">The attribute.</param>
/// <param name="Ring">The class of the components; null if the argument names no usable ring.</param>
/// <param name="Rank">The number of components.</param>
/// <param name="Faults">Why the class gets no code.</param>
internal sealed record ModuleDeclaration(AttributeData Attribute, INamedTypeSymbol? Ring, int Rank, IReadOnlyList<Fault> Faults)
{
    public const int MaxRank = 256;

    private static readonly string[] GeneratedMembers = ["Zero", "Basis", "Span", "MapTo", "Deconstruct", "Wrap"];

    /// <summary>The declaration, or null if the type is not marked.</summary>
    public static ModuleDeclaration? Read(
        INamedTypeSymbol type, AnalyzerConfigOptionsProvider? settings = null, CancellationToken cancellation = default)
    {
        if (type.FindAttribute(nameof(FreeModuleAttribute)) is not { } attribute)
        {
            return null;
        }

        List<Fault> faults = [.. Extensibility.OfClass(type, GeneratedMembers)];
        if (new AttributeArguments(attribute, type, settings).Positional()
            is not [(null or (ITypeSymbol and not IErrorTypeSymbol)) and var argument, int rank])
        {
            return new ModuleDeclaration(attribute, null, 0, faults);
        }

        var ring = argument as INamedTypeSymbol;
        RingDeclaration? declared = ring is null ? null : RingDeclaration.Read(ring.OriginalDefinition, settings, cancellation);
        string? complaint = ring is null || declared is not { IsUsable: true }
                ? $"'{argument ?? "null"}' is not a valid class marked [PolynomialRing]."
            : IsUnbound(ring) ? $"'{ring}' needs the type arguments of the types around it."
            : IsPublic(type) && !IsPublic(ring) ? $"'{type.Name}' is public, so its ring '{ring.Name}' must be too."
            : type.FindAttribute(nameof(PolynomialRingAttribute)) is not null ? $"'{type.Name}' cannot be both a ring and a module."
            : null;
        if (complaint is not null)
        {
            faults.Add(new Fault(FaultKind.Module, complaint, "ring"));
        }

        if (rank is < 1 or > MaxRank)
        {
            faults.Add(new Fault(
                FaultKind.Module, $"A typed module has a rank from 1 to {MaxRank}. PolynomialRing.Vector takes any.", "rank"));
        }

        return new ModuleDeclaration(attribute, complaint is null ? ring : null, rank, faults);
    }

    private static bool IsUnbound(INamedTypeSymbol? type) =>
        type is not null && (type.IsUnboundGenericType || IsUnbound(type.ContainingType));

    private static bool IsPublic(INamedTypeSymbol? type) =>
        type is null || (type.DeclaredAccessibility == Accessibility.Public && IsPublic(type.ContainingType));
}
