namespace Kronecker.Engine;

/// <summary>
/// Feeds a matrix's rows to a <see cref="HermiteInsertion"/>, in order. Most vanish, so they are first reduced in
/// batches, and on any thread, by the pivots as they then stand. Over Z a remainder depends only on the pivots'
/// lattice, which grows, so reducing it again in its turn gives what the row would have. Modulo n that starts from the
/// row.
/// </summary>
internal sealed class RowFeed(IntegerKernel kernel, Matrix matrix, HermiteInsertion insertion)
{
    private const int Size = BatchReducer.Size;

    /// <summary>A matrix with fewer entries than this is not worth a second thread.</summary>
    private const int SmallMatrix = 1 << 13;

    private readonly Batches _batches = new(kernel, matrix.Pivots);
    private readonly Queued?[] _ready = new Queued?[(matrix.Rows.Length + Size - 1) / Size];
    private int _next;

    public void Run(Budget budget)
    {
        // Dampers leave their mark in the tags, which so depend on the order of the work.
        bool isLarge = (long)matrix.Width * matrix.Rows.Length > SmallMatrix;
        bool isShared = budget.Threads > 1 && isLarge && matrix.Tags.Length == 0;
        Workers.While(0, _ready.Length, isShared, budget, (batch, own) =>
        {
            Queued queued = Prepare(batch, isShared, own);
            using Budget.Held held = own.Lock(_ready);
            _ready[batch] = queued;
            while (_next < _ready.Length && _ready[_next] is { } first)
            {
                Insert(first, own);
                _ready[_next++] = null;
            }

            return !insertion.IsFull;
        });
    }

    private Queued Prepare(int batch, bool isShared, Budget budget)
    {
        int start = batch * Size;
        Row[] rows = matrix.Rows.AsSpan(start, Math.Min(Size, matrix.Rows.Length - start)).ToArray();
        if (!isShared && (_batches.Size == 1 || rows.Length < LaneUse.FewRows))
        {
            return new Queued(start, rows, Inserted: null);
        }

        // An insertion is counted when it is done, so one that another thread is in the middle of will show.
        int inserted = insertion.Count;
        Interlocked.MemoryBarrier();
        _batches.Reduce(rows, [0, 0, 0, 0, 0, 0, 0, 0], budget);
        return new Queued(start, rows, inserted);
    }

    private void Insert(Queued queued, Budget budget)
    {
        for (int i = 0; i < queued.Rows.Length && !insertion.IsFull; i++)
        {
            bool isStale = queued.Inserted != insertion.Count;
            Row row = isStale && !kernel.Modulus.IsZero ? matrix.Rows[queued.Start + i] : queued.Rows[i];
            if (isStale && !row.IsZero)
            {
                row = kernel.Reduce(row, keep: 0, matrix.Pivots, budget);
            }

            insertion.Insert(queued.Start + i, row, budget);
        }
    }

    /// <summary>
    /// Rows that wait for their turn, and how many had been inserted when they were reduced, if known.
    /// </summary>
    private sealed record Queued(int Start, Row[] Rows, int? Inserted);
}
