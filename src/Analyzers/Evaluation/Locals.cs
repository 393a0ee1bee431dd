namespace Kronecker.Analyzers;

/// <summary>Where the locals, parameters and local functions of one body are used and written.</summary>
internal sealed class Locals
{
    private readonly Dictionary<ISymbol, List<IOperation>> _uses = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, List<Write>> _writes = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ILocalSymbol> _declared = new(SymbolEqualityComparer.Default);

    public Locals(IOperation body)
    {
        foreach (IOperation operation in body.Descendants())
        {
            Note(operation);
        }
    }

    public static IOperation RootOf(IOperation operation)
    {
        while (operation.Parent is { } parent)
        {
            operation = parent;
        }

        return operation;
    }

    /// <summary>The lambda or local function that an operation is in, or else the whole body.</summary>
    public static IOperation FunctionAround(IOperation operation)
    {
        while (operation.Parent is { } parent)
        {
            operation = parent;
            if (operation is IAnonymousFunctionOperation or ILocalFunctionOperation)
            {
                break;
            }
        }

        return operation;
    }

    /// <summary>The value of a local that is assigned exactly once; null for any other.</summary>
    public IOperation? ValueOf(ILocalSymbol local) =>
        _declared.Contains(local) && Find(_writes, local) is [var only] ? only.Value : null;

    /// <summary>The deconstruction that declares a local, if nothing else writes to it.</summary>
    public Deconstruction? DeconstructionOf(ILocalSymbol local) =>
        Find(_writes, local) is [{ Site: ILocalReferenceOperation { IsDeclaration: true } declaration }]
            ? Deconstruction.Around(declaration)
            : null;

    public IReadOnlyList<IOperation> UsesOf(ISymbol symbol) => Find(_uses, symbol.OriginalDefinition);

    /// <summary>Whether only plain assignments in this function change the local.</summary>
    public bool IsAssignedPlainly(ILocalSymbol local, IOperation function) =>
        _declared.Contains(local)
        && Find(_writes, local).TrueForAll(write => write.Value is not null && FunctionAround(write.Site) == function);

    /// <summary>The code that computes what is put into a local.</summary>
    public IEnumerable<IOperation> SourcesOf(ILocalSymbol local) =>
        Find(_writes, local).Select(write => write.Value ?? SourceAround(write.Site));

    /// <summary>The code that computes what is written at this place.</summary>
    public static IOperation SourceAround(IOperation site)
    {
        while (site is not (IIsPatternOperation or IAssignmentOperation or { Syntax: StatementSyntax })
            && site.Parent is { } parent)
        {
            switch (parent)
            {
                case IForEachLoopOperation loop:
                    return loop.Collection;
                case ISwitchOperation choice:
                    return choice.Value;
                case ISwitchExpressionOperation choice:
                    return choice.Value;
                case IConditionalOperation { Syntax: StatementSyntax } or ILoopOperation or ICatchClauseOperation:
                    return site;
            }

            site = parent;
        }

        return site;
    }

    private static List<T> Find<T>(Dictionary<ISymbol, List<T>> table, ISymbol symbol) =>
        table.TryGetValue(symbol, out List<T>? found) ? found : [];

    private static void Add<T>(Dictionary<ISymbol, List<T>> table, ISymbol symbol, T item)
    {
        List<T> items = Find(table, symbol);
        items.Add(item);
        table[symbol] = items;
    }

    private void Note(IOperation operation)
    {
        switch (operation)
        {
            case IVariableDeclaratorOperation declarator:
                NoteDeclaration(declarator);
                break;
            case ILocalReferenceOperation reference:
                NoteReference(reference);
                break;
            case IParameterReferenceOperation reference:
                Add(_uses, reference.Parameter.OriginalDefinition, reference);
                break;
            case IDeclarationPatternOperation { DeclaredSymbol: { } local }:
                Add(_writes, local, new Write(operation, Value: null));
                break;
            case IRecursivePatternOperation { DeclaredSymbol: { } local }:
                Add(_writes, local, new Write(operation, Value: null));
                break;
            case IInvocationOperation { TargetMethod.MethodKind: MethodKind.LocalFunction }:
            case IMethodReferenceOperation { Method.MethodKind: MethodKind.LocalFunction }:
                Add(_uses, SourceIndex.MemberUsedBy(operation)!, operation);
                break;
        }
    }

    private void NoteDeclaration(IVariableDeclaratorOperation declarator)
    {
        if (declarator is not { Symbol.RefKind: RefKind.None, Syntax: VariableDeclaratorSyntax })
        {
            Add(_writes, declarator.Symbol, new Write(declarator, Value: null));
            return;
        }

        _declared.Add(declarator.Symbol);
        if (declarator.GetVariableInitializer() is { } initializer)
        {
            Add(_writes, declarator.Symbol, new Write(declarator, initializer.Value));
        }
    }

    private void NoteReference(ILocalReferenceOperation reference)
    {
        if (reference.Parent is ISimpleAssignmentOperation assignment && assignment.Target == reference)
        {
            IOperation? value = assignment.Parent is IExpressionStatementOperation ? assignment.Value : null;
            Add(_writes, reference.Local, new Write(reference, value));
            return;
        }

        Add(_uses, reference.Local, reference);
        if (reference.IsDeclaration || Writes.MayWrite(reference))
        {
            Add(_writes, reference.Local, new Write(reference, Value: null));
        }
    }

    /// <summary>A place that may change a local. It has a value only if it is a plain assignment.</summary>
    private sealed record Write(IOperation Site, IOperation? Value);
}
