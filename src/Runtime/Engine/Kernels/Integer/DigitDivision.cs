using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary>Division of <see cref="Digits"/> with the remainder in (-b/2, b/2], without allocation.</summary>
internal sealed class DigitDivision
{
    private const double Base = 1 << Digits.Bits;

    private long[] _quotient = new long[8];
    private long[] _scratch = [];

    /// <summary>
    /// Divides the digits at the start of <paramref name="value"/> by a positive divisor, leaves the remainder in their
    /// place, and returns the quotient, which is valid until the next call.
    /// </summary>
    [MethodImpl(Jit.Optimize)]
    public Span<long> Divide(ref long[] value, ref int length, ReadOnlySpan<int> divisor)
    {
        if (length < divisor.Length - 1 || length == 0)
        {
            return [];
        }

        int steps = Math.Max(length - divisor.Length, 0) + 1, top = divisor.Length - 1;
        Arrays.Reserve(ref value, steps + top + Digits.CarryRoom);
        Arrays.Reserve(ref _quotient, steps + Digits.CarryRoom);
        Span<long> lanes = value;
        lanes[length] = 0;

        // Floating point only guesses each digit of the quotient. An error stays in the lanes, and the next digit mends
        // it.
        double inverse = 1 / (divisor[top] + (top > 0 ? (divisor[top - 1] + (top > 1 ? divisor[top - 2] / Base : 0)) / Base : 0));
        double miss = 0;
        for (int step = steps - 1, at = step + top; step >= 0; step--, at--)
        {
            double guess = inverse * (lanes[at] + (at > 0 ? (lanes[at - 1] + (at > 1 ? lanes[at - 2] / Base : 0)) / Base : 0));
            long digit = _quotient[step] = (long)Math.Round(guess);
            miss = guess - digit;
            Span<long> window = lanes.Slice(step, divisor.Length);
            for (int i = 0; digit != 0 && i < window.Length; i++)
            {
                window[i] -= digit * divisor[i];
            }

            if (step > 0)
            {
                lanes[at - 1] += lanes[at] << Digits.Bits;
            }

            if (step % (Digits.LaneCapacity / 4) == Digits.LaneCapacity / 4 - 1)
            {
                CarryBelowTop(lanes[..at]);
            }
        }

        length = divisor.Length;
        if (Math.Abs(miss) > 0.49)
        {
            _quotient[0] += BreakTie(lanes[..length], divisor, Math.Sign(miss));
        }

        length = Digits.Carry(lanes, length);
        return _quotient.AsSpan(0, Digits.Carry(_quotient, steps));
    }

    private static void CarryBelowTop(Span<long> lanes)
    {
        for (int i = 0; i + 1 < lanes.Length; i++)
        {
            long digit = Digits.Low(lanes[i]);
            (lanes[i], lanes[i + 1]) = (digit, lanes[i + 1] + ((lanes[i] - digit) >> Digits.Bits));
        }
    }

    /// <summary>
    /// Settles exactly a remainder near <paramref name="side"/>·b/2, and returns the change to the quotient.
    /// </summary>
    private int BreakTie(Span<long> remainder, ReadOnlySpan<int> divisor, int side)
    {
        Arrays.Reserve(ref _scratch, divisor.Length + Digits.CarryRoom);
        for (int i = 0; i < divisor.Length; i++)
        {
            _scratch[i] = 2 * remainder[i] - side * divisor[i];
        }

        int length = Digits.Carry(_scratch, divisor.Length);
        bool above = length > 0 && _scratch[length - 1] > 0;
        int change = above == side > 0 ? side : 0;
        for (int i = 0; i < divisor.Length; i++)
        {
            remainder[i] -= change * divisor[i];
        }

        return change;
    }
}
