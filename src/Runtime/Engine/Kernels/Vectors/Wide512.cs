#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Kronecker.Engine;

/// <summary>Eight lanes, with AVX-512.</summary>
internal readonly struct Wide512(Vector512<long> lanes) : IWide<Wide512>
{
    private readonly Vector512<long> _lanes = lanes;

    public int Count => Vector512<long>.Count;

    public bool IsZero => _lanes == Vector512<long>.Zero;

    public Wide512 Load(ref long source, nint offset) => new(Vector512.LoadUnsafe(ref source, (nuint)offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide512 Widen(ref int source, nint offset) =>
        new(Avx512F.ConvertToVector512Int64(Vector256.LoadUnsafe(ref source, (nuint)offset)));

    public Wide512 Factor(int value) => new(Vector512.Create(value).AsInt64());

    public Wide512 Fill(long value) => new(Vector512.Create(value));

    public void Store(ref long target, nint offset) => _lanes.StoreUnsafe(ref target, (nuint)offset);

    public Wide512 Plus(Wide512 other) => new(_lanes + other._lanes);

    public Wide512 Minus(Wide512 other) => new(_lanes - other._lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide512 Times(Wide512 other) => new(Avx512F.Multiply(_lanes.AsInt32(), other._lanes.AsInt32()));

    // Read without its sign, a negative number is huge, so the minimum is the one in range.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide512 Raised(Wide512 modulus) =>
        new(Vector512.Min(_lanes.AsUInt64(), (_lanes + modulus._lanes).AsUInt64()).AsInt64());

    public Wide512 DigitUp() => new(_lanes << Digits.Bits);

    public Wide512 DigitDown() => new(_lanes >> Digits.Bits);
}
#endif
