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
    TypeModel Owner, string Header, string Signature, string Name, string RingType, PolynomialRing Ring, string Generators,
    long MaxSteps = 0)
{
    public string FileName => $"{Name}.{(Owner with { FullName = Owner.FullName + Name }).FileName}";

    public static IdealModel Of(ISymbol member, MemberDeclarationSyntax syntax, IdealDeclaration declaration, Compilation compilation)
    {
        string ring = declaration.RingType!.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
        string modifiers = string.Join(" ", syntax.Modifiers.Select(modifier => modifier.Text));
        return new IdealModel(
            TypeModel.Of(member.ContainingType, compilation),
            TypeModel.Header(member.ContainingType),
            $"{modifiers} global::Kronecker.Ideal<{ring}> {TypeModel.Escape(member.Name)}{(member is IMethodSymbol ? "()" : "")}",
            member.Name,
            ring,
            declaration.Ring!,
            BuiltBasis.Join(declaration.Generators));
    }
}

/// <summary>Writes a build-time ideal: its generators, and its basis if the steps sufficed.</summary>
internal static class IdealEmitter
{
    public static string Emit(IdealModel ideal, CancellationToken cancellation)
    {
        static string List(string[] texts) =>
            $"new string[]\n        {{\n{string.Concat(texts.Select(text => $"            {SourceWriter.Literal(text)},\n"))}        }}";

        // Without a nullable context, this part of the member agrees with any annotations on the user's part.
        SourceWriter code = new(ideal.Owner with { HasNullable = false });
        code.Member("#pragma warning disable CS3002, CS3003, CS3008 // The type and the name are the user's choice.");
        code.Open(ideal.Header);
        code.Member($"{ideal.Signature} => __{ideal.Name}.Value;");
        code.Member($$"""
            private static class __{{ideal.Name}}
            {
                public static readonly global::Kronecker.Ideal<{{ideal.RingType}}> Value = global::Kronecker.CompilerServices.GeneratedCode.Ideal(
                    {{ideal.RingType}}.Zero,
                    generators: {{List(BuiltBasis.Split(ideal.Generators))}},
                    basis: {{(BuiltBasis.Of(ideal.Ring, ideal.Generators, ideal.MaxSteps, cancellation) is { } basis ? List(basis) : "null")}});
            }
            """);
        return code.Finish();
    }
}
