using System.Globalization;
using System.Numerics;
using Kronecker.Limits;
using Kronecker.Numbers;
using Kronecker.Polynomials;

namespace Kronecker.Analyzers;

/// <summary>C#'s integers and <see cref="BigInteger"/>, evaluated. A result that would overflow its type is unknown.</summary>
internal static class WholeNumbers
{
    public static bool IsBigInteger(ITypeSymbol? type) => type is { Name: nameof(BigInteger), ContainingNamespace.Name: "Numerics" };

    public static object? FromConstant(object? constant) => constant switch
    {
        string text => text,
        ulong value => (BigInteger)value,
        sbyte or byte or short or ushort or int or uint or long => (BigInteger)Convert.ToInt64(constant, CultureInfo.InvariantCulture),
        _ => null,
    };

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
        budget.Spend((1 + a.BitLength() / 64) * (1 + b.BitLength() / 64));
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

    public static BigInteger? Call(IMethodSymbol method, object[] arguments, Budget budget) => (method.Name, arguments) switch
    {
        (".ctor", [BigInteger value]) => value,
        (nameof(BigInteger.Pow), [BigInteger value, BigInteger { Sign: >= 0 } exponent]) => Pow(value, (int)exponent, budget),
        (nameof(BigInteger.Parse), [string digits]) => BigInteger.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture),
        _ => null,
    };

    public static BigInteger Pow(BigInteger value, int exponent, Budget budget) =>
        new RingArithmetic(CoefficientRing.Z, default).Pow(TermList.Constant(value), exponent, budget).Numerator.Lead;
}
