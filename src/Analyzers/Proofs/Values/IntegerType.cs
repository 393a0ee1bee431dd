using System.Numerics;

namespace Kronecker.Analyzers.Proofs;

/// <summary>A type of integers whose arithmetic is modelled.</summary>
internal sealed class IntegerType
{
    private static readonly IntegerType[] Signed = Widths(isSigned: true);
    private static readonly IntegerType[] Unsigned = Widths(isSigned: false);
    private static readonly IntegerType Big = new();

    public IntegerType(int bits, bool isSigned)
    {
        Bits = bits;
        Modulus = BigInteger.One << bits;
        BigInteger least = isSigned ? -Modulus / 2 : 0;
        Extent = new Extent(least, least + Modulus - 1);
    }

    private IntegerType()
    {
    }

    public int Bits { get; }

    /// <summary>Two to the bits.</summary>
    public BigInteger Modulus { get; }

    public Extent Extent { get; }

    public bool IsUnbounded => this == Big;

    /// <summary>The type in which C# computes with this one.</summary>
    public IntegerType Promoted => IsUnbounded || Bits >= 32 ? this : Signed[2];

    /// <summary>Null for any other type. The width of <c>nint</c> is not known until the program runs.</summary>
    public static IntegerType? Of(ITypeSymbol? type) => type?.SpecialType switch
    {
        SpecialType.System_SByte => Signed[0],
        SpecialType.System_Byte => Unsigned[0],
        SpecialType.System_Int16 => Signed[1],
        SpecialType.System_UInt16 or SpecialType.System_Char => Unsigned[1],
        SpecialType.System_Int32 => Signed[2],
        SpecialType.System_UInt32 => Unsigned[2],
        SpecialType.System_Int64 => Signed[3],
        SpecialType.System_UInt64 => Unsigned[3],
        _ when Framework.Is(type, "System", "Int128") => Signed[4],
        _ when Framework.Is(type, "System", "UInt128") => Unsigned[4],
        _ when Framework.Is(type, "System.Numerics", nameof(BigInteger)) => Big,
        _ => null,
    };

    private static IntegerType[] Widths(bool isSigned) =>
        [.. Enumerable.Range(0, 5).Select(doublings => new IntegerType(8 << doublings, isSigned))];
}
