namespace Kronecker.Factoring;

/// <summary>A main variable and the others, which are listed in the order that they are brought back.</summary>
internal sealed record Layout(int Main, int[] Others)
{
    /// <summary>The variable of highest degree comes last, as it then never enlarges a system of equations.</summary>
    public static Layout Of(TermList f, int main)
    {
        IEnumerable<KeyValuePair<int, int>> degrees = Exponents.Degrees(f).OrderBy(pair => (pair.Value, pair.Key));
        return new Layout(main, [.. degrees.Select(pair => pair.Key).Except([main, Roots.Variable])]);
    }

    /// <summary>The layout with any of these variables that it lacks.</summary>
    public Layout With(int[] variables) =>
        this with { Others = [.. Others.Union(variables).Except([Main, Roots.Variable])] };
}
