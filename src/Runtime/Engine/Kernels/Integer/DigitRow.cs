using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary>Integer coefficients, their <see cref="Digits"/> end to end in one array.</summary>
internal sealed class DigitRow(int[] starts, int[] digits, int longest) : Coefficients
{
    /// <summary>Where each coefficient's digits start, and where the last one's end.</summary>
    public int[] Starts => starts;

    public int[] AllDigits => digits;

    /// <summary>The most digits in one coefficient.</summary>
    public int Longest => longest;

    public override BigInteger this[int index] => Digits.ToInteger(DigitsOf(index));

    public ReadOnlySpan<int> DigitsOf(int index) => digits.AsSpan(starts[index], starts[index + 1] - starts[index]);

    public override DigitRow ToDigits() => this;

    /// <summary>About how many bits the largest number has more than the first.</summary>
    public int Growth()
    {
        int largest = 0;
        for (int i = 0; i + 1 < starts.Length; i++)
        {
            largest = Math.Max(largest, BitsOf(i));
        }

        return largest - BitsOf(0);
    }

    private int BitsOf(int index)
    {
        ReadOnlySpan<int> number = DigitsOf(index);
        return (number.Length - 1) * Digits.Bits + Integers.BitLength((ulong)Math.Abs(number[^1]));
    }
}

/// <summary>Writes rows of integers, left to right. Its buffers are reused, so only a finished row allocates.</summary>
internal sealed class DigitRowWriter
{
    private static readonly Row Empty = new([], new DigitRow([0, 1], [1], 1));

    private int[] _columns = new int[16];
    private int[] _starts = new int[18];
    private int[] _digits = new int[32];
    private int _longest = 1;
    private int _count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int column, ReadOnlySpan<long> digits)
    {
        Span<int> target = Append(column, digits.Length);
        for (int i = 0; i < target.Length; i++)
        {
            target[i] = (int)digits[i];
        }
    }

    /// <summary>Adds one of the numbers of a batch, unless it is zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int column, ReadOnlySpan<long> batch, int lane)
    {
        int top = batch.Length - InnerLoops.BatchSize + lane;
        while (top >= 0 && batch[top] == 0)
        {
            top -= InnerLoops.BatchSize;
        }

        Span<int> target = top < 0 ? [] : Append(column, top / InnerLoops.BatchSize + 1);
        for (int i = 0; i < target.Length; i++)
        {
            target[i] = (int)batch[i * InnerLoops.BatchSize + lane];
        }
    }

    /// <summary>Starts with the first entries of a row.</summary>
    public void Copy(Row row, int count)
    {
        DigitRow coefficients = row.Coefficients.ToDigits();
        Reserve(count, coefficients.Starts[count]);
        row.Columns.AsSpan(0, count).CopyTo(_columns);
        coefficients.Starts.AsSpan(0, count + 1).CopyTo(_starts);
        coefficients.AllDigits.AsSpan(0, _starts[count]).CopyTo(_digits);
        _count = count;
        for (int i = 0; i < count && _longest < coefficients.Longest; i++)
        {
            _longest = Math.Max(_longest, _starts[i + 1] - _starts[i]);
        }
    }

    public Row Finish()
    {
        if (_count == 0)
        {
            return Empty;
        }

        int[] columns = Arrays.CopyOf(_columns.AsSpan(0, _count));
        Span<int> tagEntry = Append(column: 0, length: 1);
        tagEntry[0] = 1;
        int[] starts = Arrays.CopyOf(_starts.AsSpan(0, _count + 1));
        int[] digits = Arrays.CopyOf(_digits.AsSpan(0, _starts[_count]));
        DigitRow coefficients = new(starts, digits, _longest);
        _count = 0;
        _longest = 1;
        return new Row(columns, coefficients);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<int> Append(int column, int length)
    {
        int start = _starts[_count];
        if (_count == _columns.Length || start + length > _digits.Length)
        {
            Reserve(_count + 1, start + length);
        }

        _columns[_count] = column;
        _count++;
        _starts[_count] = start + length;
        _longest = Math.Max(_longest, length);
        return _digits.AsSpan(start, length);
    }

    private void Reserve(int entries, int digits)
    {
        Arrays.Reserve(ref _columns, entries);
        Arrays.Reserve(ref _starts, _columns.Length + 1);
        Arrays.Reserve(ref _digits, digits);
    }
}
