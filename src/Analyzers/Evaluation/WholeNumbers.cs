using System.Globalization;
using System.Numerics;
using Kronecker.Limits;
using Kronecker.Numbers;
using Kronecker.Polynomials;

namespace Kronecker.Analyzers;

/// <summary>
/// C#'s integers and <see cref="BigInteger"/>, evaluated. A result that would overflow its type is unknown.
/// </summary>
internal static class WholeNumbers
{
    private const int BitsInAWord = 64;

    public static bool IsBigInteger(ITypeSymbol? type) =>
        type is { Name: nameof(BigInteger), ContainingNamespace.Name: "Numerics" };

    public static object? FromConstant(object? constant) => constant switch
    {
        string text => text,
        ulong value => (BigInteger)value,
        sbyte or byte or short or ushort or int or uint or long =>
            (BigInteger)Convert.ToInt64(constant, CultureInfo.InvariantCulture),
        _ => null,
    };

    /// <summary>The value, if the type can hold it.</summary>
    public static BigInteger? Fit(BigInteger? value, ITypeSymbol? type) => type?.SpecialType switch
    {
        SpecialType.System_Int32 when value >= int.MinValue && value <= int.MaxValue => value,
        SpecialType.System_UInt32 when value >= 0 && value <= uint.MaxValue => value,
        SpecialType.System_Int64 when value >= long.MinValue && value <= long.MaxValue => value,
        SpecialType.System_UInt64 when value >= 0 && value <= ulong.MaxValue => value,
        _ => IsBigInteger(type) ? value : null,
    };

    public static BigInteger? Binary(BinaryOperatorKind kind, BigInteger a, BigInteger b, Budget budget)
    {
        budget.Spend(Words(a) * Words(b));
        return kind switch
        {
            BinaryOperatorKind.Add => a + b,
            BinaryOperatorKind.Subtract => a - b,
            BinaryOperatorKind.Multiply => a * b,
            BinaryOperatorKind.Divide => a / b,
            BinaryOperatorKind.Remainder => a % b,
            BinaryOperatorKind.LeftShift when b >= 0 && b <= int.MaxValue => a * Pow(2, (int)b, budget),
            _ => null,
        };
    }

    public static BigInteger? Property(string name) => name switch
    {
        nameof(BigInteger.Zero) => BigInteger.Zero,
        nameof(BigInteger.One) => BigInteger.One,
        nameof(BigInteger.MinusOne) => BigInteger.MinusOne,
        _ => null,
    };

    public static BigInteger? Call(IMethodSymbol method, object[] arguments, Budget budget) => method.Name switch
    {
        WellKnownMemberNames.InstanceConstructorName when arguments is [BigInteger value] => value,
        nameof(BigInteger.Pow) when arguments is [BigInteger value, BigInteger { Sign: >= 0 } exponent] =>
            Pow(value, (int)exponent, budget),
        nameof(BigInteger.Parse) when arguments is [string digits] =>
            BigInteger.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture),
        _ => null,
    };

    /// <summary>A power, taken as that of a constant polynomial so that the budget pays for it.</summary>
    public static BigInteger Pow(BigInteger value, int exponent, Budget budget)
    {
        RingArithmetic integers = new(CoefficientRing.Z, default);
        PolynomialValue power = integers.Pow(TermList.Constant(value), exponent, budget);
        return power.Numerator.Lead;
    }

    private static long Words(BigInteger value) => 1 + value.BitLength() / BitsInAWord;
}
