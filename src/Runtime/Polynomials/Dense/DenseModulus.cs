namespace Kronecker.Polynomials;

/// <summary>
/// Arithmetic modulo one monic polynomial of positive degree. A modulus with few terms folds the top of a product down
/// term by term; any other finds the quotient by a product with its reciprocal, which is Barrett's method. Thread-safe.
/// </summary>
internal sealed class DenseModulus<T>
{
    private const int FewTerms = 8;

    private readonly Scalars<T> _scalars;

    // For a modulus with few terms, those of what its leading power equals.
    private readonly (int Exponent, T Coefficient)[]? _tail;

    public DenseModulus(Scalars<T> scalars, T[] monic)
    {
        _scalars = scalars;
        Polynomial = monic;
        int[] exponents = [.. Enumerable.Range(0, Degree).Where(i => !scalars.IsZero(monic[i])).Take(FewTerms + 1)];
        if (exponents.Length <= FewTerms)
        {
            _tail = Array.ConvertAll(exponents, i => (i, scalars.Negate(monic[i])));
        }
    }

    public T[] Polynomial { get; }

    public int Degree => Polynomial.Length - 1;

    // The power series 1/m(1/x)·x^-n, to as many terms as the modulus has degree.
    private T[]? Reciprocal { get; set; }

    public T[] Multiply(T[] a, T[] b, Budget? budget = null)
    {
        int length = Math.Max(0, a.Length + b.Length - 1);
        return ReduceInPlace(_scalars.Convolve(a, b, length, budget), budget);
    }

    public T[] Pow(T[] value, BigInteger exponent, Budget? budget = null) =>
        Powers.Raise(value, exponent, [_scalars.One], (a, b) => Multiply(a, b, budget));

    public T[] Reduce(T[] value, Budget? budget = null) => ReduceInPlace([.. value], budget);

    private T[] ReduceInPlace(T[] value, Budget? budget)
    {
        int length = value.Length;
        while (length > Degree)
        {
            Span<T> rest = value.AsSpan(0, length);
            length -= _tail is null ? CancelByQuotient(rest, budget) : FoldDown(rest, _tail, budget);
        }

        _scalars.SettleAll(value.AsSpan(0, length));
        while (length > 0 && _scalars.IsZero(value[length - 1]))
        {
            length--;
        }

        return length == value.Length ? value : value.AsSpan(0, length).ToArray();
    }

    /// <summary>Removes as many top coefficients as do not fall on each other, and returns their number.</summary>
    private int FoldDown(Span<T> value, (int Exponent, T Coefficient)[] tail, Budget? budget)
    {
        int gap = tail.Length == 0 ? Degree : Degree - tail[^1].Exponent;
        int count = Math.Min(gap, value.Length - Degree);
        int start = value.Length - count;
        budget?.Spend((long)count * (1 + tail.Length) * _scalars.Cost);
        _scalars.SettleAll(value[start..]);
        foreach ((int exponent, T coefficient) in tail)
        {
            _scalars.AddMultiple(value[(start - Degree + exponent)..], coefficient, value[start..]);
        }

        return count;
    }

    private int CancelByQuotient(Span<T> value, Budget? budget)
    {
        int count = Math.Min(Degree, value.Length - Degree);
        int start = value.Length - count;
        Span<T> top = value[start..];
        _scalars.SettleAll(top);
        top.Reverse();
        Reciprocal ??= _scalars.Reciprocal([.. Enumerable.Reverse(Polynomial)], Degree, budget);
        Span<T> quotient = _scalars.Convolve(top, Reciprocal, count, budget);
        quotient.Reverse();
        T[] multiple = _scalars.Convolve(quotient, Polynomial, Degree, budget);
        _scalars.AddMultiple(value[(start - Degree)..], _scalars.Negate(_scalars.One), multiple);
        return count;
    }
}
