namespace Kronecker.Factoring;

/// <summary>Brown's gcd in two variables: gcds in x at values of y, interpolated by Newton's method.</summary>
internal static class PlaneGcd
{
    private const int MaxUnluckyValues = 8;

    /// <summary>
    /// The primitive part of the gcd, up to a constant, if it has this many coefficients in x; otherwise null. It stops
    /// at the first value that adds nothing, so the result is only likely.
    /// </summary>
    public static Plane<T>? Of<T>(Dense<T> ring, Plane<T> f, Plane<T> g, int width, RandomBits random)
    {
        Scalars<T> scalars = ring.Scalars;
        T[] scale = ring.Gcd(f.Lead, g.Lead);
        int mostRows = scale.Length + Math.Min(f.Rows.Length, g.Rows.Length) - 1;
        List<T[]> rows = [];
        T[] vanishing = ring.One;
        int unlucky = 0;
        while (rows.Count < mostRows)
        {
            T value = scalars.Random(random);
            T lead = ring.Evaluate(scale, value);
            T distance = ring.Evaluate(vanishing, value);
            T[] image = scalars.IsZero(lead) || scalars.IsZero(distance) ? [] : ring.Gcd(f.AtY(value), g.AtY(value));
            if (image.Length != width)
            {
                unlucky++;
                if (unlucky > MaxUnluckyValues + rows.Count)
                {
                    return null;
                }

                continue;
            }

            T[] known = rows.Count == 0 ? [] : new Plane<T>(ring, [.. rows]).AtY(value);
            T[] error = ring.Subtract(ring.Scale(image, lead), known);
            if (error.Length == 0)
            {
                break;
            }

            rows.Add(ring.Zeros(width));
            T inverse = scalars.Inverse(distance);
            for (int k = 0; k < rows.Count; k++)
            {
                ring.AddRow(rows[k], scalars.Multiply(vanishing[k], inverse), error);
                scalars.SettleAll(rows[k]);
            }

            vanishing = ring.Multiply(vanishing, [scalars.Negate(value), scalars.One]);
        }

        return rows.Count == 0 ? null : Plane<T>.PrimitiveOf(ring, new Plane<T>(ring, [.. rows]).Columns());
    }
}
