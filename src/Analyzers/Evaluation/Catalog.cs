using System.Collections.Concurrent;

namespace Kronecker.Analyzers;

/// <summary>
/// What has been learned about one compilation: its rings, and what its fields, properties and locals hold.
/// </summary>
internal sealed class Catalog(Compilation compilation)
{
    private readonly ConcurrentDictionary<ITypeSymbol, PolynomialRing?> _rings = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, Definition?> _members = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, Definition?> _instanceMembers = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, Function?> _methods = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<IOperation, Function?> _lambdas = new();
    private readonly ConcurrentDictionary<IOperation, Locals> _locals = new();
    private readonly ConcurrentDictionary<ISymbol, IOperation?[]> _uses = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, HashSet<ISymbol>> _readEarly = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, HashSet<ISymbol>> _mayBeReadEarly =
        new(SymbolEqualityComparer.Default);

    private readonly ConcurrentDictionary<ISymbol, ILookup<string, SyntaxNode>> _namesInConstructors =
        new(SymbolEqualityComparer.Default);

    public SourceIndex Source { get; } = new(compilation);

    /// <summary>Runs an analyzer's registration, unless the compilation does not use the runtime at all.</summary>
    public static void OnStart(AnalysisContext context, Action<CompilationStartAnalysisContext, Catalog> register) =>
        context.RegisterCompilationStartAction(start =>
        {
            if (start.Compilation.ReferencedAssemblyNames.Any(assembly => assembly.Name == "Kronecker"))
            {
                register(start, new Catalog(start.Compilation));
            }
        });

    /// <summary>The ring of a generated class, with the γ it was generated with; null for any other type.</summary>
    public PolynomialRing? RingOf(ITypeSymbol? type) =>
        type is INamedTypeSymbol named && named.BaseType.IsKronecker(nameof(Polynomial))
            ? _rings.GetOrAdd(named.OriginalDefinition, ReadRing)
            : null;

    /// <summary>The same, or for a generated quotient the ring that it lifts to.</summary>
    public PolynomialRing? CoverOf(ITypeSymbol? type)
    {
        INamedTypeSymbol? parent = type?.BaseType;
        bool isQuotient = parent is { Arity: 2 } && parent.IsKronecker(nameof(Residue));
        return RingOf(isQuotient ? parent!.TypeArguments[1] : type);
    }

    /// <summary>The ring and rank of a generated module; null for any other type.</summary>
    public (PolynomialRing Ring, int Rank)? ModuleOf(INamedTypeSymbol type)
    {
        if (!type.BaseType.IsKronecker("PolynomialVector") || RingOf(type.BaseType!.TypeArguments[1]) is not { } ring)
        {
            return null;
        }

        AttributeData? mark = type.FindAttribute(nameof(FreeModuleAttribute));
        return mark?.ConstructorArguments is [_, { Value: int rank }] ? (ring, rank) : null;
    }

    public Definition? DefinitionOf(ISymbol member, CancellationToken cancellation) =>
        _members.GetOrAdd(member.OriginalDefinition, symbol => Definition.Of(symbol, this, cancellation));

    /// <inheritdoc cref="Definition.OfInstance"/>
    public Definition? InstanceDefinitionOf(ISymbol member, CancellationToken cancellation) =>
        _instanceMembers.GetOrAdd(
            member.OriginalDefinition, symbol => Definition.OfInstance(symbol, this, cancellation));

    public Function? FunctionOf(IMethodSymbol method, CancellationToken cancellation)
    {
        IMethodSymbol declared = method.OriginalDefinition;
        return _methods.GetOrAdd(declared, _ => Function.Of(declared, Source.BodyOf(declared, cancellation), this));
    }

    public Function? FunctionOf(IAnonymousFunctionOperation lambda) =>
        _lambdas.GetOrAdd(lambda, _ => Function.Of(lambda.Symbol, lambda, this));

    /// <inheritdoc cref="SourceIndex.UsesOf"/>
    public IOperation?[] UsesOf(ISymbol member, CancellationToken cancellation) =>
        _uses.GetOrAdd(member.OriginalDefinition, symbol => [.. Source.UsesOf(symbol, cancellation)]);

    /// <summary>Whether a static member may be read while it still holds the default of its type.</summary>
    public bool MayBeReadEarly(ISymbol member, ITypeSymbol? type, CancellationToken cancellation) =>
        IsEarly(member, followsCalls: EarlyReads.HasQuietDefault(type), cancellation);

    /// <summary>The same for a member of any type, counting the methods that the initialisers call.</summary>
    public bool MayBeReadEarlyByCalls(ISymbol member, CancellationToken cancellation) =>
        IsEarly(member.OriginalDefinition, followsCalls: true, cancellation);

    /// <summary>Where the member's name stands in its own type, outside the methods.</summary>
    public IEnumerable<SyntaxNode> NamesInConstructors(ISymbol member, CancellationToken cancellation) =>
        _namesInConstructors.GetOrAdd(member.ContainingType, type => FindNames(type, cancellation))[member.Name];

    public Locals LocalsAround(IOperation operation) =>
        _locals.GetOrAdd(Locals.RootOf(operation), static root => new Locals(root));

    private static PolynomialRing? ReadRing(ITypeSymbol type)
    {
        if (RingDeclaration.Read((INamedTypeSymbol)type)?.Ring is not { } ring)
        {
            return null;
        }

        var gamma = type.GetMembers("Gamma").FirstOrDefault() as IFieldSymbol;
        return new PolynomialRing(ring.Coefficients, ring.Symbols, ring.Order, gamma?.ConstantValue as int?);
    }

    private static ILookup<string, SyntaxNode> FindNames(ISymbol type, CancellationToken cancellation)
    {
        static bool IsNoMethod(SyntaxNode node) =>
            node is not (MethodDeclarationSyntax or OperatorDeclarationSyntax or GlobalStatementSyntax);

        return SourceIndex.Declarations(type, cancellation)
            .SelectMany(declaration => declaration.DescendantNodes(IsNoMethod))
            .OfType<IdentifierNameSyntax>()
            .ToLookup(name => name.Identifier.ValueText, SyntaxNode (name) => name);
    }

    private bool IsEarly(ISymbol member, bool followsCalls, CancellationToken cancellation)
    {
        ConcurrentDictionary<ISymbol, HashSet<ISymbol>> earlyByType = followsCalls ? _mayBeReadEarly : _readEarly;
        HashSet<ISymbol> early = earlyByType.GetOrAdd(
            member.ContainingType,
            _ => new EarlyReads(member.ContainingType, followsCalls, Source, cancellation).Find());
        return early.Contains(member);
    }
}
