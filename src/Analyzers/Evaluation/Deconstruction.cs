namespace Kronecker.Analyzers;

/// <summary>Where a local that is declared as in <c>var (f, g) = source;</c> gets its value.</summary>
/// <param name="Local">The local.</param>
/// <param name="Source">The expression that is taken apart.</param>
/// <param name="Path">The index of its part at each level of nesting, outermost first.</param>
internal sealed record Deconstruction(ILocalSymbol Local, IOperation Source, IReadOnlyList<int> Path)
{
    /// <summary>The deconstruction that a declaration stands in; null if it is in none.</summary>
    public static Deconstruction? Around(ILocalReferenceOperation declaration)
    {
        Stack<int> path = new();
        IOperation target = declaration;
        while (target.Parent is ITupleOperation or IDeclarationExpressionOperation)
        {
            if (target.Parent is ITupleOperation tuple)
            {
                path.Push(tuple.Elements.IndexOf(target));
            }

            target = target.Parent;
        }

        // An assignment whose own value is used shares the parts with that use.
        if (target.Parent is not IDeconstructionAssignmentOperation { Parent: IExpressionStatementOperation } assignment
            || assignment.Target != target)
        {
            return null;
        }

        // The other parts of a literal need not be known.
        IOperation source = assignment.Value;
        while (path.Count > 0 && AsLiteral(source) is { } literal && path.Peek() < literal.Elements.Length)
        {
            source = literal.Elements[path.Pop()];
        }

        return new Deconstruction(declaration.Local, source, [.. path]);
    }

    private static ITupleOperation? AsLiteral(IOperation source) => source switch
    {
        ITupleOperation literal => literal,
        IConversionOperation { IsImplicit: true, OperatorMethod: null, Operand: ITupleOperation literal } => literal,
        _ => null,
    };
}
