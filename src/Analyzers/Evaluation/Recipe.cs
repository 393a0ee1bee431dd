namespace Kronecker.Analyzers;

/// <summary>How the value of an expression comes from those of its operands.</summary>
/// <param name="Operands">What must be known first.</param>
/// <param name="Combine">Makes the value from theirs; null if it is unknown all the same.</param>
internal sealed record Recipe(IReadOnlyList<IOperation> Operands, Func<object[], object?> Combine)
{
    /// <summary>Whether an operand may arrive as a <see cref="RunningSum"/>.</summary>
    public bool TakesRunningSums { get; init; }

    public static Recipe? Ready(object? value) => value is null ? null : new Recipe([], _ => value);

    public static Recipe SameAs(IOperation operand) => new([operand], values => values[0]) { TakesRunningSums = true };
}
