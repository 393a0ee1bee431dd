namespace Kronecker.Analyzers;

/// <summary>How the value of an expression comes from those of its operands.</summary>
/// <param name="Operands">What must be known first.</param>
/// <param name="Combine">
/// Makes the value from theirs, or a further recipe to go on with; null if it is unknown all the same.
/// </param>
internal sealed record Recipe(IReadOnlyList<IOperation> Operands, Func<object[], object?> Combine)
{
    /// <summary>Whether an operand may arrive as a <see cref="RunningSum"/>.</summary>
    public bool TakesRunningSums { get; init; }

    /// <summary>The scope of the operand at an index, if it is not that of the expression.</summary>
    public Func<int, Scope>? ScopeOf { get; init; }

    public static Recipe? Ready(object? value) => value is null ? null : new Recipe([], _ => value);

    public static Recipe SameAs(IOperation operand) => new([operand], values => values[0]) { TakesRunningSums = true };

    /// <summary>The arguments of a call, in the order of the parameters.</summary>
    public static IOperation[] InOrder(IEnumerable<IArgumentOperation> arguments) =>
        [.. arguments.OrderBy(argument => argument.Parameter?.Ordinal).Select(argument => argument.Value)];
}
