namespace Kronecker.Engine;

/// <summary>
/// Symbolic preprocessing: from the rows to reduce, finds every monomial that can appear and a pivot for each.
/// </summary>
internal sealed class MatrixBuilder(MonomialTable table)
{
    private readonly MonomialNumbering _numbering = new();
    private readonly List<(Element Divisor, Row Row)> _pivots = [];

    // Held only while rows are expanded, and only by a run that is large enough to have filled it.
    private ColumnPool? _pool;

    public Matrix Build(ReadOnlySpan<Multiple> sources, PivotRule rule, bool tagged, Budget budget)
    {
        _numbering.Clear();
        _pivots.Clear();
        Row[] rows = Expand(sources, rule, tagged, budget);
        budget.Spend(8L * _numbering.Count);
        int[] columnOf = _numbering.Sort(table, out int[] monomials);
        Multiple[] tags = tagged ? new Multiple[rows.Length + _pivots.Count] : [];
        Matrix matrix = new(monomials, new Row?[monomials.Length + tags.Length], rows, tags)
        {
            Built = _pivots.Count < ColumnPool.MinRows ? [] : [.. rows, .. _pivots.Select(pivot => pivot.Row)],
        };
        int tag = 0;

        // Later rows get the leftmost tags, so that relations among the rows shrink the share of the later ones.
        for (int i = rows.Length - 1; i >= 0; i--)
        {
            Place(rows[i], sources[i].Element, columnOf, budget);
            if (tagged)
            {
                Tag(matrix, rows[i], sources[i], tag++);
            }
        }

        foreach ((Element divisor, Row row) in _pivots)
        {
            Place(row, divisor, columnOf, budget);

            // A damper comes after its pivot, which holds it.
            matrix.Pivots[row.Columns[0]] ??= row;
            if (tagged)
            {
                Tag(matrix, row, rule.Divisors.Raise(divisor, monomials[row.Columns[0]]), tag++);
            }
        }

        _pivots.Clear();
        Invariants.CheckMatrix(matrix);
        return matrix;
    }

    private static void Place(Row row, Element element, int[] columnOf, Budget budget)
    {
        budget.Spend(row.Columns.Length);
        MonomialNumbering.Renumber(row.Columns.AsSpan(0, element.Monomials.Length), columnOf);
    }

    private static void Tag(Matrix matrix, Row row, Multiple source, int tag)
    {
        row.Columns[^1] = matrix.Monomials.Length + tag;
        matrix.Tags[tag] = source;
    }

    /// <summary>The sources as rows, and the pivots for all that they reach.</summary>
    private Row[] Expand(ReadOnlySpan<Multiple> sources, PivotRule rule, bool tagged, Budget budget)
    {
        _pool = table.Count < ColumnPool.MinRows ? null : ColumnPool.Rent();
        var rows = new Row[sources.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = Expand(sources[i], tagged, budget);
        }

        FindPivots(rows, rule, tagged, budget);
        _pool?.Return();
        _pool = null;
        return rows;
    }

    private void FindPivots(Row[] rows, PivotRule rule, bool tagged, Budget budget)
    {
        Dampers? dampers = null;
        for (int number = 0; number < _numbering.Count; number++)
        {
            if (rule.PivotFor(_numbering[number], budget) is not { } divisor)
            {
                continue;
            }

            Row pivot = AddPivot(divisor, number, tagged, budget);
            if (rule.Damps && Dampers.MayHelp(divisor))
            {
                dampers ??= new Dampers(table, rule, rows);
                if (dampers.At(number, divisor, budget) is { } damper)
                {
                    pivot.Damper = AddPivot(damper, number, tagged, budget);
                }
            }
        }
    }

    /// <summary>The multiple as a row whose columns are, for now, the numbers of its monomials.</summary>
    private Row Expand(Multiple source, bool tagged, Budget budget)
    {
        int[] monomials = source.Element.Monomials;
        int[] columns = NewColumns(source.Element, tagged, budget);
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

    /// <summary>The same for the multiple of a divisor that leads with the monomial of this number.</summary>
    private Row AddPivot(Element divisor, int number, bool tagged, Budget budget)
    {
        int[] columns = NewColumns(divisor, tagged, budget);
        Span<int> tail = columns.AsSpan(1, divisor.Monomials.Length - 1);
        columns[0] = number;
        table.Multiply(_numbering[number], divisor.Lead, divisor.Monomials.AsSpan(1), divisor.TopDegree, tail);
        _numbering.Number(tail);
        Row row = new(columns, divisor.Coefficients);
        _pivots.Add((divisor, row));
        return row;
    }

    private int[] NewColumns(Element element, bool tagged, Budget budget)
    {
        budget.Spend(element.Monomials.Length * (2L + table.Layout.Words));
        int length = element.Monomials.Length + (tagged ? 1 : 0);
        return _pool?.Take(length) ?? Arrays.Unfilled(length);
    }
}
