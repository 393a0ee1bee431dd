namespace Kronecker.Analyzers;

/// <summary>Finds the static members of a type that may be read before their initialisers have run.</summary>
/// <param name="type">The type.</param>
/// <param name="followsCalls">Whether to look beyond the initialisers and the properties that they read.</param>
/// <param name="source">The compilation's code.</param>
/// <param name="cancellation">Cancels the search.</param>
internal sealed class EarlyReads(
    INamedTypeSymbol type, bool followsCalls, SourceIndex source, CancellationToken cancellation)
{
    private const int MaxOtherTypes = 32;

    private readonly HashSet<ISymbol> _reached = new(SymbolEqualityComparer.Default);
    private readonly Stack<IOperation> _pending = new();
    private int _otherTypes;

    private bool HasGivenUp => _otherTypes > MaxOtherTypes;

    /// <summary>
    /// Whether a program carries on with the type's default. A null polynomial throws, but a number is a quiet 0.
    /// </summary>
    public static bool HasQuietDefault(ITypeSymbol? type) =>
        type is { IsValueType: true } || type.IsKronecker(nameof(SolverOptions));

    public HashSet<ISymbol> Find()
    {
        HashSet<ISymbol> early = new(SymbolEqualityComparer.Default);

        // The compiler lists members in the order in which it runs their initialisers.
        foreach (ISymbol member in type.GetMembers().Where(member => member.IsStatic))
        {
            if (InitializerOf(member) is not { } initializer)
            {
                continue;
            }

            Walk(initializer);
            if (HasGivenUp || _reached.Contains(member))
            {
                early.Add(member);
            }
        }

        return early;
    }

    private IOperation? InitializerOf(ISymbol member)
    {
        SyntaxNode? syntax = SourceIndex.Declarations(member, cancellation).FirstOrDefault() switch
        {
            VariableDeclaratorSyntax field => field.Initializer,
            PropertyDeclarationSyntax property => property.Initializer,
            _ => null,
        };
        return syntax is null ? null : source.Bind(syntax, cancellation);
    }

    private void Walk(IOperation initializer)
    {
        _pending.Push(initializer);
        while (_pending.Count > 0 && !HasGivenUp)
        {
            IOperation operation = _pending.Pop();
            if (operation.ConstantValue.HasValue || (operation is IAnonymousFunctionOperation && !followsCalls))
            {
                continue;
            }

            Push(operation.ChildOperations);
            if (SourceIndex.MemberUsedBy(operation) is { } member && _reached.Add(member))
            {
                Enter(member);
            }
        }
    }

    private void Enter(ISymbol member)
    {
        if (!Extensibility.IsWrittenByHand(member))
        {
            return;
        }

        INamedTypeSymbol owner = member.ContainingType;
        if (!SymbolEqualityComparer.Default.Equals(owner, type))
        {
            EnterOtherType(owner);
        }
        else if (followsCalls && member is IMethodSymbol { MethodKind: MethodKind.Constructor })
        {
            // Whoever gets the new object may call any of its members.
            Push(type.GetMembers().Where(other => !other.IsStatic).SelectMany(CodeOf));
        }
        else if (followsCalls || member is IPropertySymbol)
        {
            Push(CodeOf(member).Where(code => code is not ISymbolInitializerOperation));
        }
    }

    // Its initialisers may run, and its overrides may be called, so all of its code counts.
    private void EnterOtherType(INamedTypeSymbol? other)
    {
        while (followsCalls && other is not null && Extensibility.IsWrittenByHand(other) && _reached.Add(other))
        {
            _otherTypes++;
            Push(other.GetMembers().Where(member => member is not ITypeSymbol).SelectMany(CodeOf));
            other = other.BaseType?.OriginalDefinition;
        }
    }

    private IEnumerable<IOperation> CodeOf(ISymbol member) => source.CodeOf(member, cancellation);

    private void Push(IEnumerable<IOperation> operations)
    {
        foreach (IOperation operation in operations)
        {
            _pending.Push(operation);
        }
    }
}
