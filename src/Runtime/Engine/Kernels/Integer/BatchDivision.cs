using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary><see cref="DigitDivision"/> for eight numbers and one divisor.</summary>
internal sealed class BatchDivision
{
    private const int Size = InnerLoops.BatchSize;

    /// <summary>So many products in a lane leave room for the digit that is folded into it.</summary>
    private const int MaxLoad = Digits.LaneCapacity / 4;

    private readonly DigitDivision _single = new();
    private readonly double[] _misses = new double[Size];
    private long[] _buffer = [];

    /// <summary>Leaves the remainders in <paramref name="value"/>, and gives the quotients' negatives.</summary>
    /// <returns>False if the numbers are too long.</returns>
    [MethodImpl(Jit.Optimize)]
    public bool TryDivide(BatchNumber value, ReadOnlySpan<int> divisor, BatchNumber negated)
    {
        negated.Length = 0;
        if (value.Length < divisor.Length - 1)
        {
            return true;
        }

        if (Math.Min(divisor.Length, value.Length - divisor.Length) > MaxLoad)
        {
            return false;
        }

        value.Extend(divisor.Length);
        int top = divisor.Length - 1;
        int steps = value.Length - top;
        Span<long> lanes = value.Room(value.Length);
        Span<long> quotients = negated.Room(steps);
        double inverse = -DigitDivision.InverseOf(divisor);
        for (int step = steps - 1; step >= 0; step--)
        {
            Span<long> digits = quotients.Slice(step * Size, Size);
            Span<long> upToTop = lanes[..((step + top + 1) * Size)];
            Guess(upToTop, inverse, digits);
            InnerLoops.Best.AddProduct(lanes[(step * Size)..], digits, divisor);
            if (step > 0)
            {
                FoldTop(upToTop);
            }
        }

        value.Take(lanes[..(divisor.Length * Size)]);
        for (int lane = 0; lane < Size; lane++)
        {
            if (Math.Abs(_misses[lane]) > DigitDivision.NearHalf)
            {
                quotients[lane] -= BreakTie(value, lane, divisor);
            }
        }

        negated.Take(quotients[..(steps * Size)]);
        return true;
    }

    /// <summary>What is left in the top digit goes into the one below.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void FoldTop(Span<long> lanes)
    {
        Span<long> two = lanes[^(2 * Size)..];
        for (int lane = 0; lane < Size; lane++)
        {
            two[lane] += two[Size + lane] << Digits.Bits;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Guess(ReadOnlySpan<long> lanes, double inverse, Span<long> digits)
    {
        ReadOnlySpan<long> zeros = [0, 0, 0, 0, 0, 0, 0, 0];
        ReadOnlySpan<long> first = lanes[^Size..];
        ReadOnlySpan<long> second = lanes.Length > Size ? lanes[^(2 * Size)..] : zeros;
        ReadOnlySpan<long> third = lanes.Length > 2 * Size ? lanes[^(3 * Size)..] : zeros;
#if NET
        for (int part = 0; part < Size; part += Vector<long>.Count)
        {
            Vector<double> low = Vector.ConvertToDouble(new Vector<long>(third[part..])) * DigitDivision.Unit;
            Vector<double> rest = (Vector.ConvertToDouble(new Vector<long>(second[part..])) + low) * DigitDivision.Unit;
            Vector<double> guess = (Vector.ConvertToDouble(new Vector<long>(first[part..])) + rest) * inverse;
            Vector<double> rounded = Vector.Round(guess);
            Vector.ConvertToInt64Native(rounded).CopyTo(digits[part..]);
            (guess - rounded).CopyTo(_misses, part);
        }
#else
        for (int lane = 0; lane < Size; lane++)
        {
            double guess = inverse * DigitDivision.Estimate(first[lane], second[lane], third[lane]);
            digits[lane] = (long)Math.Round(guess);
            _misses[lane] = guess - digits[lane];
        }
#endif
    }

    /// <summary>Divides one remainder again, exactly, and returns the change to its quotient.</summary>
    private long BreakTie(BatchNumber value, int lane, ReadOnlySpan<int> divisor)
    {
        int length = value.Get(lane, ref _buffer).Length;
        if (_single.Divide(ref _buffer, ref length, divisor) is not [long change])
        {
            return 0;
        }

        value.Extend(length);
        for (int i = 0; i < value.Length; i++)
        {
            value.Lanes[i * Size + lane] = i < length ? _buffer[i] : 0;
        }

        return change;
    }
}
