using Kronecker.Engine;
using Kronecker.Limits;
using Kronecker.Numbers;
using Kronecker.Support;
#if !PORTABLE
using System.Runtime.Intrinsics.X86;
#endif

namespace Kronecker.Tests;

/// <summary>Runs the loops of every width that this processor has, whichever of them the kernels use.</summary>
public class InnerLoopTests
{
    private const int Size = InnerLoops.BatchSize;

    private static readonly Gen<BigInteger> Number = Some.Integer(bits: 800).Where(value => !value.IsZero);

    public static TheoryData<int> Widths => [.. Loops().Keys];

    [Theory]
    [MemberData(nameof(Widths))]
    public void A_row_gets_its_products(int width) => Gen.Select(Number, Number.Array[3]).ForAll((factor, values) =>
    {
        long[] buffer = [];
        long[] digits = Digits.From(factor, ref buffer).ToArray();
        long[] padded = [.. new long[DenseRow.Block], .. digits, .. new long[DenseRow.Block]];
        Terms terms = new([2, 0, 1], IntegerKernel.ToDigits(values), first: 0);
        DenseRow row = new();
        row.Reset(width: 3);

        // The kernel's own loops make the room, and take one product away again.
        row.Add(sign: -1, digits, terms, Budget.Unlimited);
        for (int times = 0; times < 2; times++)
        {
            Loops()[width].AddToRow(row, offset: 0, padded.AsSpan(DenseRow.Block, digits.Length), terms);
        }

        int length = row.Take(column: 0, ref buffer);
        Assert.Equal(factor * values[1], Digits.ToInteger([.. buffer.Take(length).Select(digit => (int)digit)]));
    });

    [Theory]
    [MemberData(nameof(Widths))]
    public void A_batch_gets_products(int width) => Gen.Select(Number.Array[Size], Number).ForAll((factors, value) =>
    {
        BatchNumber batch = new();
        Array.ForEach(Arrays.Indices(Size), lane => batch.Set(lane, IntegerKernel.ToDigits(factors).DigitsOf(lane)));
        ReadOnlySpan<int> digits = IntegerKernel.ToDigits([value]).DigitsOf(0);
        long[] sums = new long[(batch.Length + digits.Length) * Size];
        Loops()[width].AddProduct(sums, batch.Lanes, digits);

        BatchNumber negated = new();
        negated.Length = Loops()[width].Carry(sums, negated.Room(sums.Length / Size), negates: true);
        Assert.Equal(factors.Select(factor => -factor * value), Arrays.Indices(Size).Select(negated.ToInteger));
        Assert.Contains(negated.Lanes[^Size..].ToArray(), digit => digit != 0);
        Assert.All(sums, lane => Assert.Equal(0, lane));
    });

    [Theory]
    [MemberData(nameof(Widths))]
    public void Residues_stay_below_the_square(int width)
    {
        const int Prime = int.MaxValue;
        const long Square = (long)Prime * Prime;
        Gen<long> residue = Gen.OneOf(Gen.Long[0, 2], Gen.Long[0, Prime - 1], Gen.Const(Prime - 1L));
        Gen.Select(residue.Array[Size], residue.Array[Size], residue).ForAll((entries, factors, value) =>
        {
            long[] lanes = [.. new long[Size], .. entries.Select(entry => entry * entry)];
            Loops()[width].SubtractResidues(ref lanes[0], ref factors[0], [0, 1], [1, (int)value], Square);
            IEnumerable<long> expected =
                entries.Zip(factors, (entry, factor) => (long)((BigInteger)entry * entry - factor * value).Mod(Square));
            Assert.Equal(expected, lanes.Skip(Size));
        });
    }

    private static Dictionary<int, InnerLoops> Loops()
    {
        Dictionary<int, InnerLoops> loops = new() { [64] = new InnerLoops<Wide64, Wide64>() };
#if !PORTABLE
        loops[128] = new InnerLoops<Wide128, Wide128>();
        if (Avx2.IsSupported)
        {
            loops[256] = new InnerLoops<Wide256, Wide256>();
        }

        if (Avx512F.IsSupported)
        {
            loops[512] = new InnerLoops<Wide512, Wide256>();
        }
#endif
        return loops;
    }
}
