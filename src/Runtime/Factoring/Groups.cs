namespace Kronecker.Factoring;

/// <summary>
/// Partitions of the pieces that a polynomial has at a point. Each group lists the indices of its pieces.
/// </summary>
internal static class Groups
{
    public static List<int[]> Singletons(int count) => [.. Arrays.Indices(count).Select(int[] (piece) => [piece])];

    /// <summary>The coarser partition that a partition of the groups makes.</summary>
    public static List<int[]> Joined(this List<int[]> groups, List<int[]> together) =>
        together.ConvertAll(int[] (some) => [.. some.SelectMany(group => groups[group])]);

    public static T[] Products<T>(this List<int[]> groups, T[] pieces, Func<T, T, T> multiply) =>
        [.. groups.Select(group => group.Select(piece => pieces[piece]).Aggregate(multiply))];
}
