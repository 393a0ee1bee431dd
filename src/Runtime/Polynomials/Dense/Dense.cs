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

    public T Evaluate(T[] f, T point)
    {
        budget.Spend(2L * f.Length * scalars.Cost);
        T value = _zero;
        for (int i = f.Length - 1; i >= 0; i--)
        {
            value = scalars.Add(scalars.Multiply(value, point), f[i]);
        }

        return value;
    }

    /// <summary>The first coefficients of the power series f/g, for a g whose constant term is a unit.</summary>
    public T[] SeriesQuotient(T[] f, T[] g, int length)
    {
        T inverse = scalars.Inverse(g[0]);
        T[] reversed = Zeros(length);
        for (int k = 0; k < length; k++)
        {
            int count = Math.Min(k, g.Length - 1);
            budget.Spend(scalars.CostOfDot(count + 1));
            T known = scalars.Dot(g.AsSpan(1, count), reversed.AsSpan(length - k));
            reversed[length - 1 - k] = scalars.Multiply(scalars.Subtract(k < f.Length ? f[k] : _zero, known), inverse);
        }

        Array.Reverse(reversed);
        return reversed;
    }

    /// <summary>Division by a polynomial whose leading coefficient is a unit.</summary>
    public (T[] Quotient, T[] Remainder) DivRem(T[] f, T[] g)
    {
        int shorter = Math.Min(g.Length, f.Length - g.Length + 1);
        if (shorter >= scalars.KaratsubaLength)
        {
            return DivRemByReciprocal(f, g);
        }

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
        if (scalars.TryGcd(f, g, budget) is { } gcd)
        {
            return gcd;
        }

        Span<T> rest = Padded(f, f.Length);
        Span<T> divisor = Padded(g, g.Length);
        while (divisor.Length > 0)
        {
            Span<T> remainder = ReduceInPlace(rest, divisor);
            rest = divisor;
            divisor = remainder;
        }

        return Monic(rest.ToArray());
    }

    /// <summary>Whether a polynomial that is not zero is prime to its derivative, over a field.</summary>
    public bool IsSquareFree(T[] f) => Gcd(f, Derivative(f)).Length == 1;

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

    public T[] Zeros(int length) => Padded([], length);

    /// <summary>Rows of zeros.</summary>
    public T[][] Table(int rows, int columns)
    {
        const int BytesPerRow = 32;
        double bytes = rows * (BytesPerRow + (double)columns * scalars.Bytes);
        Footprint.Check(bytes);
        budget.Expect((long)bytes);
        var table = new T[rows][];
        for (int i = 0; i < rows; i++)
        {
            budget.Spend(4);
            table[i] = Zeros(columns);
        }

        return table;
    }

    /// <summary>Read from the top, a quotient is one of power series.</summary>
    private (T[] Quotient, T[] Remainder) DivRemByReciprocal(T[] f, T[] g)
    {
        int length = f.Length - g.Length + 1;
        T[] reciprocal = scalars.Reciprocal([.. Enumerable.Reverse(g)], length, budget);
        T[] quotient = scalars.Convolve([.. Enumerable.Reverse(f)], reciprocal, length, budget);
        Array.Reverse(quotient);
        T[] low = f.AsSpan(0, g.Length - 1).ToArray();
        return (quotient, Subtract(low, scalars.Convolve(quotient, g, low.Length, budget)));
    }

    /// <summary>The start of the span that holds the remainder.</summary>
    private Span<T> ReduceInPlace(Span<T> f, Span<T> divisor)
    {
        T minusInverse = scalars.Negate(scalars.Inverse(divisor[^1]));
        int length = f.Length;
        for (; length >= divisor.Length; length--)
        {
            T factor = scalars.Multiply(scalars.Settle(f[length - 1]), minusInverse);
            AddRow(f[(length - divisor.Length)..], factor, divisor[..^1]);
        }

        scalars.SettleAll(f[..length]);
        while (length > 0 && scalars.IsZero(f[length - 1]))
        {
            length--;
        }

        return f[..length];
    }

    private T[] AddMultiple(T[] f, T factor, T[] g)
    {
        T[] sum = Padded(f, Math.Max(f.Length, g.Length));
        AddRow(sum, factor, g);
        return Trim(sum);
    }

    /// <summary>Adds a multiple of a row, and may leave the sum to be settled.</summary>
    public void AddRow(Span<T> sum, T factor, ReadOnlySpan<T> row)
    {
        if (!scalars.IsZero(factor))
        {
            budget.Spend(2 + (long)row.Length * scalars.Cost);
            scalars.AddMultiple(sum, factor, row);
        }
    }

    private T[] Padded(T[] f, int length)
    {
        T[] padded = budget.NewArray<T>(length);
        f.AsSpan().CopyTo(padded);
        padded.AsSpan(f.Length).Fill(_zero);
        return padded;
    }
}
