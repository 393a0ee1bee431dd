using Microsoft.CodeAnalysis.Diagnostics;

namespace Kronecker.Generators;

/// <summary>A property or method marked as an ideal to solve at build time.</summary>
/// <param name="Attribute">The attribute.</param>
/// <param name="RingType">The class of the polynomials; null if the member has the wrong type.</param>
/// <param name="Ring">Its ring; null if that is faulty.</param>
/// <param name="Generators">The text of each generator.</param>
/// <param name="Faults">What is wrong with the member.</param>
internal sealed record IdealDeclaration(
    AttributeData Attribute, INamedTypeSymbol? RingType, PolynomialRing? Ring, string[] Generators, IReadOnlyList<Fault> Faults)
{
    /// <summary>The declaration, or null if the member is not marked.</summary>
    public static IdealDeclaration? Read(
        ISymbol member, AnalyzerConfigOptionsProvider? settings = null, CancellationToken cancellation = default)
    {
        if (member.FindAttribute(nameof(IdealAttribute)) is not { } attribute)
        {
            return null;
        }

        ITypeSymbol? type = member switch
        {
            IPropertySymbol { IsStatic: true, IsReadOnly: true, RefKind: RefKind.None } property => property.Type,
            IMethodSymbol { IsStatic: true, Parameters.IsEmpty: true, Arity: 0, RefKind: RefKind.None } method => method.ReturnType,
            _ => null,
        };
        INamedTypeSymbol? ringType = type.IsKronecker("Ideal") ? ((INamedTypeSymbol)type!).TypeArguments[0] as INamedTypeSymbol : null;
        RingDeclaration? declared =
            ringType is null ? null : RingDeclaration.Read(ringType.OriginalDefinition, settings, cancellation);
        PolynomialRing? ring = declared is { IsUsable: true } ? declared.Ring : null;

        // A faulty ring in this project has an error of its own, and the member is not to blame.
        bool hasRing = ring is not null || declared?.Attribute.ApplicationSyntaxReference is not null;
        List<Fault> faults = [.. Extensibility.OfContainers(member.ContainingType)];
        if (!hasRing || !member.DeclaringSyntaxReferences.All(part => IsPartialWithoutBody(part.GetSyntax())))
        {
            faults.Add(new Fault(
                FaultKind.Declaration,
                $"'{member.Name}' must be a static partial get-only property, or method without parameters, of type Ideal<T> for a typed ring T."));
        }

        string[] generators = new AttributeArguments(attribute, member, settings).Positional() is [object?[] texts]
            ? [.. texts.Select(text => text as string ?? "")]
            : [];
        return new IdealDeclaration(attribute, ringType, ring, generators, faults);
    }

    private static bool IsPartialWithoutBody(SyntaxNode syntax) =>
        syntax is MemberDeclarationSyntax member && member.Modifiers.Any(SyntaxKind.PartialKeyword)
        && syntax is MethodDeclarationSyntax { Body: null, ExpressionBody: null }
            or PropertyDeclarationSyntax { AccessorList.Accessors: [{ Body: null, ExpressionBody: null }] };
}
