using Microsoft.CodeAnalysis.Diagnostics;

namespace Kronecker.Generators;

/// <summary>The ring that the attribute of a module or a quotient names.</summary>
/// <param name="Type">Its class; null if there is a complaint.</param>
/// <param name="Ring">The ring; null likewise.</param>
/// <param name="Complaint">Why it does not serve.</param>
internal sealed record RingArgument(INamedTypeSymbol? Type, PolynomialRing? Ring, string? Complaint)
{
    /// <summary>Whether an argument is one that the compiler does not report itself.</summary>
    public static bool IsTypeOrNull(object? argument) => argument is null or (ITypeSymbol and not IErrorTypeSymbol);

    public static RingArgument Read(
        object? argument,
        INamedTypeSymbol owner,
        AnalyzerConfigOptionsProvider? settings,
        CancellationToken cancellation)
    {
        var type = argument as INamedTypeSymbol;
        RingDeclaration? declared =
            type is null ? null : RingDeclaration.Read(type.OriginalDefinition, settings, cancellation);
        string? complaint = type is not null && declared is { IsUsable: true }
            ? ComplaintAbout(type, owner)
            : $"'{argument ?? "null"}' is not a valid class marked [PolynomialRing].";
        return complaint is null
            ? new RingArgument(type, declared!.Ring, Complaint: null)
            : new RingArgument(Type: null, Ring: null, complaint);
    }

    /// <summary>Why a sound ring does not suit the class; null if it does.</summary>
    private static string? ComplaintAbout(INamedTypeSymbol ring, INamedTypeSymbol owner)
    {
        if (IsUnbound(ring))
        {
            return $"'{ring}' needs the type arguments of the types around it.";
        }

        if (IsPublic(owner) && !IsPublic(ring))
        {
            return $"'{owner.Name}' is public, so its ring '{ring.Name}' must be too.";
        }

        (string Attribute, string Noun)[] roles =
        [
            (nameof(PolynomialRingAttribute), "ring"),
            (nameof(FreeModuleAttribute), "module"),
            (nameof(QuotientRingAttribute), "quotient"),
        ];
        return Array.FindAll(roles, role => owner.FindAttribute(role.Attribute) is not null) is [var one, var other, ..]
            ? $"'{owner.Name}' cannot be both a {one.Noun} and a {other.Noun}."
            : null;
    }

    private static bool IsUnbound(INamedTypeSymbol? type) =>
        type is not null && (type.IsUnboundGenericType || IsUnbound(type.ContainingType));

    private static bool IsPublic(INamedTypeSymbol? type) =>
        type is null || (type.DeclaredAccessibility == Accessibility.Public && IsPublic(type.ContainingType));
}
