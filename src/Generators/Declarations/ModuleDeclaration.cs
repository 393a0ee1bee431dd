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
        if (arguments.Positional() is not [var argument, int rank] || !RingArgument.IsTypeOrNull(argument))
        {
            return new ModuleDeclaration(attribute, null, 0, faults);
        }

        var ring = RingArgument.Read(argument, type, settings, cancellation);
        if (ring.Complaint is { } complaint)
        {
            faults.Add(new Fault(FaultKind.Module, complaint, "ring"));
        }

        if (rank is < 1 or > MaxRank)
        {
            string message = $"A typed module has a rank from 1 to {MaxRank}. PolynomialRing.Vector takes any.";
            faults.Add(new Fault(FaultKind.Module, message, "rank"));
        }

        return new ModuleDeclaration(attribute, ring.Type, rank, faults);
    }
}
