using Microsoft.CodeAnalysis.Diagnostics;

namespace Kronecker.Generators;

/// <summary>A property or method marked as an ideal to solve at build time.</summary>
/// <param name="Attribute">The attribute.</param>
/// <param name="RingType">The class of the polynomials; null if the member has the wrong type.</param>
/// <param name="Ring">Its ring; null if that is faulty.</param>
/// <param name="Generators">The text of each generator.</param>
/// <param name="Faults">What is wrong with the member.</param>
internal sealed record IdealDeclaration(
    AttributeData Attribute,
    INamedTypeSymbol? RingType,
    PolynomialRing? Ring,
    string[] Generators,
    IReadOnlyList<Fault> Faults)
{
    /// <summary>The declaration, or null if the member is not marked.</summary>
    public static IdealDeclaration? Read(
        ISymbol member, AnalyzerConfigOptionsProvider? settings = null, CancellationToken cancellation = default)
    {
        if (member.FindAttribute(nameof(IdealAttribute)) is not { } attribute)
        {
            return null;
        }

        INamedTypeSymbol? ringType = RingTypeOf(member);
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
                $"'{member.Name}' must be a static partial get-only property, or method without parameters, "
                + "of type Ideal<T> for a typed ring T."));
        }

        AttributeArguments arguments = new(attribute, member, settings);
        string[] generators = [];
        if (arguments.Positional() is [object?[] texts])
        {
            generators = Array.ConvertAll(texts, text => text as string ?? "");
        }

        return new IdealDeclaration(attribute, ringType, ring, generators, faults);
    }

    /// <summary>The T of a static member of type <c>Ideal&lt;T&gt;</c>; null if it has another shape.</summary>
    private static INamedTypeSymbol? RingTypeOf(ISymbol member)
    {
        ITypeSymbol? type = member switch
        {
            IPropertySymbol { IsStatic: true, IsReadOnly: true, RefKind: RefKind.None } property => property.Type,
            IMethodSymbol { IsStatic: true, Parameters.IsEmpty: true, Arity: 0, RefKind: RefKind.None } method =>
                method.ReturnType,
            _ => null,
        };
        if (type is not INamedTypeSymbol ideal || !ideal.IsKronecker("Ideal"))
        {
            return null;
        }

        return ideal.TypeArguments[0] as INamedTypeSymbol;
    }

    private static bool IsPartialWithoutBody(SyntaxNode syntax)
    {
        if (syntax is not MemberDeclarationSyntax member || !member.Modifiers.Any(SyntaxKind.PartialKeyword))
        {
            return false;
        }

        return member is MethodDeclarationSyntax { Body: null, ExpressionBody: null }
            or PropertyDeclarationSyntax { AccessorList.Accessors: [{ Body: null, ExpressionBody: null }] };
    }
}
