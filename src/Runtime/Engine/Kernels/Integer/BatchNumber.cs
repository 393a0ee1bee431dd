using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary>Eight integers, as <see cref="Digits"/> side by side. The shorter ones end in zeros.</summary>
internal sealed class BatchNumber
{
    private const int Size = InnerLoops.BatchSize;

    private long[] _lanes = [];
    private int _origin;

    /// <summary>The digits of the longest.</summary>
    public int Length { get; set; }

    public Span<long> Lanes => _lanes.AsSpan(_origin, Length * Size);

    /// <summary>Lanes for so many digits, and for their carries. The present ones are kept.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<long> Room(int digits)
    {
        int lanes = (digits + Digits.CarryRoom) * Size;
        if (_origin + lanes > _lanes.Length)
        {
            Grow(lanes);
        }

        return _lanes.AsSpan(_origin, lanes);
    }

    /// <summary>Takes the value of some lanes, or its negative, and clears them. They may be its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(Span<long> lanes, bool negates = false) =>
        Length = InnerLoops.Best.Carry(lanes, Room(lanes.Length / Size), negates);

    /// <summary>Lengthens the numbers with zeros.</summary>
    public void Extend(int digits)
    {
        if (digits > Length)
        {
            Room(digits)[(Length * Size)..(digits * Size)].Clear();
            Length = digits;
        }
    }

    /// <summary>Sets one of them, which must be zero.</summary>
    public void Set(int lane, ReadOnlySpan<int> digits)
    {
        Extend(digits.Length);
        Span<long> lanes = Lanes;
        for (int i = 0; i < digits.Length; i++)
        {
            lanes[i * Size + lane] = digits[i];
        }
    }

    /// <summary>One of them, written in <paramref name="buffer"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<long> Get(int lane, ref long[] buffer)
    {
        Span<long> lanes = Lanes;
        int length = Length;
        while (length > 0 && lanes[(length - 1) * Size + lane] == 0)
        {
            length--;
        }

        Arrays.Reserve(ref buffer, length + Digits.CarryRoom);
        Span<long> digits = buffer.AsSpan(0, length);
        for (int i = 0; i < digits.Length; i++)
        {
            digits[i] = lanes[i * Size + lane];
        }

        return digits;
    }

    public BigInteger ToInteger(int lane)
    {
        int[] digits = new int[Length];
        for (int i = 0; i < digits.Length; i++)
        {
            digits[i] = (int)Lanes[i * Size + lane];
        }

        return Digits.ToInteger(digits);
    }

    private void Grow(int lanes)
    {
        long[] larger = new long[2 * lanes + Arrays.LongsInACacheLine];
        int origin = Arrays.FirstAligned(larger);
        Lanes.CopyTo(larger.AsSpan(origin));
        _lanes = larger;
        _origin = origin;
    }
}
