namespace Kronecker.Engine;

/// <summary>
/// The kernel for Z and for Z/n, where n acts as the pivot of last resort in every column and is never factored.
/// </summary>
internal sealed class IntegerKernel : IKernel
{
    private readonly int[] _modulusDigits;

    public IntegerKernel(BigInteger modulus)
    {
        long[] buffer = [];
        long[] digits = Digits.From(modulus, ref buffer).ToArray();
        _modulusDigits = Array.ConvertAll(digits, digit => (int)digit);
        Modulus = modulus;
    }

    public static IntegerKernel Z { get; } = new(0);

    public BigInteger Modulus { get; }

    public bool IsField { get; init; }

    /// <summary>The values, and after them the 1 that every row of coefficients ends with.</summary>
    public static DigitRow ToDigits(ReadOnlySpan<BigInteger> values)
    {
        int[] starts = new int[values.Length + 2];
        int[] digits = new int[values.Length + 1];
        long[] buffer = [];
        int longest = 1;
        for (int i = 0; i <= values.Length; i++)
        {
            Span<long> value = Digits.From(i < values.Length ? values[i] : BigInteger.One, ref buffer);
            starts[i + 1] = starts[i] + value.Length;
            longest = Math.Max(longest, value.Length);
            Arrays.Reserve(ref digits, starts[i + 1]);
            for (int j = 0; j < value.Length; j++)
            {
                digits[starts[i] + j] = (int)value[j];
            }
        }

        return new DigitRow(starts, digits, longest);
    }

    public Coefficients Import(ReadOnlySpan<BigInteger> values) => ToDigits(values);

    public RowReducer Rent(int width, Budget budget) => RowReducer.Rent(_modulusDigits, width, budget);

    public Echelon Echelonize(Matrix matrix, Budget budget)
    {
        HermiteInsertion insertion = new(this, matrix);
        if (Batches.Suit(matrix))
        {
            new RowFeed(this, matrix, insertion).Run(budget);
            return insertion.Result();
        }

        for (int i = 0; i < matrix.Rows.Length && !insertion.IsFull; i++)
        {
            insertion.Insert(i, Reduce(matrix.Rows[i], keep: 0, matrix.Pivots, budget), budget);
        }

        return insertion.Result();
    }

    public Row[] Reduce(Matrix matrix, int keep, Budget budget)
    {
        Row[] rows = [.. matrix.Rows];
        Batches batches = new(this, matrix.Pivots);
        ReadOnlySpan<int> kept = [keep, keep, keep, keep, keep, keep, keep, keep];
        for (int start = 0; start < rows.Length; start += BatchReducer.Size)
        {
            batches.Reduce(rows.AsSpan(start, Math.Min(BatchReducer.Size, rows.Length - start)), kept, budget);
        }

        return rows;
    }

    /// <summary>One row's remainder, but for its first <paramref name="keep"/> entries.</summary>
    public Row Reduce(Row row, int keep, Row?[] pivots, Budget budget)
    {
        RowReducer reducer = Rent(pivots.Length, budget);
        Row remainder = reducer.Reduce(row, keep, pivots);
        reducer.Return();
        return remainder;
    }
}
