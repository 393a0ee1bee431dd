#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Kronecker.Engine;

/// <summary>Four lanes, with AVX2.</summary>
internal readonly struct Wide256(Vector256<long> lanes) : IWide<Wide256>
{
    private readonly Vector256<long> _lanes = lanes;

    public int Count => Vector256<long>.Count;

    public bool IsZero => _lanes == Vector256<long>.Zero;

    public Wide256 Load(ref long source, nint offset) => new(Vector256.LoadUnsafe(ref source, (nuint)offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide256 Widen(ref int source, nint offset) =>
        new(Avx2.ConvertToVector256Int64(Vector128.LoadUnsafe(ref source, (nuint)offset)));

    public Wide256 Factor(int value) => new(Vector256.Create(value).AsInt64());

    public Wide256 Fill(long value) => new(Vector256.Create(value));

    public void Store(ref long target, nint offset) => _lanes.StoreUnsafe(ref target, (nuint)offset);

    public Wide256 Plus(Wide256 other) => new(_lanes + other._lanes);

    public Wide256 Minus(Wide256 other) => new(_lanes - other._lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide256 Times(Wide256 other) => new(Avx2.Multiply(_lanes.AsInt32(), other._lanes.AsInt32()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wide256 Raised(Wide256 modulus) =>
        new(_lanes + (Vector256.LessThan(_lanes, Vector256<long>.Zero) & modulus._lanes));

    public Wide256 DigitUp() => new(_lanes << Digits.Bits);

    public Wide256 DigitDown() => new(_lanes >> Digits.Bits);
}
#endif
