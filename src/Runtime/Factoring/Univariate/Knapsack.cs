namespace Kronecker.Factoring;

/// <summary>
/// Van Hoeij's recombination. For a true factor g, the coefficients of f·g′/g are small, and they are sums over g's
/// pieces. So the vectors of zeros and ones that make true factors are short in a lattice, which is fed a few bits of
/// one coefficient at a time (Hart, van Hoeij and Novocin, 2011). Only rows that no short vector can need are dropped.
/// </summary>
internal sealed class Knapsack
{
    /// <summary>Rows stay below this, so that feeding them cannot overflow.</summary>
    private const long MaxEntry = 1L << 38;

    private const int LeastUsefulBits = 8;

    private readonly BigInteger[] _f;
    private readonly int _pieces;
    private readonly Budget _budget;

    // The entries for the pieces are scaled by this power of 2, which outweighs the rounding of the others.
    private readonly int _unitBits;
    private readonly (int Index, long Bits)[] _bounds;
    private int _bitsPerRound = 20;
    private List<long[]> _rows;

    public Knapsack(BigInteger[] f, int pieces, Budget budget)
    {
        Footprint.Check(4.0 * sizeof(double) * pieces * pieces);
        _f = f;
        _pieces = pieces;
        _budget = budget;
        _unitBits = Integers.BitLength((ulong)pieces) + 1;
        _bounds = [.. Enumerable.Range(0, f.Length - 2).Select(i => (i, BoundInBits(i))).OrderBy(bound => bound.Item2)];
        _rows = UnitRows();
    }

    private int Width => _rows[0].Length;

    /// <summary>
    /// Ever coarser partitions of the pieces, for as long as their precision tells anything. Every true factor is a
    /// union of the groups of each.
    /// </summary>
    public IEnumerable<List<int[]>> Partitions(HenselTree lifted)
    {
        List<int[]> known = Groups();
        yield return known;

        Dense<BigInteger> ring = lifted.Residues;
        BigInteger[] f = ring.From(_f);
        List<BigInteger[]> derivatives =
            lifted.Factors.ConvertAll(g => ring.Multiply(ring.DivRem(f, g).Quotient, ring.Derivative(g)));
        foreach ((int index, long bound) in _bounds)
        {
            long spare = lifted.Modulus.BitLength() - 1 - bound;
            if (spare < LeastUsefulBits)
            {
                yield break;
            }

            // The first bits after the point of each coefficient over the modulus.
            int bits = (int)spare + _unitBits;
            BigInteger Fraction(BigInteger[] g) => index < g.Length ? (g[index] << bits) / lifted.Modulus : 0;
            BigInteger[] fractions = [.. derivatives.Select(Fraction)];
            for (int fed = 0; TryFeed(fractions, bits, ref fed);)
            {
                List<int[]> groups = Groups();
                if (groups.Count <= _rows.Count && groups.Count < known.Count)
                {
                    known = groups;
                    yield return groups;
                }
            }
        }
    }

    /// <summary>
    /// Adds the next bits of a column, and reduces. Returns false if there are none, or they tell nothing.
    /// </summary>
    private bool TryFeed(BigInteger[] fractions, int bits, ref int fed)
    {
        bool isNew = fed == 0;
        int count = Math.Min(bits - fed, _bitsPerRound + (isNew ? _unitBits : 0));
        if (count == 0 || _rows.Exists(row => Array.Exists(row, entry => Math.Abs(entry) > MaxEntry)))
        {
            return false;
        }

        int shift = bits - fed - count;
        long range = 1L << count;
        long[] digits = Array.ConvertAll(fractions, fraction => (long)((fraction >> shift) & (range - 1)));
        long[] column = new long[_rows.Count];
        bool isTelling = false;
        for (int i = 0; i < column.Length; i++)
        {
            (long sum, long rounding) = Weigh(_rows[i], digits);
            column[i] = isNew ? ((sum + range / 2) & (range - 1)) - range / 2 : (_rows[i][^1] << count) + sum;
            isTelling |= Math.Abs(column[i]) > rounding << 1;
        }

        if (!isTelling)
        {
            return false;
        }

        int kept = isNew ? Width : Width - 1;
        _rows = [.. _rows.Select(long[] (row, i) => [.. row.AsSpan(0, kept), column[i]])];
        if (isNew)
        {
            _rows.Insert(0, [.. new long[kept], range]);
        }

        fed += count;
        return TryReduce();
    }

