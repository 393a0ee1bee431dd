namespace Kronecker.Engine;

/// <summary>
/// The column arrays of spent matrices, by length. They are most of what a run allocates, and the next matrix has
/// mostly multiples of the same elements.
/// </summary>
internal sealed class ColumnPool
{
    /// <summary>With fewer rows, the collector is quicker.</summary>
    public const int MinRows = 64;

    // So it is with short arrays, and long ones seldom come again.
    private const int MinLength = 8;
    private const int MaxLength = 1 << 14;

    private Stack<int[]>?[] _byLength = [];
    private long _bytes;

    public static ColumnPool Rent() => Spare<ColumnPool>.Take();

    /// <summary>Takes over the columns of rows that nothing will read again.</summary>
    public static void Recycle(Row[] rows)
    {
        if (rows.Length == 0)
        {
            return;
        }

        ColumnPool pool = Rent();
        foreach (Row row in rows)
        {
            pool.Add(row.Columns);
        }

        pool.Return();
    }

    public void Return() => Spare<ColumnPool>.Return(this, _bytes);

    /// <summary>An array that the caller must fill.</summary>
    public int[] Take(int length)
    {
        if (length >= _byLength.Length || _byLength[length] is not { Count: > 0 } idle)
        {
            return Arrays.Unfilled(length);
        }

        _bytes -= sizeof(int) * length;
        return idle.Pop();
    }

    private void Add(int[] columns)
    {
        if (columns.Length is >= MinLength and <= MaxLength)
        {
            Arrays.Reserve(ref _byLength, columns.Length + 1);
            Stack<int[]> idle = _byLength[columns.Length] ??= new Stack<int[]>();
            idle.Push(columns);
            _bytes += sizeof(int) * columns.Length;
        }
    }
}
