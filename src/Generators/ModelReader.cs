using Microsoft.CodeAnalysis.Diagnostics;

namespace Kronecker.Generators;

/// <summary>Turns a marked declaration into the model for its emitter, or into null if it gets no code.</summary>
internal static class ModelReader
{
    public static RingModel? ReadRing(
        GeneratorAttributeSyntaxContext context, AnalyzerConfigOptionsProvider settings, CancellationToken cancellation)
    {
        var type = (INamedTypeSymbol)context.TargetSymbol;
        RingDeclaration? declaration = RingDeclaration.Read(type, settings, cancellation);
        if (declaration is not { Ring: { } ring, IsUsable: true } || !IsOnTarget(declaration.Attribute, context))
        {
            return null;
        }

        int? gamma = ring.Gamma ?? Configuration.Gamma(settings, context.TargetNode.SyntaxTree);
        return RingModel.Of(ring, type, context.SemanticModel.Compilation) with { Gamma = gamma };
    }

    public static ModuleModel? ReadModule(
        GeneratorAttributeSyntaxContext context, AnalyzerConfigOptionsProvider settings, CancellationToken cancellation)
    {
        var type = (INamedTypeSymbol)context.TargetSymbol;
        ModuleDeclaration? declaration = ModuleDeclaration.Read(type, settings, cancellation);
        if (declaration is not { Ring: { } ring, Faults.Count: 0 } || !IsOnTarget(declaration.Attribute, context))
        {
            return null;
        }

        TypeModel module = TypeModel.Of(type, context.SemanticModel.Compilation);
        string ringType = ring.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
        return new ModuleModel(module, ringType, ring.Name, declaration.Rank);
    }

    public static QuotientModel? ReadQuotient(
        GeneratorAttributeSyntaxContext context, AnalyzerConfigOptionsProvider settings, CancellationToken cancellation)
    {
        var type = (INamedTypeSymbol)context.TargetSymbol;
        QuotientDeclaration? declaration = QuotientDeclaration.Read(type, settings, cancellation);
        if (declaration is not { Ring: { } ring, Faults.Count: 0 } || !IsOnTarget(declaration.Attribute, context))
        {
            return null;
        }

        Compilation compilation = context.SemanticModel.Compilation;
        return new QuotientModel(
            TypeModel.Of(type, compilation),
            declaration.RingType!.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
            ring,
            BuiltBasis.Join(declaration.Relations),
            Configuration.MaxSteps(settings, context.TargetNode.SyntaxTree),
            FreeNames.In(type, ring, compilation));
    }

    public static IdealModel? ReadIdeal(
        GeneratorAttributeSyntaxContext context, AnalyzerConfigOptionsProvider settings, CancellationToken cancellation)
    {
        var member = (MemberDeclarationSyntax)context.TargetNode;
        IdealDeclaration? declaration = IdealDeclaration.Read(context.TargetSymbol, settings, cancellation);
        if (declaration is not { Ring: not null, Faults: [] })
        {
            return null;
        }

        IdealModel ideal = IdealModel.Of(context.TargetSymbol, member, declaration, context.SemanticModel.Compilation);
        return ideal with { MaxSteps = Configuration.MaxSteps(settings, member.SyntaxTree) };
    }

    // Each part of a partial class is visited, and only one may emit it. Roslyn 4.8 lists the attributes of all parts
    // in the context.
    private static bool IsOnTarget(AttributeData attribute, GeneratorAttributeSyntaxContext context) =>
        attribute.ApplicationSyntaxReference is { } site
        && site.SyntaxTree == context.TargetNode.SyntaxTree
        && context.TargetNode.Span.Contains(site.Span);
}
