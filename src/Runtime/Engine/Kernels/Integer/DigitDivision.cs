using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary>Division of <see cref="Digits"/> with the remainder in (-b/2, b/2], without allocation.</summary>
internal sealed class DigitDivision
{
    /// <summary>The worth of a digit, in units of the one above.</summary>
    public const double Unit = 1.0 / (1 << Digits.Bits);

    /// <summary>A guess that misses an integer by more than this may have been rounded the wrong way.</summary>
    public const double NearHalf = 0.49;

    private const int StepsBetweenCarries = Digits.LaneCapacity / 4;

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

        if (length == 1 && divisor.Length == 1)
        {
            return DivideDigit(ref value[0], ref length, divisor[0]);
        }

        int steps = Math.Max(length - divisor.Length, 0) + 1;
        int top = divisor.Length - 1;
        Arrays.Reserve(ref value, steps + top + Digits.CarryRoom);
        Arrays.Reserve(ref _quotient, steps + Digits.CarryRoom);
        Span<long> lanes = value;
        lanes[length] = 0;

        // Floating point only guesses each digit of the quotient. An error stays in the lanes for the next to mend.
        double inverse = InverseOf(divisor);
        double miss = 0;
        for (int step = steps - 1; step >= 0; step--)
        {
            int at = step + top;
            double guess = inverse * Estimate(lanes[at], at > 0 ? lanes[at - 1] : 0, at > 1 ? lanes[at - 2] : 0);
            long digit = (long)Math.Round(guess);
            _quotient[step] = digit;
            miss = guess - digit;
            if (digit != 0)
            {
                SubtractMultiple(lanes.Slice(step, divisor.Length), digit, divisor);
            }

            if (step > 0)
            {
                lanes[at - 1] += lanes[at] << Digits.Bits;
            }

            if (step % StepsBetweenCarries == StepsBetweenCarries - 1)
            {
                CarryBelowTop(lanes[..at]);
            }
        }

        length = divisor.Length;
        if (Math.Abs(miss) > NearHalf)
        {
            _quotient[0] += BreakTie(lanes[..length], divisor, Math.Sign(miss));
        }

        length = Digits.Carry(lanes, length);
        return _quotient.AsSpan(0, Digits.Carry(_quotient, steps));
    }

    /// <summary>A number in units of its top digit, from its three top digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Estimate(long first, long second, long third) => first + (second + third * Unit) * Unit;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double InverseOf(ReadOnlySpan<int> divisor) =>
        1 / Estimate(divisor[^1], divisor.Length > 1 ? divisor[^2] : 0, divisor.Length > 2 ? divisor[^3] : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SubtractMultiple(Span<long> lanes, long factor, ReadOnlySpan<int> digits)
    {
        for (int i = 0; i < lanes.Length; i++)
        {
            lanes[i] -= factor * digits[i];
        }
    }

    private static void CarryBelowTop(Span<long> lanes)
    {
        for (int i = 0; i + 1 < lanes.Length; i++)
        {
            long digit = Digits.Low(lanes[i]);
            lanes[i + 1] += (lanes[i] - digit) >> Digits.Bits;
            lanes[i] = digit;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<long> DivideDigit(ref long value, ref int length, int divisor)
    {
        // Shifted so, the remainders that are wanted are those from 0 up.
        int shifted = (int)value + (divisor - 1) / 2;
        if ((uint)shifted < (uint)divisor)
        {
            return [];
        }

        int quotient = (shifted < 0 ? shifted - divisor + 1 : shifted) / divisor;
        value -= quotient * divisor;
        length = value == 0 ? 0 : 1;
        _quotient[0] = quotient;
        return _quotient.AsSpan(0, 1);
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
        bool isAboveTie = length > 0 && _scratch[length - 1] > 0;
        bool isOutside = side > 0 ? isAboveTie : !isAboveTie;
        if (!isOutside)
        {
            return 0;
        }

        SubtractMultiple(remainder, side, divisor);
        return side;
    }
}
