using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary>One lane, where there are no vectors.</summary>
internal readonly struct Wide64(long lanes) : IWide<Wide64>
{
    private readonly long _lanes = lanes;

    public int Count => 1;

    public bool IsZero => _lanes == 0;

    public Wide64 Load(ref long source, nint offset) => new(Unsafe.Add(ref source, offset));

    public Wide64 Widen(ref int source, nint offset) => new(Unsafe.Add(ref source, offset));

    public Wide64 Factor(int value) => new(value);

    public Wide64 Fill(long value) => new(value);

    public void Store(ref long target, nint offset) => Unsafe.Add(ref target, offset) = _lanes;

    public Wide64 Plus(Wide64 other) => new(_lanes + other._lanes);

    public Wide64 Minus(Wide64 other) => new(_lanes - other._lanes);

    public Wide64 Times(Wide64 other) => new((long)(int)_lanes * (int)other._lanes);

    public Wide64 Raised(Wide64 modulus) => new(_lanes + ((_lanes >> 63) & modulus._lanes));

    public Wide64 DigitUp() => new(_lanes << Digits.Bits);

    public Wide64 DigitDown() => new(_lanes >> Digits.Bits);
}
