namespace Kronecker.Analyzers;

/// <summary>A method, a local function or a lambda that only fills its locals, and then returns a value.</summary>
internal sealed class Function
{
    private readonly bool[] _isWritten;

    private Function(IMethodSymbol symbol, IOperation result, Locals locals)
    {
        Symbol = symbol;
        Result = result;
        Locals = locals;
        _isWritten = [.. symbol.Parameters.Select(parameter => locals.UsesOf(parameter).Any(Writes.MayWrite))];
    }

    public IMethodSymbol Symbol { get; }

    /// <summary>The expression that it returns.</summary>
    public IOperation Result { get; }

    public Locals Locals { get; }

    /// <summary>The function with this body; null if it has any other shape.</summary>
    public static Function? Of(IMethodSymbol symbol, IOperation? body, Catalog catalog)
    {
        bool sharesVariables =
            symbol.RefKind != RefKind.None || symbol.Parameters.Any(parameter => parameter.RefKind != RefKind.None);
        if (symbol.IsAsync || sharesVariables || BlockOf(body) is not { } block)
        {
            return null;
        }

        IOperation[] rest = [.. block.Operations.Where(statement => !IsDeclaration(statement))];
        if (rest is not [IReturnOperation { Kind: OperationKind.Return, ReturnedValue: { } result }])
        {
            return null;
        }

        return new Function(symbol, result, catalog.LocalsAround(block));
    }

    /// <summary>Whether the parameter holds its argument throughout.</summary>
    public bool Keeps(IParameterSymbol parameter) => !_isWritten[parameter.Ordinal];

    private static IBlockOperation? BlockOf(IOperation? body) => body switch
    {
        IMethodBodyOperation method => method.BlockBody ?? method.ExpressionBody,
        ILocalFunctionOperation local => local.Body,
        IAnonymousFunctionOperation lambda => lambda.Body,
        _ => null,
    };

    private static bool IsDeclaration(IOperation statement) => statement switch
    {
        IVariableDeclarationGroupOperation or ILocalFunctionOperation => true,
        IExpressionStatementOperation { Operation: IDeconstructionAssignmentOperation } => true,
        IExpressionStatementOperation { Operation: ISimpleAssignmentOperation assignment } =>
            assignment.Target is ILocalReferenceOperation,
        _ => false,
    };
}