    /// <summary>
    /// The row's combination of the digits, and what it could be if the row were made of true factors.
    /// </summary>
    private (long Sum, long Rounding) Weigh(long[] row, long[] digits)
    {
        _budget.Spend(_pieces);
        long sum = 0;
        long weight = 0;
        for (int piece = 0; piece < _pieces; piece++)
        {
            sum += (row[piece] >> _unitBits) * digits[piece];
            weight += Math.Abs(row[piece] >> _unitBits);
        }

        return (sum, weight + (1L << _unitBits));
    }

    private bool TryReduce()
    {
        try
        {
            new LatticeReduction(_rows, _budget).Run();
        }
        catch (OverflowException)
        {
            _rows = UnitRows();
            _bitsPerRound = Math.Max(2, _bitsPerRound / 2);
            return false;
        }

        double unit = 1L << _unitBits;
        double longest = unit * unit * _pieces + (Width - _pieces) * (unit + _pieces) * (unit + _pieces);
        int needed = LatticeReduction.RowsForVectorsWithin(_rows, longest, _budget);
        _rows.RemoveRange(needed, _rows.Count - needed);
        return true;
    }

    /// <summary>The pieces that no row tells apart.</summary>
    private List<int[]> Groups()
    {
        _budget.Spend(4L * _pieces * _rows.Count);
        int[] labels = new int[_pieces];
        foreach (long[] row in _rows)
        {
            Dictionary<(int, long), int> refined = [];
            for (int piece = 0; piece < _pieces; piece++)
            {
                if (!refined.TryGetValue((labels[piece], row[piece]), out int label))
                {
                    label = refined.Count;
                    refined.Add((labels[piece], row[piece]), label);
                }

                labels[piece] = label;
            }
        }

        return [.. Arrays.Indices(_pieces).GroupBy(piece => labels[piece], (_, group) => group.ToArray())];
    }

    private List<long[]> UnitRows() =>
        [.. Enumerable.Range(0, _pieces).Select(UnitRow)];

    private long[] UnitRow(int piece) => [.. new long[piece], 1L << _unitBits, .. new long[_pieces - 1 - piece]];

    /// <summary>
    /// A bound on one coefficient of f·g′/g. For a root α, that of f/(x - α) is Σ aᵢ·α^(i - index - 1) over the terms
    /// above the index, and also minus that sum over the others. The first is small inside any circle, and the second
    /// outside, so the best radius is sought, in sixteenths of a bit.
    /// </summary>
    private long BoundInBits(int index)
    {
        const int Scale = 16;
        long Largest(int from, int to, long radius)
        {
            _budget.Spend(to - from);
            long largest = long.MinValue;
            for (int i = from; i < to; i++)
            {
                long size = Scale * _f[i].BitLength() + radius * (i - index - 1);
                largest = _f[i].IsZero ? largest : Math.Max(largest, size);
            }

            return largest;
        }

        long high = Scale * _f.Max(c => c.BitLength());
        long low = -high;
        long best = long.MaxValue;
        while (low <= high)
        {
            long radius = (low + high) >> 1;
            long inside = Largest(index + 1, _f.Length, radius);
            long outside = Largest(0, index + 1, radius);
            best = Math.Min(best, Math.Max(inside, outside));
            (low, high) = inside < outside ? (radius + 1, high) : (low, radius - 1);
        }

        // Each sum has fewer terms than f, and g has fewer roots.
        return Math.Max(0, best / Scale + 1) + 2 * Integers.BitLength((ulong)_f.Length);
    }
}
