namespace Kronecker.Numbers;

/// <summary>Powers in any monoid.</summary>
internal static class Powers
{
    /// <summary>A power with an exponent that is not negative, by squaring from its highest bit down.</summary>
    public static T Raise<T>(T value, BigInteger exponent, T one, Func<T, T, T> multiply)
    {
        if (exponent.IsZero)
        {
            return one;
        }

        byte[] bytes = exponent.ToByteArray();
        T power = value;
        for (long bit = exponent.BitLength() - 2; bit >= 0; bit--)
        {
            power = multiply(power, power);
            bool isSet = ((bytes[bit / 8] >> (int)(bit % 8)) & 1) == 1;
            if (isSet)
            {
                power = multiply(power, value);
            }
        }

        return power;
    }
}
