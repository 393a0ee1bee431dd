namespace Kronecker.Engine;

/// <summary>What inserting a matrix's rows gave.</summary>
/// <param name="Pivots">The pivots that are new or have a smaller leading coefficient, leftmost first.</param>
/// <param name="UsefulRows">
/// The rows that did not just vanish, by index. Inserting only those gives the same pivots.
/// </param>
internal sealed record Echelon(List<Row> Pivots, List<int> UsefulRows)
{
    /// <summary>
    /// Whether the other rows are proved to vanish. Only <see cref="Matrix.MayLoseRank"/> allows less.
    /// </summary>
    public bool IsProved { get; init; } = true;
}
