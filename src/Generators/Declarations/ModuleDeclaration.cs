using Microsoft.CodeAnalysis.Diagnostics;

namespace Kronecker.Generators;

/// <summary>A class marked as a free module, read once for the generator and the analyzers alike.</summary>
/// <param name="Attribute">The attribute.</param>
/// <param name="Ring">The class of the components; null if the argument names no usable ring.</param>
/// <param name="Rank">The number of components.</param>
/// <param name="Faults">Why the class gets no code.</param>
internal sealed record ModuleDeclaration(
    AttributeData Attribute, INamedTypeSymbol? Ring, int Rank, IReadOnlyList<Fault> Faults)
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
        AttributeArguments arguments = new(attribute, type, settings);

        // The compiler itself reports arguments of any other kind.
        if (arguments.Positional() is not [var argument, int rank] || !IsTypeOrNull(argument))
        {
            return new ModuleDeclaration(attribute, null, 0, faults);
        }

        var ring = argument as INamedTypeSymbol;
        RingDeclaration? declared =
            ring is null ? null : RingDeclaration.Read(ring.OriginalDefinition, settings, cancellation);
        string? complaint = ring is not null && declared is { IsUsable: true }
            ? ComplaintAboutRing(ring, type)
            : $"'{argument ?? "null"}' is not a valid class marked [PolynomialRing].";
        if (complaint is not null)
        {
            faults.Add(new Fault(FaultKind.Module, complaint, "ring"));
        }

        if (rank is < 1 or > MaxRank)
        {
            string message = $"A typed module has a rank from 1 to {MaxRank}. PolynomialRing.Vector takes any.";
            faults.Add(new Fault(FaultKind.Module, message, "rank"));
        }

        return new ModuleDeclaration(attribute, complaint is null ? ring : null, rank, faults);
    }

    /// <summary>Why a sound ring does not suit this module; null if it does.</summary>
    private static string? ComplaintAboutRing(INamedTypeSymbol ring, INamedTypeSymbol module)
    {
        if (IsUnbound(ring))
        {
            return $"'{ring}' needs the type arguments of the types around it.";
        }

        if (IsPublic(module) && !IsPublic(ring))
        {
            return $"'{module.Name}' is public, so its ring '{ring.Name}' must be too.";
        }

        if (module.FindAttribute(nameof(PolynomialRingAttribute)) is not null)
        {
            return $"'{module.Name}' cannot be both a ring and a module.";
        }

        return null;
    }

    private static bool IsTypeOrNull(object? argument) => argument is null or (ITypeSymbol and not IErrorTypeSymbol);

    private static bool IsUnbound(INamedTypeSymbol? type) =>
        type is not null && (type.IsUnboundGenericType || IsUnbound(type.ContainingType));

    private static bool IsPublic(INamedTypeSymbol? type) =>
        type is null || (type.DeclaredAccessibility == Accessibility.Public && IsPublic(type.ContainingType));
}
