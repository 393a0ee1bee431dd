namespace Kronecker.Analyzers;

/// <summary>
/// One call of a function, with what its variables hold. The root stands for every call of every other function, so
/// it knows no parameters.
/// </summary>
internal sealed class Scope
{
    private readonly Scope? _outer;

    /// <summary>A root.</summary>
    public Scope() => Root = this;

    /// <param name="function">What is called.</param>
    /// <param name="arguments">The values of its parameters.</param>
    /// <param name="caller">Where it is called.</param>
    public Scope(Function function, object[] arguments, Scope caller)
    {
        Function = function;
        Arguments = arguments;
        Root = caller.Root;
        Depth = caller.Depth + 1;

        // A lambda or a local function sees the variables of the function that it is written in.
        _outer = caller.Of(function.Symbol);
    }

    public Scope Root { get; }

    public bool IsRoot => Function is null;

    public Function? Function { get; }

    public object[] Arguments { get; } = [];

    /// <summary>The number of calls that are under way.</summary>
    public int Depth { get; }

    /// <summary>The values of its variables. One that is unknown, or is still being computed, has null.</summary>
    public Dictionary<ISymbol, object?> Variables { get; } = new(SymbolEqualityComparer.Default);

    /// <summary>Likewise the tuples that its declarations take apart.</summary>
    public Dictionary<SyntaxNode, object?> Deconstructed { get; } = [];

    /// <summary>The call of the function that declares a symbol, as seen from here; else the root.</summary>
    public Scope Of(ISymbol symbol)
    {
        ISymbol owner = symbol.ContainingSymbol.OriginalDefinition;
        Scope scope = this;
        while (scope.Function is { } function && !SymbolEqualityComparer.Default.Equals(function.Symbol, owner))
        {
            scope = scope._outer!;
        }

        return scope;
    }
}
