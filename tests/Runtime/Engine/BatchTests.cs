using Kronecker.Engine;
using Kronecker.Limits;
using Kronecker.Support;

namespace Kronecker.Tests;

/// <summary>Eight rows together must give what each gives alone.</summary>
public class BatchTests
{
    private const int Width = 12;

    private static readonly Gen<BigInteger> Entry = Gen.OneOf(Some.Small, Some.Integer(bits: 300));

    private static readonly Gen<BigInteger[][]> Weights = Some.Small.Array[Width].Array[8];

    // Small even leads make ties between two remainders common.
    private static readonly Gen<BigInteger> Lead = Gen.OneOf(
        Gen.Int[0, 4].Select(lead => (BigInteger)lead), Some.Integer(bits: 200).Select(BigInteger.Abs));

    private static readonly Gen<Row?[]> Pivots = Gen.Select(Lead, Entry.Array[Width]).Array[Width]
        .Select(rows => rows.Select(PivotAt).ToArray());

    [Fact]
    public void Remainders_are_those_of_single_rows() => Gen.Select(Pivots, Entry.Array[Width].Array[1, 8]).ForAll(
        (pivots, entries) =>
        {
            Row[] rows = [.. entries.Select(RowOf)];
            int[] kept = [.. rows.Select((row, i) => Math.Min(i % 3, row.Columns.Length))];
            string[] expected = [.. rows.Zip(kept, (row, keep) => Alone(row, keep, pivots))];
            Assert.True(BatchReducer.TryReduce(rows, kept, pivots, out _, Budget.Unlimited));
            Assert.Equal(expected, rows.Select(Show));
        },
        cases: 300);

    [Fact]
    public void Halves_round_as_in_single_rows() => Gen.Select(Some.Integer(200), Some.Integer(200).Array[8]).ForAll(
        (half, odds) =>
        {
            half = BigInteger.Abs(half) + 1;
            Row?[] pivots = [RowOf([2 * half, 1]), null];
            Row[] rows = [.. odds.Select((odd, i) => RowOf([(2 * odd + 1) * half + i % 3 - 1, 0]))];
            string[] expected = [.. rows.Select(row => Alone(row, keep: 0, pivots))];
            Assert.True(BatchReducer.TryReduce(rows, new int[8], pivots, out _, Budget.Unlimited));
            Assert.Equal(expected, rows.Select(Show));
        });

    [Fact]
    public void Rows_vanish_over_Q_when_each_does() => Gen.Select(Pivots, Weights, Gen.Int[0, 15]).ForAll(
        (pivots, weights, spoiled) =>
        {
            BigInteger[][] sums = [.. weights.Select(row => Combination(pivots, row))];
            int free = Array.IndexOf(pivots, null);
            bool isSpoiled = spoiled < sums.Length && free >= 0;
            if (isSpoiled)
            {
                sums[spoiled][free] += 1;
            }

            // Multiples of the pivots span the same over Q, and need the rows to be scaled.
            Row?[] multiples = [.. pivots.Select((row, i) => row is null ? null : RowOf(Combination([row], [i + 1])))];
            BigInteger scale = 1;
            Row[] rows = [.. sums.Select(RowOf)];
            Assert.Equal(!isSpoiled, SpanCheck.Vanish(rows, multiples, ref scale, out _, Budget.Unlimited));
        });

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Dense_columns_take_more_products_than_a_lane_holds(int digits)
    {
        const int Pivots = 3 * Digits.LaneCapacity;
        const int Tail = 24;
        BigInteger largest = Digits.ToInteger([.. Enumerable.Repeat(-(1 << (Digits.Bits - 1)), digits)]);
        DigitRow coefficients = IntegerKernel.ToDigits([1, .. Enumerable.Repeat(largest, Tail)]);
        var pivots = new Row?[Pivots + Tail];
        for (int column = 0; column < Pivots; column++)
        {
            pivots[column] = new Row([column, .. Enumerable.Range(Pivots, Tail)], coefficients);
        }

        Row row = RowOf([.. Enumerable.Repeat(largest, Pivots)]);
        Row[] rows = [row, row, row];
        BigInteger sum = -Pivots * largest * largest;
        string expected = Show(RowOf([.. new BigInteger[Pivots], .. Enumerable.Repeat(sum, Tail)]));
        Assert.Equal(expected, Alone(row, keep: 0, pivots));
        Assert.True(BatchReducer.TryReduce(rows, new int[8], pivots, out _, Budget.Unlimited));
        Assert.All(rows, reduced => Assert.Equal(expected, Show(reduced)));
    }

    [Fact]
    public void Numbers_too_long_for_a_batch_are_left_as_they_were()
    {
        Row huge = RowOf([BigInteger.One << 200_000, 1]);
        Row[] rows = [huge, huge, huge];
        Assert.False(BatchReducer.TryReduce(rows, new int[8], [RowOf([3, 1]), null], out _, Budget.Unlimited));
        Assert.All(rows, row => Assert.Same(huge, row));
    }

    [Theory]
    [InlineData("Z")]
    [InlineData("Q")]
    [InlineData("Z/2^32")]
    public void Threads_change_neither_basis_nor_cofactors(string coefficients)
    {
        string Solve(int threads)
        {
            SolverOptions options = new() { MaxThreads = threads };
            Ideal<Polynomial> ideal = Systems.Cyclic(coefficients, 6);
            IReadOnlyList<Polynomial> basis = ideal.GroebnerBasis(options);
            IReadOnlyList<Polynomial> cofactors = ideal.Membership(basis[^1], options).Cofactors;
            Assert.Equal(basis[^1], Tests.Combination.Of(ideal.Ring, cofactors, ideal.Generators));
            return string.Join(", ", basis.Concat(cofactors));
        }

        Assert.Equal(Solve(threads: 1), Solve(threads: 3));
    }

    [Fact]
    public void A_radix_sort_is_stable() => Gen.Select(Gen.ULong.Array[0, 200], Gen.ULong).ForAll((numbers, mask) =>
    {
        ulong[] keys = [.. numbers.Select(number => number & mask & (mask << 7) & (mask >> 11))];
        int[] items = Arrays.Indices(keys.Length);
        int[] expected = [.. items.OrderBy(item => keys[item])];
        RadixSort.Sort(keys, items);
        Assert.Equal(expected, items);
        Assert.Equal(keys.Order(), keys);
    });

    private static Row? PivotAt((BigInteger Lead, BigInteger[] Tail) row, int column) =>
        row.Lead.IsZero ? null : RowOf([.. new BigInteger[column], row.Lead, .. row.Tail[(column + 1)..]]);

    private static string Alone(Row row, int keep, Row?[] pivots) =>
        Show(IntegerKernel.Z.Reduce(row, keep, pivots, Budget.Unlimited));

    private static Row RowOf(BigInteger[] entries) => new(
        [.. Arrays.Indices(entries.Length).Where(column => !entries[column].IsZero)],
        IntegerKernel.ToDigits([.. entries.Where(entry => !entry.IsZero)]));

    private static BigInteger[] Combination(Row?[] rows, BigInteger[] weights)
    {
        var sum = new BigInteger[Width];
        foreach ((Row? row, BigInteger weight) in rows.Zip(weights))
        {
            for (int i = 0; i < row?.Columns.Length; i++)
            {
                sum[row.Columns[i]] += weight * row.Coefficients[i];
            }
        }

        return sum;
    }

    private static string Show(Row row) =>
        string.Join(" ", row.Columns.Select((column, i) => $"{column}:{row.Coefficients[i]}"));
}
