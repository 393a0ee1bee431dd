using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;

namespace Kronecker.Analyzers;

/// <summary>What has been learned about one compilation: its rings, and what its fields, properties and locals hold.</summary>
internal sealed class Catalog(Compilation compilation)
{
    private readonly ConcurrentDictionary<ITypeSymbol, PolynomialRing?> _rings = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, Definition?> _members = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<IOperation, Locals> _locals = new();

    /// <summary>Runs an analyzer's registration, unless the compilation does not use the runtime at all.</summary>
    public static void OnStart(AnalysisContext context, Action<CompilationStartAnalysisContext, Catalog> register) =>
        context.RegisterCompilationStartAction(start =>
        {
            if (start.Compilation.ReferencedAssemblyNames.Any(assembly => assembly.Name == "Kronecker"))
            {
                register(start, new Catalog(start.Compilation));
            }
        });

    /// <summary>The ring of a generated class, with the γ that it was generated with; null for any other type.</summary>
    public PolynomialRing? RingOf(ITypeSymbol? type) =>
        type is INamedTypeSymbol named && named.BaseType.IsKronecker(nameof(Polynomial))
            ? _rings.GetOrAdd(named.OriginalDefinition, ReadRing)
            : null;

    /// <summary>The ring and rank of a generated module; null for any other type.</summary>
    public (PolynomialRing Ring, int Rank)? ModuleOf(INamedTypeSymbol type) =>
        type.BaseType.IsKronecker("PolynomialVector")
        && RingOf(type.BaseType!.TypeArguments[1]) is { } ring
        && type.FindAttribute(nameof(FreeModuleAttribute))?.ConstructorArguments is [_, { Value: int rank }]
            ? (ring, rank)
            : null;

    public Definition? DefinitionOf(ISymbol member, CancellationToken cancellation) =>
        _members.GetOrAdd(member.OriginalDefinition, symbol => Definition.Of(symbol, syntax => Bind(syntax, cancellation), cancellation));

    public Locals LocalsAround(IOperation operation)
    {
        while (operation.Parent is { } parent)
        {
            operation = parent;
        }

        return _locals.GetOrAdd(operation, static root => new Locals(root));
    }

    private static PolynomialRing? ReadRing(ITypeSymbol type) => RingDeclaration.Read((INamedTypeSymbol)type)?.Ring is { } ring
        ? new PolynomialRing(
            ring.Coefficients, ring.Symbols, ring.Order, (type.GetMembers("Gamma").FirstOrDefault() as IFieldSymbol)?.ConstantValue as int?)
        : null;

    [SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1030", Justification = "An initialiser may be in any file, and is bound once.")]
    private IOperation? Bind(SyntaxNode syntax, CancellationToken cancellation) =>
        compilation.ContainsSyntaxTree(syntax.SyntaxTree)
            ? compilation.GetSemanticModel(syntax.SyntaxTree).GetOperation(syntax, cancellation)
            : null;
}
