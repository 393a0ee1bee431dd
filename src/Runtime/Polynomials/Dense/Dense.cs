namespace Kronecker.Polynomials;

/// <summary>Polynomials in one variable as arrays, lowest coefficient first, with no zero at the top.</summary>
internal sealed class Dense<T>(Scalars<T> scalars, Budget budget)
{
    private readonly T _zero = scalars.Zero;
    private readonly T _minusOne = scalars.Negate(scalars.One);

    public Scalars<T> Scalars => scalars;

    public Budget Budget => budget;

    public T[] One { get; } = [scalars.One];

    public T[] X => [_zero, One[0]];

    public T[] From(BigInteger[] coefficients) => Trim(budget.Convert(coefficients, c =>
    {
        budget.Spend(c.BitLength() / 64);
        return scalars.From(c);
    }));

    /// <summary>Makes a new array a polynomial: settles its entries in place, and drops the zeros at the top.</summary>
    public T[] Trim(T[] f)
    {
        budget.Spend(f.Length);
        int length = 0;
        for (int i = 0; i < f.Length; i++)
        {
            f[i] = scalars.Settle(f[i]);
            if (!scalars.IsZero(f[i]))
            {
                length = i + 1;
            }
        }

        return length == f.Length ? f : f.AsSpan(0, length).ToArray();
    }

    public T[] Add(T[] f, T[] g) => AddMultiple(f, One[0], g);

    public T[] Subtract(T[] f, T[] g) => AddMultiple(f, _minusOne, g);

    public T[] Scale(T[] f, T factor) => AddMultiple([], factor, f);

    public T[] Monic(T[] f) => f.Length == 0 ? f : Scale(f, scalars.Inverse(f[^1]));

    public T[] Derivative(T[] f)
    {
        T[] derivative = Zeros(Math.Max(0, f.Length - 1));
        for (int i = 1; i < f.Length; i++)
        {
            budget.Spend(scalars.Cost);
            derivative[i - 1] = scalars.Multiply(f[i], scalars.From(i));
        }

        return Trim(derivative);
    }

    public T[] Multiply(T[] f, T[] g)
    {
        int length = Math.Max(0, f.Length + g.Length - 1);
        Footprint.Check((double)length * scalars.Bytes);
        return Trim(scalars.Convolve(f, g, length, budget));
    }

    /// <summary>The sum of each coefficient of f times the row with its index.</summary>
    public T[] Combine(T[] f, List<T[]> rows)
    {
        T[] sum = Zeros(rows.Count);
        for (int i = 0; i < f.Length; i++)
        {
            AddRow(sum, f[i], rows[i]);
        }

        return Trim(sum);
    }

    /// <summary>Division by a polynomial whose leading coefficient is a unit.</summary>
    public (T[] Quotient, T[] Remainder) DivRem(T[] f, T[] g)
    {
        T[] rest = Padded(f, f.Length);
        T[] quotient = Zeros(Math.Max(0, f.Length - g.Length + 1));
        T inverse = scalars.Inverse(g[^1]);
        for (int i = quotient.Length - 1; i >= 0; i--)
        {
            budget.Spend(scalars.Cost);
            quotient[i] = scalars.Multiply(rest[i + g.Length - 1], inverse);
            AddRow(rest.AsSpan(i), scalars.Multiply(quotient[i], _minusOne), g);
        }

        T[] remainder = rest.AsSpan(0, Math.Min(f.Length, g.Length - 1)).ToArray();
        return (quotient, Trim(remainder));
    }

    public T[] MultiplyMod(T[] f, T[] g, T[] modulus) => DivRem(Multiply(f, g), modulus).Remainder;

    /// <summary>A power modulo a monic polynomial.</summary>
    public T[] PowMod(T[] f, BigInteger exponent, T[] modulus)
    {
        DenseModulus<T> residues = new(scalars, modulus);
        return residues.Pow(residues.Reduce(f, budget), exponent, budget);
    }

    /// <summary>The resultant over a field, of polynomials that are not zero, by Euclid's algorithm.</summary>
    public T Resultant(T[] f, T[] g)
    {
        T result = scalars.One;
        while (g.Length > 1)
        {
            T[] remainder = DivRem(f, g).Remainder;
            if (remainder.Length == 0)
            {
                return _zero;
            }

            bool areDegreesOdd = f.Length % 2 == 0 && g.Length % 2 == 0;
            result = areDegreesOdd ? scalars.Negate(result) : result;
            result = scalars.Multiply(result, scalars.Pow(g[^1], f.Length - remainder.Length));
            (f, g) = (g, remainder);
        }

        return scalars.Multiply(result, scalars.Pow(g[0], f.Length - 1));
    }

    /// <summary>The monic gcd, over a field.</summary>
    public T[] Gcd(T[] f, T[] g)
    {
        while (g.Length > 0)
        {
            (f, g) = (g, DivRem(f, g).Remainder);
        }

        return Monic(f);
    }

    /// <summary>The inverse of f modulo a polynomial that is prime to it, over a field.</summary>
    public T[] InverseMod(T[] f, T[] modulus) => TryInverseMod(f, modulus)!;

    /// <summary>The same for any polynomial of positive degree; null if it shares a factor with f.</summary>
    public T[]? TryInverseMod(T[] f, T[] modulus)
    {
        // The extended Euclidean algorithm: x = s·f and y = t·f, modulo the modulus.
        T[] x = modulus;
        T[] y = DivRem(f, modulus).Remainder;
        T[] s = [];
        T[] t = One;
        while (y.Length > 1)
        {
            // Monic remainders keep fractions small.
            t = Scale(t, scalars.Inverse(y[^1]));
            y = Monic(y);
            (T[] quotient, T[] remainder) = DivRem(x, y);
            (x, y) = (y, remainder);
            (s, t) = (t, Subtract(s, Multiply(quotient, t)));
        }

        return y.Length == 0 ? null : Scale(t, scalars.Inverse(y[0]));
    }

    private T[] AddMultiple(T[] f, T factor, T[] g)
    {
        T[] sum = Padded(f, Math.Max(f.Length, g.Length));
        AddRow(sum, factor, g);
        return Trim(sum);
    }

    private void AddRow(Span<T> sum, T factor, T[] row)
    {
        if (!scalars.IsZero(factor))
        {
            budget.Spend((long)row.Length * scalars.Cost);
            scalars.AddMultiple(sum, factor, row);
        }
    }

    private T[] Zeros(int length) => Padded([], length);

    private T[] Padded(T[] f, int length)
    {
        T[] padded = budget.NewArray<T>(length);
        f.CopyTo(padded, 0);
        padded.AsSpan(f.Length).Fill(_zero);
        return padded;
    }
}
