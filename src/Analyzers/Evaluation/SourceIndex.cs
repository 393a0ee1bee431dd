using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Kronecker.Analyzers;

/// <summary>Finds the code of a member, and the code that mentions it, anywhere in one compilation.</summary>
internal sealed class SourceIndex(Compilation compilation)
{
    // An edit replaces one tree, so the others are read once.
    private static readonly ConditionalWeakTable<SyntaxTree, HashSet<string>> WordsByTree = new();
    private static readonly ConditionalWeakTable<SyntaxTree, StrongBox<bool>> LoopholesByTree = new();

    private static readonly string[] Loopholes =
        ["unsafe", "Unsafe", "UnsafeAccessor", "MemoryMarshal", "ImmutableCollectionsMarshal", "NonPublic"];

    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> _models = new();

    private readonly Lazy<bool> _hasLoopholes =
        new(() => compilation.SyntaxTrees.Any(tree => LoopholesByTree.GetValue(tree, FindLoopholes).Value));

    /// <summary>Whether any file names a means of writing to what is read-only.</summary>
    public bool HasLoopholes => _hasLoopholes.Value;

    /// <summary>The method, field or property that an operation uses, if any.</summary>
    public static ISymbol? MemberUsedBy(IOperation operation)
    {
        ISymbol? member = operation switch
        {
            IInvocationOperation call => call.TargetMethod,
            IMemberReferenceOperation reference => reference.Member,
            IObjectCreationOperation creation => creation.Constructor,
            IBinaryOperation binary => binary.OperatorMethod,
            IUnaryOperation unary => unary.OperatorMethod,
            IConversionOperation conversion => conversion.OperatorMethod,
            _ => null,
        };
        return member?.OriginalDefinition;
    }

    public IOperation? Bind(SyntaxNode syntax, CancellationToken cancellation) =>
        compilation.ContainsSyntaxTree(syntax.SyntaxTree) ? ModelOf(syntax).GetOperation(syntax, cancellation) : null;

    /// <summary>The bodies and initialisers of a member, or of all the members of a type, as written by hand.</summary>
    public IEnumerable<IOperation> CodeOf(ISymbol symbol, CancellationToken cancellation)
    {
        ISymbol implemented = (symbol as IMethodSymbol)?.PartialImplementationPart ?? symbol;
        if (!Extensibility.IsWrittenByHand(implemented))
        {
            return [];
        }

        return Declarations(implemented, cancellation)
            .SelectMany(declaration => declaration.DescendantNodes(node => !IsCode(node)))
            .Where(IsCode)
            .Select(code => Bind(code, cancellation))
            .OfType<IOperation>();
    }

    /// <summary>The body that a call is sure to run; null if it is not here, or can be overridden.</summary>
    public IOperation? BodyOf(IMethodSymbol method, CancellationToken cancellation)
    {
        bool isFinal = method is { IsVirtual: false, IsOverride: false, IsAbstract: false };
        bool isPlain = method.MethodKind is MethodKind.Ordinary or MethodKind.LocalFunction;
        bool isElsewhere = method.IsExtern || method.IsPartialDefinition;
        if (!isFinal || !isPlain || isElsewhere || method.DeclaringSyntaxReferences is not [var declaration])
        {
            return null;
        }

        IOperation? body = Bind(declaration.GetSyntax(cancellation), cancellation);
        return body is IMethodBodyOperation or ILocalFunctionOperation ? body : null;
    }

    /// <summary>Every use of a member. One that the compiler gives no operation is null.</summary>
    public IEnumerable<IOperation?> UsesOf(ISymbol member, CancellationToken cancellation)
    {
        IEnumerable<SyntaxNode> scopes = member.DeclaredAccessibility == Accessibility.Private
            ? Declarations(member.ContainingType, cancellation)
            : compilation.SyntaxTrees
                .Where(tree => WordsOf(tree).Contains(member.Name))
                .Select(tree => tree.GetRoot(cancellation));
        return UsesAmong(scopes.SelectMany(scope => scope.DescendantNodes()), member, cancellation);
    }

    /// <summary>The uses of a member among these nodes.</summary>
    public IEnumerable<IOperation?> UsesAmong(
        IEnumerable<SyntaxNode> nodes, ISymbol member, CancellationToken cancellation)
    {
        foreach (SimpleNameSyntax name in nodes.OfType<SimpleNameSyntax>())
        {
            if (name.Identifier.ValueText != member.Name || !compilation.ContainsSyntaxTree(name.SyntaxTree))
            {
                continue;
            }

            ISymbol? meant = ModelOf(name).GetSymbolInfo(name, cancellation).Symbol;
            if (SymbolEqualityComparer.Default.Equals(meant?.OriginalDefinition, member.OriginalDefinition))
            {
                yield return Bind(WholeUse(name, member), cancellation);
            }
        }
    }

    public static IEnumerable<SyntaxNode> Declarations(ISymbol symbol, CancellationToken cancellation) =>
        symbol.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax(cancellation));

    private static bool IsCode(SyntaxNode node) =>
        node is EqualsValueClauseSyntax or ArrowExpressionClauseSyntax or BlockSyntax or ConstructorInitializerSyntax;

    private static SyntaxNode WholeUse(SimpleNameSyntax name, ISymbol member)
    {
        SyntaxNode use = name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? access : name;
        return member is IMethodSymbol && use.Parent is InvocationExpressionSyntax call ? call : use;
    }

    // Searching the text first spares most files a walk over their tokens.
    private static StrongBox<bool> FindLoopholes(SyntaxTree tree)
    {
        string text = tree.GetText().ToString();
        return new StrongBox<bool>(Loopholes.Any(text.Contains) && WordsOf(tree).Overlaps(Loopholes));
    }

    private static HashSet<string> WordsOf(SyntaxTree tree) => WordsByTree.GetValue(tree, ReadWords);

    private static HashSet<string> ReadWords(SyntaxTree tree) =>
    [
        .. tree.GetRoot().DescendantTokens()
            .Where(token => token.Kind() is SyntaxKind.IdentifierToken or SyntaxKind.UnsafeKeyword)
            .Select(token => token.ValueText),
    ];

    [SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1030", Justification = "A member may be in any file.")]
    private SemanticModel ModelOf(SyntaxNode node) =>
        _models.GetOrAdd(node.SyntaxTree, tree => compilation.GetSemanticModel(tree));
}
