#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Kronecker.Engine;

/// <summary>Two lanes, on any processor with vectors.</summary>
internal readonly struct Wide128(Vector128<long> lanes) : IWide<Wide128>
{
    private readonly Vector128<long> _lanes = lanes;

    public int Count => Vector128<long>.Count;

    public bool IsZero => _lanes == Vector128<long>.Zero;

    public Wide128 Load(ref long source, nint offset) => new(Vector128.LoadUnsafe(ref source, (nuint)offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide128 Widen(ref int source, nint offset) =>
        new(Vector128.Create(Unsafe.Add(ref source, offset), (long)Unsafe.Add(ref source, offset + 1)));

    public Wide128 Factor(int value) => new(Vector128.Create(value).AsInt64());

    public Wide128 Fill(long value) => new(Vector128.Create(value));

    public void Store(ref long target, nint offset) => _lanes.StoreUnsafe(ref target, (nuint)offset);

    public Wide128 Plus(Wide128 other) => new(_lanes + other._lanes);

    public Wide128 Minus(Wide128 other) => new(_lanes - other._lanes);

    // The portable operators have no widening product, and a full one takes three of those or leaves the vectors.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide128 Times(Wide128 other)
    {
        if (Sse41.IsSupported)
        {
            return new(Sse41.Multiply(_lanes.AsInt32(), other._lanes.AsInt32()));
        }

        if (AdvSimd.IsSupported)
        {
            Vector64<int> left = AdvSimd.ExtractNarrowingLower(_lanes);
            return new(AdvSimd.MultiplyWideningLower(left, AdvSimd.ExtractNarrowingLower(other._lanes)));
        }

        return new((_lanes << 32 >> 32) * (other._lanes << 32 >> 32));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide128 Raised(Wide128 modulus) =>
        new(_lanes + (Vector128.LessThan(_lanes, Vector128<long>.Zero) & modulus._lanes));

    public Wide128 DigitUp() => new(_lanes << Digits.Bits);

    public Wide128 DigitDown() => new(_lanes >> Digits.Bits);
}
#endif
