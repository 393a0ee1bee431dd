namespace Kronecker.Engine;

/// <summary>Symbolic preprocessing: from the rows to reduce, finds every monomial that can appear and a pivot for each.</summary>
internal sealed class MatrixBuilder(MonomialTable table)
{
    private readonly MonomialNumbering _numbering = new();
    private readonly List<(Multiple Source, Row Row)> _pivots = [];

    public Matrix Build(ReadOnlySpan<Multiple> sources, PivotRule rule, bool tagged, Budget budget)
    {
        _numbering.Clear();
        _pivots.Clear();
        var rows = new Row[sources.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = Expand(sources[i], tagged, budget);
        }

        for (int number = 0; number < _numbering.Count; number++)
        {
            if (rule.PivotFor(_numbering[number], budget) is { } pivot)
            {
                _pivots.Add((pivot, Expand(pivot, tagged, budget)));
            }
        }

        int[] columnOf = _numbering.Sort(table, out int[] monomials);
        Multiple[] tags = tagged ? new Multiple[rows.Length + _pivots.Count] : [];
        Matrix matrix = new(monomials, new Row?[monomials.Length + tags.Length], rows, tags);
        int tag = 0;

        // Later rows get the leftmost tags, so that relations among the rows shrink the share of the later ones.
        for (int i = rows.Length - 1; i >= 0; i--)
        {
            Place(matrix, rows[i], sources[i], columnOf, tag++, budget);
        }

        foreach ((Multiple source, Row row) in _pivots)
        {
            Place(matrix, row, source, columnOf, tag++, budget);
            matrix.Pivots[row.Columns[0]] = row;
        }

        _pivots.Clear();
        return matrix;
    }

    private static void Place(Matrix matrix, Row row, Multiple source, int[] columnOf, int tag, Budget budget)
    {
        budget.Spend(row.Columns.Length);
        MonomialNumbering.Renumber(row.Columns.AsSpan(0, source.Element.Monomials.Length), columnOf);
        if (matrix.Tags.Length > 0)
        {
            (row.Columns[^1], matrix.Tags[tag]) = (matrix.Monomials.Length + tag, source);
        }
    }

    /// <summary>The multiple as a row whose columns are, for now, the numbers of its monomials.</summary>
    private Row Expand(Multiple source, bool tagged, Budget budget)
    {
        int[] monomials = source.Element.Monomials, columns = new int[monomials.Length + (tagged ? 1 : 0)];
        budget.Spend(monomials.Length * (2L + table.Layout.Words));
        if (source.Multiplier == MonomialTable.One)
        {
            monomials.CopyTo(columns, 0);
        }
        else
        {
            table.Multiply(source.Multiplier, monomials, source.Element.TopDegree, columns);
        }

        _numbering.Number(columns.AsSpan(0, monomials.Length));
        return new Row(columns, source.Element.Coefficients);
    }
}
