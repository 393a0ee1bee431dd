using Microsoft.CodeAnalysis.Diagnostics;

namespace Kronecker.Generators;

/// <summary>Writes the classes that Kronecker's attributes ask for. A faulty declaration gets no code.</summary>
/// <param name="reportsFaults">Whether it says why, in place of the analyzer.</param>
[Generator(LanguageNames.CSharp)]
internal sealed class KroneckerGenerator(bool reportsFaults) : IIncrementalGenerator
{
    public KroneckerGenerator()
        : this(Host.IsBuild)
    {
    }

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        if (reportsFaults)
        {
            FaultReporter.Register(context);
        }

        IncrementalValuesProvider<RingModel> rings = context.SyntaxProvider
            .ForAttributeWithMetadataName(
                KnownNames.RingAttribute, static (node, _) => node is ClassDeclarationSyntax, Itself)
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select(static (pair, cancellation) => ReadRing(pair.Left, pair.Right, cancellation))
            .Where(static ring => ring is not null)
            .WithTrackingName(nameof(RingModel))!;
        context.RegisterSourceOutput(rings, static (output, ring) => output.AddSource(ring.Type.FileName, RingEmitter.Emit(ring)));
        context.RegisterSourceOutput(
            rings.Collect()
                .SelectMany(static (all, _) => ConversionEmitter.Pairs(all))
                .Select(static (pair, _) => ConversionEmitter.Emit(pair.Integral, pair.Other)),
            static (output, file) => output.AddSource(file.FileName, file.Source));

        IncrementalValuesProvider<ModuleModel> modules = context.SyntaxProvider
            .ForAttributeWithMetadataName(
                KnownNames.ModuleAttribute, static (node, _) => node is ClassDeclarationSyntax, Itself)
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select(static (pair, cancellation) => ReadModule(pair.Left, pair.Right, cancellation))
            .Where(static module => module is not null)
            .WithTrackingName(nameof(ModuleModel))!;
        context.RegisterSourceOutput(
            modules, static (output, module) => output.AddSource(module.Type.FileName, ModuleEmitter.Emit(module)));
        JsonContextEmitter.Register(context, rings, modules);

        IncrementalValuesProvider<IdealModel> ideals = context.SyntaxProvider
            .ForAttributeWithMetadataName(
                KnownNames.IdealAttribute,
                static (node, _) => node is PropertyDeclarationSyntax or MethodDeclarationSyntax,
                Itself)
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select(static (pair, cancellation) => ReadIdeal(pair.Left, pair.Right, cancellation))
            .Where(static ideal => ideal is not null)
            .WithTrackingName(nameof(IdealModel))!;
        context.RegisterSourceOutput(
            ideals, static (output, ideal) => output.AddSource(ideal.FileName, IdealEmitter.Emit(ideal, output.CancellationToken)));
    }

    // Reading waits for the settings, as an argument may name a γ that comes from them.
    private static GeneratorAttributeSyntaxContext Itself(
        GeneratorAttributeSyntaxContext context, CancellationToken _) => context;

    private static RingModel? ReadRing(GeneratorAttributeSyntaxContext context, AnalyzerConfigOptionsProvider settings, CancellationToken cancellation)
    {
        var type = (INamedTypeSymbol)context.TargetSymbol;
        if (RingDeclaration.Read(type, settings, cancellation) is not { Ring: { } ring, IsUsable: true } declaration
            || !IsOnTarget(declaration.Attribute, context))
        {
            return null;
        }

        int? gamma = ring.Gamma ?? Configuration.Gamma(settings, context.TargetNode.SyntaxTree);
        return RingModel.Of(ring, type, context.SemanticModel.Compilation) with { Gamma = gamma };
    }

    private static ModuleModel? ReadModule(
        GeneratorAttributeSyntaxContext context, AnalyzerConfigOptionsProvider settings, CancellationToken cancellation)
    {
        var type = (INamedTypeSymbol)context.TargetSymbol;
        return ModuleDeclaration.Read(type, settings, cancellation) is { Ring: { } ring, Faults.Count: 0 } declaration
            && IsOnTarget(declaration.Attribute, context)
            ? new ModuleModel(
                TypeModel.Of(type, context.SemanticModel.Compilation), ring.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
                ring.Name, declaration.Rank)
            : null;
    }

    // Each part of a partial class is visited, and only one may emit it. Roslyn 4.8 lists the attributes of all parts in the context.
    private static bool IsOnTarget(AttributeData attribute, GeneratorAttributeSyntaxContext context) =>
        attribute.ApplicationSyntaxReference is { } site
        && site.SyntaxTree == context.TargetNode.SyntaxTree
        && context.TargetNode.Span.Contains(site.Span);

    private static IdealModel? ReadIdeal(
        GeneratorAttributeSyntaxContext context, AnalyzerConfigOptionsProvider settings, CancellationToken cancellation)
    {
        var member = (MemberDeclarationSyntax)context.TargetNode;
        if (IdealDeclaration.Read(context.TargetSymbol, settings, cancellation) is not { Ring: not null, Faults: [] } declaration)
        {
            return null;
        }

        IdealModel ideal = IdealModel.Of(context.TargetSymbol, member, declaration, context.SemanticModel.Compilation);
        return ideal with { MaxSteps = Configuration.MaxSteps(settings, member.SyntaxTree) };
    }
}
