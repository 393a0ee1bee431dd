namespace Kronecker.Engine;

/// <summary>A sparse row: ascending columns, and at least as many coefficients.</summary>
internal sealed record Row(int[] Columns, Coefficients Coefficients)
{
    public bool IsZero => Columns.Length == 0;

    /// <summary>For a pivot, a row that leads at the same column and goes first; see <see cref="Dampers"/>.</summary>
    public Row? Damper { get; set; }
}

/// <summary>One round of reduction as linear algebra. Columns are monomials, largest first.</summary>
/// <param name="Monomials">The monomial of each column.</param>
/// <param name="Pivots">For each column, the row that leads there and reduces it, if there is one.</param>
/// <param name="Rows">The rows to reduce, in order.</param>
/// <param name="Tags">
/// In a tagged matrix each row and pivot also has a 1 in a column of its own, after the monomials, so that any
/// combination of them carries its own recipe. These are the multiples that those columns stand for.
/// </param>
internal sealed record Matrix(int[] Monomials, Row?[] Pivots, Row[] Rows, Multiple[] Tags)
{
    /// <summary>
    /// The most new pivots that the rows can give, if that is known. Once they have, the others are sure to vanish.
    /// </summary>
    public int? MaxRank { get; init; }

    /// <summary>
    /// Whether the caller will notice a missing pivot, so that it is enough that the others are right.
    /// </summary>
    public bool MayLoseRank { get; init; }

    /// <summary>In a large matrix, the rows and pivots as they were built, whose columns are its own.</summary>
    public Row[] Built { private get; init; } = [];

    public int Width => Monomials.Length + Tags.Length;

    public IEnumerable<Row> AllRows() => Rows.Concat(Pivots.OfType<Row>());

    /// <summary>Gives up the memory of the rows. They must not be read again, here or in a copy.</summary>
    public void Recycle() => ColumnPool.Recycle(Built);

    /// <summary>
    /// Roughly the nanoseconds that building and reducing the matrix take modulo a prime. Unlike a count of steps, it
    /// does not depend on the threads or on earlier calls, so a choice made by it is always the same.
    /// </summary>
    public long Effort()
    {
        long entries = 0;
        foreach (Row row in Rows)
        {
            entries += row.Columns.Length;
        }

        foreach (Row? pivot in Pivots)
        {
            entries += pivot?.Columns.Length ?? 0;
        }

        return entries * (8 + Rows.Length / RowBatch.Size);
    }

    /// <summary>A matrix of the same shape with other numbers.</summary>
    public Matrix WithCoefficients(Func<Coefficients, Coefficients> map)
    {
        Row Map(Row row) => new(row.Columns, map(row.Coefficients));
        return this with
        {
            Pivots = Array.ConvertAll(Pivots, pivot => pivot is null ? null : Map(pivot)),
            Rows = Array.ConvertAll(Rows, Map),
        };
    }

    /// <summary>How many of a row's entries are terms and not tags.</summary>
    public int TermCount(Row row) => Arrays.CountBelow(row.Columns, Monomials.Length);

    /// <summary>The row's terms as an element; null if it has none.</summary>
    public Element? ToElement(MonomialTable table, Row row)
    {
        int[] monomials = new int[TermCount(row)];
        for (int i = 0; i < monomials.Length; i++)
        {
            monomials[i] = Monomials[row.Columns[i]];
        }

        return monomials.Length == 0 ? null : new Element(table, monomials, row.Coefficients);
    }

    /// <summary>The matrix of some of the rows, with only the pivots that they can come to need.</summary>
    public Matrix Restrict(List<int> rows)
    {
        Matrix restricted = this with { Rows = [.. rows.ConvertAll(row => Rows[row])], Pivots = new Row?[Width] };
        bool[] reached = new bool[Width];
        Array.ForEach(restricted.Rows, Reach);
        for (int column = 0; column < Width; column++)
        {
            if (reached[column] && Pivots[column] is { } pivot)
            {
                restricted.Pivots[column] = pivot;
                Reach(pivot);
            }
        }

        return restricted;

        void Reach(Row row)
        {
            foreach (int column in row.Columns)
            {
                reached[column] = true;
            }
        }
    }
}
