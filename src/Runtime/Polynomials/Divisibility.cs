using System.Diagnostics.CodeAnalysis;

namespace Kronecker;

/// <summary>Exact division of polynomials.</summary>
public static class Divisibility
{
    /// <summary>Divides exactly, if the divisor divides the dividend in their ring.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    /// <exception cref="NotSupportedException">
    /// The polynomials are untyped and over Z/n, where a quotient is not unique.
    /// </exception>
    public static bool TryDivide<T>(this T dividend, T divisor, [NotNullWhen(true)] out T? quotient)
        where T : Polynomial<T>, IOverDomain
    {
        PolynomialRing ring = Argument.NotNull(dividend).Ring;
        if (ring.ValueOf(divisor).IsZero)
        {
            throw new DivideByZeroException("A polynomial cannot be divided by zero.");
        }

        if (!ring.Coefficients.IsDomain)
        {
            throw new NotSupportedException(
                $"A quotient over {ring.Coefficients} is not unique. Ask for membership in the divisor's ideal.");
        }

        PolynomialValue? exact = ring.Arithmetic.Divide(dividend.Value, divisor.Value, Budget.Unlimited);
        quotient = exact is { } value ? dividend.With(value) : null;
        return quotient is not null;
    }
}
