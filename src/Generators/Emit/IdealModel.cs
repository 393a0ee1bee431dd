namespace Kronecker.Generators;

/// <summary>All that the code of a build-time ideal depends on.</summary>
/// <param name="Owner">The type that the member is in.</param>
/// <param name="Header">That type's header.</param>
/// <param name="Signature">The member's modifiers, type and name.</param>
/// <param name="Name">The member's name.</param>
/// <param name="RingType">The class of the polynomials.</param>
/// <param name="Ring">Its ring.</param>
/// <param name="Generators">The generators, joined.</param>
/// <param name="MaxSteps">The steps that the basis may take.</param>
internal sealed record IdealModel(
    TypeModel Owner,
    string Header,
    string Signature,
    string Name,
    string RingType,
    PolynomialRing Ring,
    string Generators,
    long MaxSteps = 0)
{
    public string FileName
    {
        get
        {
            TypeModel namedAfterMember = Owner with { FullName = Owner.FullName + Name };
            return $"{Name}.{namedAfterMember.FileName}";
        }
    }

    public static IdealModel Of(
        ISymbol member, MemberDeclarationSyntax syntax, IdealDeclaration declaration, Compilation compilation)
    {
        string ring = declaration.RingType!.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
        string modifiers = string.Join(" ", syntax.Modifiers.Select(modifier => modifier.Text));
        string parameters = member is IMethodSymbol ? "()" : "";
        return new IdealModel(
            TypeModel.Of(member.ContainingType, compilation),
            TypeModel.Header(member.ContainingType),
            $"{modifiers} global::Kronecker.Ideal<{ring}> {TypeModel.Escape(member.Name)}{parameters}",
            member.Name,
            ring,
            declaration.Ring!,
            BuiltBasis.Join(declaration.Generators));
    }
}
