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

        IncrementalValuesProvider<RingModel> rings =
            Models(context, KnownNames.RingAttribute, IsClass, ModelReader.ReadRing);
        context.RegisterSourceOutput(rings, WriteRing);

        IncrementalValuesProvider<GeneratedFile> conversions = rings.Collect()
            .SelectMany(static (all, _) => ConversionEmitter.Pairs(all))
            .Select(static (pair, _) => ConversionEmitter.Emit(pair.Integral, pair.Other));
        context.RegisterSourceOutput(conversions, GeneratedFile.Write);

        IncrementalValuesProvider<ModuleModel> modules =
            Models(context, KnownNames.ModuleAttribute, IsClass, ModelReader.ReadModule);
        context.RegisterSourceOutput(modules, WriteModule);

        IncrementalValuesProvider<QuotientModel> quotients =
            Models(context, KnownNames.QuotientAttribute, IsClass, ModelReader.ReadQuotient);
        context.RegisterSourceOutput(quotients, WriteQuotient);
        JsonContextEmitter.Register(context, rings, modules, quotients);

        IncrementalValuesProvider<IdealModel> ideals =
            Models(context, KnownNames.IdealAttribute, IsPropertyOrMethod, ModelReader.ReadIdeal);
        context.RegisterSourceOutput(ideals, WriteIdeal);
    }

    /// <summary>The models of the sound declarations that have this attribute.</summary>
    private static IncrementalValuesProvider<TModel> Models<TModel>(
        IncrementalGeneratorInitializationContext context,
        string attribute,
        Func<SyntaxNode, CancellationToken, bool> isCandidate,
        Func<GeneratorAttributeSyntaxContext, AnalyzerConfigOptionsProvider, CancellationToken, TModel?> read)
        where TModel : class
    {
        // Reading waits for the settings, as an argument may name a γ that comes from them.
        return context.SyntaxProvider
            .ForAttributeWithMetadataName(attribute, isCandidate, static (marked, _) => marked)
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select((pair, cancellation) => read(pair.Left, pair.Right, cancellation))
            .Where(static model => model is not null)
            .WithTrackingName(typeof(TModel).Name)!;
    }

    private static bool IsClass(SyntaxNode node, CancellationToken _) => node is ClassDeclarationSyntax;

    private static bool IsPropertyOrMethod(SyntaxNode node, CancellationToken _) =>
        node is PropertyDeclarationSyntax or MethodDeclarationSyntax;

    private static void WriteRing(SourceProductionContext output, RingModel ring) =>
        output.AddSource(ring.Type.FileName, RingEmitter.Emit(ring));

    private static void WriteModule(SourceProductionContext output, ModuleModel module) =>
        output.AddSource(module.Type.FileName, ModuleEmitter.Emit(module));

    private static void WriteQuotient(SourceProductionContext output, QuotientModel quotient) =>
        output.AddSource(quotient.Type.FileName, QuotientEmitter.Emit(quotient, output.CancellationToken));

    private static void WriteIdeal(SourceProductionContext output, IdealModel ideal) =>
        output.AddSource(ideal.FileName, IdealEmitter.Emit(ideal, output.CancellationToken));
}
