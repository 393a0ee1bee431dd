namespace Kronecker.Polynomials;

/// <summary>
/// Products of lists of coefficients: one scalar product for each, and Karatsuba's method above that.
/// </summary>
internal static class Convolution
{
    /// <summary>A factor this short is quicker as a few multiples of the other.</summary>
    private const int FewTerms = 4;

    /// <summary>The first coefficients of a·b, as many as are asked for. The budget pays as the work goes.</summary>
    public static T[] Convolve<T>(
        this Scalars<T> scalars, ReadOnlySpan<T> a, ReadOnlySpan<T> b, int length, Budget? budget)
    {
        ReadOnlySpan<T> shorter = a.Length <= b.Length ? a : b;
        ReadOnlySpan<T> longer = a.Length <= b.Length ? b : a;
        shorter = shorter[..Math.Min(shorter.Length, length)];
        longer = longer[..Math.Min(longer.Length, length)];
        var product = new T[length];
        product.AsSpan().Fill(scalars.Zero);
        if (shorter.Length > FewTerms && scalars.TryConvolve(shorter, longer, product, budget))
        {
            return product;
        }

        if (shorter.Length >= scalars.KaratsubaLength)
        {
            ByHalves(scalars, shorter, longer, product, budget);
        }
        else if (shorter.Length > FewTerms)
        {
            ByScalarProducts(scalars, shorter, longer, product, budget);
        }
        else
        {
            budget?.Spend((long)length * scalars.Cost);
            for (int i = 0; i < shorter.Length; i++)
            {
                AddAt(scalars, product, i, shorter[i], longer);
            }

            scalars.SettleAll(product);
        }

        return product;
    }

    /// <summary>
    /// The first terms of the power series 1/f, by Newton's iteration. The constant term must be a unit.
    /// </summary>
    public static T[] Reciprocal<T>(this Scalars<T> scalars, ReadOnlySpan<T> f, int length, Budget? budget)
    {
        if (length == 1)
        {
            return [scalars.Inverse(f[0])];
        }

        T[] known = scalars.Reciprocal(f, (length + 1) / 2, budget);
        T[] error = scalars.Convolve(f, known, length, budget);
        T[] correction = scalars.Convolve(known, error.AsSpan(known.Length), length - known.Length, budget);
        return [.. known, .. correction.Select(scalars.Negate)];
    }

    public static void SettleAll<T>(this Scalars<T> scalars, Span<T> values)
    {
        for (int i = 0; scalars.IsLazy && i < values.Length; i++)
        {
            values[i] = scalars.Settle(values[i]);
        }
    }

    private static void ByScalarProducts<T>(
        Scalars<T> scalars, ReadOnlySpan<T> shorter, ReadOnlySpan<T> longer, T[] product, Budget? budget)
    {
        Span<T> reversed = shorter.ToArray();
        reversed.Reverse();
        int end = Math.Min(product.Length, shorter.Length + longer.Length - 1);
        for (int k = 0; k < end; k++)
        {
            int first = Math.Max(0, k - shorter.Length + 1);
            int count = Math.Min(k + 1, longer.Length) - first;
            budget?.Spend(scalars.CostOfDot(count));
            product[k] = scalars.Dot(longer.Slice(first, count), reversed[(shorter.Length - 1 - k + first)..]);
        }
    }

    private static void ByHalves<T>(
        Scalars<T> scalars, ReadOnlySpan<T> shorter, ReadOnlySpan<T> longer, T[] product, Budget? budget)
    {
        int half = (longer.Length + 1) / 2;
        if (shorter.Length <= half)
        {
            AddAt(scalars, product, 0, scalars.One, Whole(scalars, shorter, longer[..half], budget));
            AddAt(scalars, product, half, scalars.One, Whole(scalars, shorter, longer[half..], budget));
        }
        else
        {
            T[] low = Whole(scalars, shorter[..half], longer[..half], budget);
            T[] high = Whole(scalars, shorter[half..], longer[half..], budget);
            T[] mixed = Whole(scalars, Folded(scalars, shorter, half), Folded(scalars, longer, half), budget);
            T minusOne = scalars.Negate(scalars.One);
            AddAt(scalars, product, 0, scalars.One, low);
            AddAt(scalars, product, half, scalars.One, mixed);
            AddAt(scalars, product, half, minusOne, low);
            AddAt(scalars, product, half, minusOne, high);
            AddAt(scalars, product, 2 * half, scalars.One, high);
        }

        scalars.SettleAll(product);
    }

    private static T[] Whole<T>(Scalars<T> scalars, ReadOnlySpan<T> a, ReadOnlySpan<T> b, Budget? budget) =>
        scalars.Convolve(a, b, a.Length + b.Length - 1, budget);

    /// <summary>The sum of the lower and the upper part.</summary>
    private static T[] Folded<T>(Scalars<T> scalars, ReadOnlySpan<T> values, int half)
    {
        T[] sum = values[..half].ToArray();
        scalars.AddMultiple(sum, scalars.One, values[half..]);
        scalars.SettleAll(sum);
        return sum;
    }

    /// <summary>Adds as much of a shifted multiple of the row as fits.</summary>
    private static void AddAt<T>(Scalars<T> scalars, T[] sum, int shift, T factor, ReadOnlySpan<T> row)
    {
        if (shift < sum.Length)
        {
            scalars.AddMultiple(sum.AsSpan(shift), factor, row[..Math.Min(row.Length, sum.Length - shift)]);
        }
    }
}
