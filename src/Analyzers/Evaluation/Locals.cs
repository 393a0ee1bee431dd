namespace Kronecker.Analyzers;

/// <summary>The locals of one body that are assigned exactly once, and what they are assigned.</summary>
internal sealed class Locals
{
    // Null where there is a second write.
    private readonly Dictionary<ILocalSymbol, IOperation?> _values = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ILocalSymbol> _declared = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ILocalSymbol> _escaping = new(SymbolEqualityComparer.Default);

    public Locals(IOperation body)
    {
        foreach (IOperation operation in body.Descendants())
        {
            if (operation is IVariableDeclaratorOperation { Symbol.RefKind: RefKind.None, Syntax: VariableDeclaratorSyntax } declarator)
            {
                _declared.Add(declarator.Symbol);
                if (declarator.GetVariableInitializer() is { } initializer)
                {
                    Write(declarator.Symbol, initializer.Value);
                }
            }
            else if (operation is ILocalReferenceOperation reference)
            {
                Note(reference);
            }
        }
    }

    public IOperation? ValueOf(ILocalSymbol local) =>
        _declared.Contains(local) && _values.TryGetValue(local, out IOperation? value) ? value : null;

    /// <summary>Whether anything but the library gets hold of the local, and so could change the items of an array in it.</summary>
    public bool Escapes(ILocalSymbol local) => _escaping.Contains(local);

    private static bool IsReadByLibrary(IOperation use) => use.Parent switch
    {
        IConversionOperation conversion => IsReadByLibrary(conversion),
        IArgumentOperation { Parameter.ContainingSymbol: { } method } => Algebra.Owns(method),
        _ => use.Syntax.Parent is SpreadElementSyntax,
    };

    private void Note(ILocalReferenceOperation reference)
    {
        if (reference.Parent is ISimpleAssignmentOperation assignment && assignment.Target == reference)
        {
            Write(reference.Local, assignment.Parent is IExpressionStatementOperation ? assignment.Value : null);
        }
        else if (Writes.MayWrite(reference.Syntax)
            || reference.Parent is IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out })
        {
            Write(reference.Local, null);
        }
        else if (!IsReadByLibrary(reference))
        {
            _escaping.Add(reference.Local);
        }
    }

    private void Write(ILocalSymbol local, IOperation? value) => _values[local] = _values.ContainsKey(local) ? null : value;
}
