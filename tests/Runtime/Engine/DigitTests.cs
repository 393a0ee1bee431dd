using Kronecker.Engine;
using Kronecker.Limits;
using Kronecker.Numbers;

namespace Kronecker.Tests;

public class DigitTests
{
    private static readonly Gen<BigInteger> Positive = Some.Integer(400).Select(value => BigInteger.Abs(value) + 1);

    [Fact]
    public void Integers_survive_the_trip_through_digits() =>
        Some.Integer(600).ForAll(value => Assert.Equal(value, IntegerKernel.ToDigits([value])[0]), 2000);

    [Fact]
    public void Division_gives_the_symmetric_remainder_even_at_ties() =>
        Gen.Select(Some.Integer(400), Positive, Gen.Int[-2, 2]).ForAll(
            (quotient, divisor, offset) =>
            {
                AssertDivides(quotient, divisor);
                AssertDivides(quotient * divisor + divisor / 2 + offset, divisor);
                AssertDivides(quotient * divisor - divisor / 2 + offset, divisor);
            },
            cases: 3000);

    [Fact]
    public void Numbers_longer_than_a_lane_can_sum_are_carried_on_the_way()
    {
        // Every digit is the largest there is, so each lane takes the most that it can.
        BigInteger extreme =
            ((BigInteger.One << (Digits.Bits * 9000)) - 1) / ((1 << Digits.Bits) - 1) * ((1 << (Digits.Bits - 1)) - 1);
        RowReducer sum = IntegerKernel.Z.Rent(1, Budget.Unlimited);
        sum.Add(extreme, new Row([0], IntegerKernel.ToDigits([extreme])));
        Assert.Equal(extreme * extreme, sum.Drain(null).Coefficients[0]);
        AssertDivides(extreme * extreme + 12345, extreme);
    }

    [Fact]
    public void A_dense_row_sums_multiples_exactly() =>
        Gen.Select(Some.Integer(700), Positive.Array[5]).Array[1, 6].ForAll(multiples =>
        {
            RowReducer sum = IntegerKernel.Z.Rent(5, Budget.Unlimited);
            foreach ((BigInteger factor, BigInteger[] entries) in multiples)
            {
                sum.Add(factor, new Row([0, 1, 2, 3, 4], IntegerKernel.ToDigits(entries)));
            }

            Row row = sum.Drain(null);
            Assert.Equal(
                Enumerable.Range(0, 5)
                    .Select(i => (i, multiples.Aggregate(BigInteger.Zero, (total, m) => total + m.Item1 * m.Item2[i])))
                    .Where(entry => entry.Item2 != 0),
                row.Columns.Select((column, i) => (column, row.Coefficients[i])));
        });

    [Fact]
    public void The_extended_gcd_is_right_and_small() => Gen.Select(Some.Integer(900), Positive, Positive).ForAll(
        (a, b, common) =>
        {
            (BigInteger gcd, BigInteger u, BigInteger v) = Euclid.Extended(a * common, b * common);
            Assert.Equal(BigInteger.GreatestCommonDivisor(a, b) * common, gcd);
            Assert.Equal(gcd, (u * a + v * b) * common);
            Assert.True(2 * BigInteger.Abs(u) * gcd <= b * common);
        },
        cases: 1000);

    private static void AssertDivides(BigInteger value, BigInteger divisor)
    {
        long[] lanes = [];
        int length = Digits.From(value, ref lanes).Length;
        BigInteger quotient =
            ToInteger(new DigitDivision().Divide(ref lanes, ref length, IntegerKernel.ToDigits([divisor]).DigitsOf(0)));
        BigInteger remainder = ToInteger(lanes.AsSpan(0, length));
        Assert.Equal(value, quotient * divisor + remainder);
        Assert.InRange(2 * remainder, 1 - divisor, divisor);
    }

    private static BigInteger ToInteger(ReadOnlySpan<long> digits) =>
        Digits.ToInteger(Array.ConvertAll(digits.ToArray(), digit => checked((int)digit)));
}
